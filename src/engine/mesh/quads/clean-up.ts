import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";
import { Relaxer } from "./relaxation.ts";
import { ADDED, halvings, merging, type Rewiring, refillings, splittings } from "./rewirings.ts";
import { distortionOf, FOLDED } from "./shape.ts";

/** The costs, beside the distortion of cells, of a vertex with one cell too many or few, and of a cell of wrong area. */
const VALENCE_WEIGHT = 0.6;
const SIZE_WEIGHT = 1;

/** Stresses peak on the borders, so the row along them matters most. */
const BORDER_VALENCE_WEIGHT = 2.5;
const BORDER_TRIANGLE_COST = 1.8;

/** A triangle becomes a vertex with three cells, whose corners cannot be square. */
const TRIANGLE_COST = 0.9;

/** The area that suits a triangle, in squares of the size. */
const TRIANGLE_AREA = 0.6;

/** A cell more distorted than this is worth rewirings that make the valences worse. */
const POOR = 3.5;

/** One more distorted than this is worth a longer relaxation of each. */
const BAD = 8;

/** A rewiring must lower the cost by this much, so that none is undone by the next. */
const LEAST_GAIN = 0.05;

/** Lets in the rewirings that leave the valences as good, whatever the rounding. */
const SLACK = 0.01;

/** Rewires a few cells at a time, relaxes their vertices, and keeps the change if the mesh then costs less. */
export class Cleaner {
  private readonly relaxer: Relaxer;
  /** The vertices whose cells have changed since they were last tried. */
  private readonly changed = new Set<number>();
  /** Up to `tallied`: each vertex of the rewiring in hand, then the number of cells that it gains. */
  private readonly gains: number[] = [];
  private tallied = 0;

  constructor(
    private readonly mesh: CellMesh,
    private readonly allowsTriangles: boolean,
  ) {
    this.relaxer = new Relaxer(mesh);
  }

  /** Tries the poor cells and, while triangles are allowed, those with an irregular vertex. */
  run(passes: number): void {
    const { mesh, changed } = this;
    for (let cell = 0; cell < mesh.cellCount; cell++) this.improve(cell);
    for (let pass = 1; pass < passes; pass++) {
      const due = new Set([...changed].flatMap((vertex) => mesh.cellsAt(vertex)));
      changed.clear();
      for (const cell of due) this.improve(cell);
    }
  }

  private improve(cell: number): void {
    const { mesh } = this;
    const vertices = mesh.verticesOf(cell);
    const distortion = distortionOf(mesh, vertices);
    const isPoor = distortion > POOR;
    if (!isPoor && !(this.allowsTriangles && this.isIrregular(vertices))) return;
    const options: Rewiring[] = vertices.length === 4 && isPoor ? halvings(mesh, cell) : [];
    vertices.forEach((vertex, k) => {
      const twin = mesh.twin(4 * cell + k);
      if (twin !== NONE && (isPoor || vertices.length === 3 || this.excess(vertex) > 0.5)) {
        options.push(...refillings(mesh, 4 * cell + k, twin));
      }
      if (twin !== NONE && vertices.length === 3) options.push(...merging(mesh, vertex, vertices[(k + 1) % 3]));
      if (vertices.length === 4 && k < 2 && (isPoor || this.excess(vertex) + this.excess(vertices[k + 2]) < -0.5)) {
        options.push(...merging(mesh, vertex, vertices[k + 2]));
      }
      if (this.excess(vertex) > 0.5 && (isPoor || mesh.firstAt[vertex] >> 2 === cell)) {
        options.push(...splittings(mesh, vertex));
      }
    });
    const ranked = options
      .filter(({ cells }) => this.allowsTriangles || cells.every((part) => part.length === 4))
      .map((option) => ({ option, price: this.wiringCost(option) }))
      .filter(({ price }) => price < (isPoor ? distortion : SLACK))
      .sort((a, b) => a.price - b.price);
    const region = mesh.regions[cell];
    const rounds = distortion > BAD ? 4 : 1;
    for (const { option, price } of ranked) if (this.attempt(option, price, region, rounds)) return;
  }

  private isIrregular(vertices: number[]): boolean {
    return vertices.length === 3 || vertices.some((vertex) => Math.abs(this.excess(vertex)) > 0.5);
  }

  private excess(vertex: number): number {
    return this.mesh.valences[vertex] - (this.mesh.pins[vertex]?.valence ?? 4);
  }

