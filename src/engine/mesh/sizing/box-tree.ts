/**
 * A binary tree of bounding boxes with one item at each leaf. Node 0 is the root, and a node's first child follows it.
 * A box is four numbers: least x, least y, greatest x, greatest y.
 */
export class BoxTree {
  readonly boxes: Float64Array;
  /** The second child of a branch, or ~item at a leaf. */
  readonly links: Int32Array;
  private used = 0;

  constructor(itemBoxes: Float64Array) {
    const count = itemBoxes.length / 4;
    this.links = new Int32Array(Math.max(0, 2 * count - 1));
    this.boxes = new Float64Array(4 * this.links.length);
    const items = new Int32Array(count).map((_, item) => item);
    if (count > 0) this.build(itemBoxes, items, 0, count);
  }

  private build(itemBoxes: Float64Array, items: Int32Array, from: number, to: number): number {
    const { boxes, links } = this;
    const node = this.used++;
    if (to - from === 1) {
      for (let k = 0; k < 4; k++) boxes[4 * node + k] = itemBoxes[4 * items[from] + k];
      links[node] = ~items[from];
      return node;
    }
    const middle = partition(itemBoxes, items, from, to);
    const first = this.build(itemBoxes, items, from, middle);
    const second = this.build(itemBoxes, items, middle, to);
    links[node] = second;
    for (let k = 0; k < 2; k++) {
      boxes[4 * node + k] = Math.min(boxes[4 * first + k], boxes[4 * second + k]);
      boxes[4 * node + k + 2] = Math.max(boxes[4 * first + k + 2], boxes[4 * second + k + 2]);
    }
    return node;
  }

  distance(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = Math.max(boxes[4 * node] - x, x - boxes[4 * node + 2], 0);
    const dy = Math.max(boxes[4 * node + 1] - y, y - boxes[4 * node + 3], 0);
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The items whose boxes come within `radius` of a point. */
  near(x: number, y: number, radius: number): number[] {
    const found: number[] = [];
    const pending = this.links.length > 0 ? [0] : [];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (this.distance(node, x, y) > radius) continue;
      if (this.links[node] < 0) found.push(~this.links[node]);
      else pending.push(this.links[node], node + 1);
    }
    return found;
  }
}

/** Splits the items across the middle of their centres' longer extent, and returns where the second half starts. */
function partition(boxes: Float64Array, items: Int32Array, from: number, to: number): number {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = from; i < to; i++) {
    const x = boxes[4 * items[i]] + boxes[4 * items[i] + 2];
    const y = boxes[4 * items[i] + 1] + boxes[4 * items[i] + 3];
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  const axis = right - left >= top - bottom ? 0 : 1;
  const cut = axis === 0 ? (left + right) / 2 : (bottom + top) / 2;
  let middle = from;
  for (let i = from; i < to; i++) {
    const item = items[i];
    if (boxes[4 * item + axis] + boxes[4 * item + axis + 2] >= cut) continue;
    items[i] = items[middle];
    items[middle++] = item;
  }
  return middle === from || middle === to ? (from + to) >> 1 : middle;
}
