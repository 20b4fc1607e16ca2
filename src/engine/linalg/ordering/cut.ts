/** Where a node lies in the cut of the part that is being dissected. Every node beyond the part is OUTSIDE. */
export const OUTSIDE = 0;
export const LEFT = 1;
export const RIGHT = 2;
export const SEPARATOR = 3;

/** How many nodes a cut puts where. No edge joins the left to the right. */
export interface Cut {
  left: number;
  right: number;
  separator: number;
}

/** Lower is better: the separator's size, raised as the sides grow unequal. Infinite if a side is empty. */
export function costOf(left: number, right: number, separator: number): number {
  return left > 0 && right > 0 ? (separator + 0.5) / (left * right) : Infinity;
}

export function costOfCut({ left, right, separator }: Cut): number {
  return costOf(left, right, separator);
}

export function countCut(part: Int32Array, side: Uint8Array): Cut {
  let left = 0;
  let right = 0;
  for (let index = 0; index < part.length; index++) {
    if (side[part[index]] === LEFT) left++;
    else if (side[part[index]] === RIGHT) right++;
  }
  return { left, right, separator: part.length - left - right };
}
