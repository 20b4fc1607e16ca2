import { NONE } from "../triangles/triangulation.ts";
import type { CellMesh } from "./cell-mesh.ts";
import { Relaxer } from "./relaxation.ts";
import { ADDED, halvings, merging, type Rewiring, refillings, splittings } from "./rewirings.ts";
import { distortionOf, FOLDED } from "./shape.ts";

/** The costs, beside the distortion of cells, of a vertex with one cell too many or few, and of a cell of wrong area. */
const VALENCE_WEIGHT = 0.6;
const SIZE_WEIGHT = 1;

/** A triangle becomes a vertex with three cells, whose corners cannot be square. */
const TRIANGLE_COST = 0.9;
const TRIANGLE_AREA = 0.6;

/** A cell more distorted than this is worth rewirings that make the valences worse. */
export const POOR = 2.5;
const LEAST_GAIN = 0.05;
const SLACK = 0.01;

/** Rewires a few cells at a time, relaxes their vertices, and keeps the change if the mesh then costs less. */
export class Cleaner {
  private readonly relaxer: Relaxer;
  /** Whether the cells at each vertex have changed since they were last tried. */
  private readonly changed: boolean[] = [];

  constructor(
    private readonly mesh: CellMesh,
    private readonly allowsTriangles: boolean,
  ) {
    this.relaxer = new Relaxer(mesh);
  }

  /** Tries the poor cells and, while triangles are allowed, those with an irregular vertex. */
  run(passes: number): void {
    const { mesh, changed } = this;
    for (let pass = 0; pass < passes; pass++) {
      const due = changed.slice();
      changed.length = 0;
      for (let vertex = 0; vertex < mesh.vertexCount; vertex++) changed.push(false);
      for (let cell = 0; cell < mesh.cellCount; cell++) {
        const vertices = mesh.verticesOf(cell);
        if (vertices.length > 0 && (pass === 0 || vertices.some((vertex) => due[vertex]))) this.improve(cell, vertices);
      }
    }
  }

  private improve(cell: number, vertices: number[]): void {
    const { mesh } = this;
    const isPoor = distortionOf(mesh, vertices) > POOR;
    const isIrregular = vertices.length === 3 || vertices.some((vertex) => Math.abs(this.excess(vertex)) > 0.5);
    if (!isPoor && !(isIrregular && this.allowsTriangles)) return;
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
      .filter(({ price }) => price < (isPoor ? 4 * VALENCE_WEIGHT + SLACK : SLACK))
      .sort((a, b) => a.price - b.price);
    const region = mesh.regions[cell];
    for (const { option, price } of ranked) if (this.attempt(option, price, region)) return;
  }

  private excess(vertex: number): number {
    return this.mesh.valences[vertex] - (this.mesh.pins[vertex]?.valence ?? 4);
  }

  /** By how much a rewiring would raise the cost of valences and triangles. Infinite if it leaves a vertex too few. */
  private wiringCost({ removed, cells }: Rewiring): number {
    const { mesh } = this;
    const vertices: number[] = [];
    const gains: number[] = [];
    let cost = 0;
    const count = (part: number[], gain: number): void => {
      if (part.length === 3) cost += gain * TRIANGLE_COST;
      for (const vertex of part) {
        const index = vertices.indexOf(vertex);
        if (index >= 0) gains[index] += gain;
        else {
          vertices.push(vertex);
          gains.push(gain);
        }
      }
    };
    for (const cell of removed) count(mesh.verticesOf(cell), -1);
    for (const part of cells) count(part, 1);
    for (let i = 0; i < vertices.length; i++) {
      const vertex = vertices[i];
      const before = vertex === ADDED ? 0 : this.excess(vertex);
      const valence = (vertex === ADDED ? 0 : mesh.valences[vertex]) + gains[i];
      const pin = vertex === ADDED ? undefined : mesh.pins[vertex];
      if (pin ? valence === 0 : valence === 1 || valence === 2) return Infinity;
      const after = valence === 0 ? 0 : valence - (pin?.valence ?? 4);
      cost += VALENCE_WEIGHT * (after * after - before * before);
    }
    return cost;
  }

  private attempt({ removed, cells, among }: Rewiring, price: number, region: number): boolean {
    const { mesh } = this;
    const { coordinates } = mesh;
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
      for (const vertex of movers) this.relaxer.relax(vertex);
      const after = this.costAround(movers);
      // Beside a fold, rounding hides all the other costs, so only fewer folds count.
      if (before >= FOLDED ? after < before - FOLDED / 2 : after + price < before - LEAST_GAIN) {
        for (const vertex of movers) {
          this.relaxer.relax(vertex);
          this.changed[vertex] = true;
        }
        return true;
      }
    }
    // In reverse, so that every cell gets its number back.
    for (const cell of made.toReversed()) mesh.removeCell(cell);
    for (const part of old.toReversed()) mesh.addCell(part, region);
    if (among) mesh.removeLastVertex();
    touched.forEach((vertex, i) => {
      coordinates[2 * vertex] = places[i][0];
      coordinates[2 * vertex + 1] = places[i][1];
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
