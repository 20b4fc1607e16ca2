import { DOF_NAMES, type DofName, TRANSLATIONS } from "../../model/dofs.ts";
import { ModelError } from "../../model/finding.ts";
import { type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { formatNumber, formatPoint } from "../../model/numbers.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
import { Element } from "../elements/element.ts";
import type { Mesh } from "../mesh/mesh.ts";
import { cellCount, nodeCount } from "../mesh/mesh.ts";
import { type Line, type Link, linesOf, springLink } from "./links.ts";

/** How many DOFs each mask names. */
const BITS = Uint8Array.from(
  { length: 1 << DOF_NAMES.length },
  (_, mask) => mask.toString(2).replaceAll("0", "").length,
);

function mark(masks: Uint16Array, nodes: Int32Array, mask: number): void {
  for (let i = 0; i < nodes.length; i++) masks[nodes[i]] |= mask;
}

function firstDofs(masks: Uint16Array): Int32Array {
  const first = new Int32Array(masks.length + 1);
  for (let node = 0; node < masks.length; node++) first[node + 1] = first[node] + BITS[masks[node]];
  return first;
}

function kindsOf(masks: Uint16Array, count: number): Uint8Array {
  const kinds = new Uint8Array(count);
  for (let node = 0, dof = 0; node < masks.length; node++)
    for (let k = 0; masks[node] >> k; k++) if ((masks[node] >> k) & 1) kinds[dof++] = k;
  return kinds;
}

/** A mesh with an element for each block, and a number for each DOF. A node carries the DOFs that its elements name. */
export class Discretization {
  readonly elements: Element[];
  readonly lines: Line[];
  readonly springs: Link[];
  /** The lines and the springs. */
  readonly links: Link[];
  /** Node n has the DOFs from firstDof[n] up to firstDof[n + 1]. */
  readonly firstDof: Int32Array;
  readonly dofCount: number;
  /** For each DOF, the place of its name in DOF_NAMES. */
  readonly kindOf: Uint8Array;
  /** For each node, bit k is set if it has the DOF named DOF_NAMES[k]. */
  private readonly masks: Uint16Array;
  /** For each block, its element's DOF names as places in DOF_NAMES, and the DOFs of its current cell. */
  private readonly kinds: number[][];
  private readonly current: Int32Array[];

  constructor(
    readonly mesh: Mesh,
    problem: Pick<Problem, "sections" | "physics" | "members" | "springs">,
    Kind: typeof Element = Element,
  ) {
    this.elements = problem.sections.map((section) => new Kind(section, problem.physics));
    this.lines = linesOf(mesh, problem);
    this.springs = problem.springs.map((spring) => springLink(mesh, spring));
    this.links = [...this.lines, ...this.springs];
    this.kinds = this.elements.map(({ dofs }) => dofs.map((name) => DOF_NAMES.indexOf(name)));
    this.current = this.elements.map(({ size }) => new Int32Array(size));
    this.masks = new Uint16Array(nodeCount(mesh));
    for (const [b, { connectivity }] of mesh.blocks.entries())
      mark(
        this.masks,
        connectivity,
        this.kinds[b].reduce((mask, k) => mask | (1 << k), 0),
      );
    for (const { dofs } of this.links)
      for (const [node, name] of dofs) this.masks[node] |= 1 << DOF_NAMES.indexOf(name);
    this.firstDof = firstDofs(this.masks);
    this.dofCount = this.firstDof[nodeCount(mesh)];
    this.kindOf = kindsOf(this.masks, this.dofCount);
  }

  /** With the mesh, this settles which DOFs there are and which are coupled. */
  get key(): string {
    return JSON.stringify([this.kinds, this.links.map(({ dofs }) => dofs)]);
  }

  nodeOf(dof: number): number {
    let [low, high] = [0, this.firstDof.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.firstDof[middle] <= dof) low = middle;
      else high = middle;
    }
    return low;
  }

  /** A node's entry in a vector by DOF; 0 if it has no such DOF. */
  entry(vector: Float64Array, node: number, name: DofName): number {
    const dof = this.dof(node, name);
    return dof < 0 ? 0 : vector[dof];
  }

  /** A node's three entries, or in the plane two, in a vector by DOF. */
  translation(vector: Float64Array, node: number): Vec {
    return vectorOf(this.mesh.dimension, (k) => this.entry(vector, node, TRANSLATIONS[k]));
  }

  /**
   * Every cell, line and spring, with its DOFs and a way to its stiffness matrix. Both are good only during the call.
   * `among` marks nodes, and leaves out the cells that have none of them.
   */
  forEachStiffness(visit: (dofs: Int32Array, stiffness: () => Float64Array) => void, among?: Uint8Array): void {
    for (const [block, { connectivity, interpolation }] of this.mesh.blocks.entries()) {
      const count = interpolation.nodes.length;
      let cell = 0;
      const stiffness = (): Float64Array => this.elementAt(block, cell).stiffness();
      for (let entry = 0; entry < connectivity.length; entry++) {
        if (among && among[connectivity[entry]] === 0) continue;
        cell = Math.floor(entry / count);
        visit(this.cellDofs(block, cell), stiffness);
        entry = (cell + 1) * count - 1;
      }
    }
    for (const link of this.links)
      visit(
        Int32Array.from(link.dofs, (dof) => this.dof(...dof)),
        () => link.stiffness,
      );
  }

  /** -1 if the node has none of that name. */
  dof(node: number, name: DofName): number {
    const bit = 1 << DOF_NAMES.indexOf(name);
    return this.masks[node] & bit ? this.firstDof[node] + BITS[this.masks[node] & (bit - 1)] : -1;
  }

  /** A cell's DOFs in its element's order. The array is reused. */
  cellDofs(block: number, cell: number): Int32Array {
    const { interpolation, connectivity } = this.mesh.blocks[block];
    const count = interpolation.nodes.length;
    const kinds = this.kinds[block];
    const dofs = this.current[block];
    for (let a = 0, i = 0; a < count; a++) {
      const node = connectivity[cell * count + a];
      for (let k = 0; k < kinds.length; k++)
        dofs[i++] = this.firstDof[node] + BITS[this.masks[node] & ((1 << kinds[k]) - 1)];
    }
    return dofs;
  }

  /** Fills the block's element with a cell's node coordinates, and returns them. */
  gather(block: number, cell: number): Float64Array {
    const { coordinates, dimension, blocks } = this.mesh;
    const { connectivity } = blocks[block];
    const { X } = this.elements[block];
    const count = blocks[block].interpolation.nodes.length;
    for (let i = 0, entry = cell * count; i < X.length; i += dimension, entry++) {
      const first = dimension * connectivity[entry];
      X[i] = coordinates[first];
      X[i + 1] = coordinates[first + 1];
      if (dimension === 3) X[i + 2] = coordinates[first + 2];
    }
    return X;
  }

  /** The block's element, moved to one of its cells. */
  elementAt(block: number, cell: number): Element {
    const element = this.elements[block];
    this.gather(block, cell);
    const detJ = element.move();
    if (!(detJ > 0)) throw this.folded(block, cell, detJ);
    return element;
  }

  forEachCell(visit: (block: number, cell: number) => void): void {
    for (const [b, block] of this.mesh.blocks.entries()) {
      for (let cell = 0, cells = cellCount(block); cell < cells; cell++) visit(b, cell);
    }
  }

  private folded(block: number, cell: number, detJ: number): ModelError {
    const { name } = this.mesh.blocks[block];
    const { x, y, z } = this.elements[block].values.points[0];
    const at = vectorOf(this.mesh.dimension, (k) => [x, y, z][k]);
    const number = this.mesh.cellNumbers?.[block][cell] ?? cell + 1;
    return new ModelError(
      `Element ${number} of ${quote(name)}, near ${formatPoint(at)}, is flat or folded over: ` +
        `det J is ${formatNumber(detJ)} at a Gauss point. Move its nodes, or refine the mesh there.`,
      { on: [name], at },
      "distorted-element",
    );
  }
}