  /** By how much a rewiring would raise the cost of valences and triangles. Infinite if it leaves a vertex too few. */
  private wiringCost({ removed, cells }: Rewiring): number {
    const { mesh } = this;
    const { corners, valences, pins } = mesh;
    this.tallied = 0;
    let cost = 0;
    for (const cell of removed) {
      const count = mesh.cornerCount(cell);
      if (count === 3) cost -= this.triangleCost(corners[4 * cell], corners[4 * cell + 1], corners[4 * cell + 2]);
      for (let k = 0; k < count; k++) this.tally(corners[4 * cell + k], -1);
    }
    for (const part of cells) {
      if (part.length === 3) cost += this.triangleCost(part[0], part[1], part[2]);
      for (const vertex of part) this.tally(vertex, 1);
    }
    for (let i = 0; i < this.tallied; i += 2) {
      const vertex = this.gains[i];
      const before = vertex === ADDED ? 0 : this.excess(vertex);
      const valence = (vertex === ADDED ? 0 : valences[vertex]) + this.gains[i + 1];
      const pin = vertex === ADDED ? undefined : pins[vertex];
      if (pin ? valence === 0 : valence === 1 || valence === 2) return Infinity;
      const after = valence === 0 ? 0 : valence - (pin?.valence ?? 4);
      cost += (pin ? BORDER_VALENCE_WEIGHT : VALENCE_WEIGHT) * (after * after - before * before);
    }
    return cost;
  }

  private tally(vertex: number, gain: number): void {
    const { gains } = this;
    let i = 0;
    while (i < this.tallied && gains[i] !== vertex) i += 2;
    if (i === this.tallied) {
      gains[this.tallied++] = vertex;
      gains[this.tallied++] = 0;
    }
    gains[i + 1] += gain;
  }

  private triangleCost(a: number, b: number, c: number): number {
    const { pins } = this.mesh;
    const isPinned = (a !== ADDED && pins[a]) || (b !== ADDED && pins[b]) || (c !== ADDED && pins[c]);
    return isPinned ? BORDER_TRIANGLE_COST : TRIANGLE_COST;
  }

  private attempt({ removed, cells, among }: Rewiring, price: number, region: number, rounds: number): boolean {
    const { mesh } = this;
    const old = removed.map((cell) => mesh.verticesOf(cell));
    const touched: number[] = [];
    for (const part of old) for (const vertex of part) if (!touched.includes(vertex)) touched.push(vertex);
    const places = touched.map((vertex) => mesh.pointOf(vertex));
    const before = this.costAround(touched);

    const added = among ? mesh.addAmong(among) : NONE;
    for (const cell of removed) mesh.removeCell(cell);
    const parts = cells.map((part) => part.map((vertex) => (vertex === ADDED ? added : vertex)));
    const made = parts.map((part) => mesh.addCell(part, region));
    const movers = among ? [added, ...touched] : touched;
    if (made.every((cell) => this.isSimple(cell))) {
      for (let round = 0; round < rounds; round++) for (const vertex of movers) this.relaxer.relax(vertex);
      const after = this.costAround(movers);
      // Beside a fold, rounding hides all the other costs, so only fewer folds count.
      if (before >= FOLDED ? after < before - FOLDED / 2 : after + price < before - LEAST_GAIN) {
        for (const vertex of movers) {
          this.relaxer.relax(vertex);
          this.changed.add(vertex);
        }
        return true;
      }
    }
    // In reverse, so that every cell gets its number back.
    for (const cell of made.toReversed()) mesh.removeCell(cell);
    for (const part of old.toReversed()) mesh.addCell(part, region);
    if (among) mesh.vertexCount--;
    touched.forEach((vertex, i) => {
      mesh.coordinates[2 * vertex] = places[i][0];
      mesh.coordinates[2 * vertex + 1] = places[i][1];
    });
    return false;
  }

  /** Whether no other cell has one of this cell's sides in the same direction, and no border side has a twin. */
  private isSimple(cell: number): boolean {
    const { mesh } = this;
    const { corners } = mesh;
    for (let side = 4 * cell; side < 4 * cell + mesh.cornerCount(cell); side++) {
      const from = corners[side];
      const to = corners[mesh.after(side)];
      if (mesh.pins[from]?.behind === to) return false;
      for (let other = mesh.firstAt[from]; other !== NONE; other = mesh.nextAt[other]) {
        if (other !== side && corners[mesh.after(other)] === to) return false;
      }
    }
    return true;
  }

  private costAround(vertices: number[]): number {
    const { mesh } = this;
    const cells: number[] = [];
    let cost = 0;
    for (const vertex of vertices) {
      for (let corner = mesh.firstAt[vertex]; corner !== NONE; corner = mesh.nextAt[corner]) {
        if (cells.includes(corner >> 2)) continue;
        cells.push(corner >> 2);
        cost += this.costOf(mesh.verticesOf(corner >> 2));
      }
    }
    return cost;
  }

  private costOf(vertices: number[]): number {
    const { coordinates: xy, sizes } = this.mesh;
    const distortion = distortionOf(this.mesh, vertices);
    if (distortion >= FOLDED) return FOLDED;
    const a = vertices[0];
    const b = vertices[1];
    const c = vertices[2];
    const d = vertices[vertices.length - 1];
    const diagonals =
      (xy[2 * c] - xy[2 * a]) * (xy[2 * d + 1] - xy[2 * b + 1]) -
      (xy[2 * c + 1] - xy[2 * a + 1]) * (xy[2 * d] - xy[2 * b]);
    const size = (sizes[a] + sizes[b] + sizes[c] + sizes[d]) / 4;
    const ratio = Math.abs(diagonals) / (2 * size * size * (c === d ? TRIANGLE_AREA : 1));
    return distortion + SIZE_WEIGHT * Math.log(ratio) ** 2;
  }
}
