// The cells of a mesh that are quadrilaterals in global coordinates.
import { isGlobal } from "../../../../model/catalogue/catalogue.ts";
import type { Vec } from "../../../../model/geometry/vector.ts";
import type { Problem } from "../../../../model/resolve/resolve.ts";
import { cellNodes } from "../../../analysis/selection.ts";
import type { Interpolation } from "../../../elements/interpolations/interpolation.ts";
import { gaussSquare } from "../../../elements/quadrature/gauss.ts";
import type { Rule } from "../../../elements/quadrature/rule.ts";
import type { Mesh } from "../../../mesh/mesh.ts";
import { GlobalQuadrilateral } from "./quadrilateral.ts";
import { singularCell } from "./singular.ts";
import { type Straightening, straightened } from "./straighten.ts";

/** Hᵀ S H loses digits as the square of H, so beyond this it would keep fewer than six. */
const LARGEST_COEFFICIENT = 1e5;

/**
 * A polynomial of degree d in x and y is of degree d + 1 in each natural coordinate, with det J. So this rule is exact
 * for the product of two shape functions and a radius, and agrees with the closed forms to rounding.
 */
export const exactRule = ({ order }: Interpolation): Rule => gaussSquare(order + 3);

export class GlobalCells {
  /** With straight sides on these cells. */
  readonly mesh: Mesh;
  readonly blocks: number[];
  readonly straightening?: Straightening;
  private readonly current = new Map<number, { shapes: GlobalQuadrilateral; X: Float64Array; cell: number }>();

  constructor(
    readonly problem: Problem,
    given: Mesh,
  ) {
    this.blocks = problem.sections.flatMap(({ element }, block) => (isGlobal(element) ? [block] : []));
    ({ mesh: this.mesh, worst: this.straightening } = straightened(given, this.blocks));
    for (const block of this.blocks) {
      const { length } = given.blocks[block].interpolation.nodes;
      this.current.set(block, { shapes: new GlobalQuadrilateral(length), X: new Float64Array(2 * length), cell: -1 });
    }
  }

  has(block: number): boolean {
    return this.current.has(block);
  }

  /** The shape functions of a cell, good until another of its block is asked for. None in a block of other elements. */
  shapesOf(block: number, cell: number): GlobalQuadrilateral | undefined {
    const own = this.current.get(block);
    if (!own || own.cell === cell) return own?.shapes;
    const nodes = cellNodes(this.mesh, block, cell);
    for (let i = 0; i < own.X.length; i++) own.X[i] = this.mesh.coordinates[2 * nodes[i >> 1] + (i & 1)];
    own.cell = -1;
    if (!(own.shapes.moveTo(own.X) < LARGEST_COEFFICIENT)) throw singularCell(this.problem, this.mesh, block, cell);
    own.cell = cell;
    return own.shapes;
  }

  /** Their values at a place, in a new array. */
  valuesAt(block: number, cell: number, [x, y]: Vec): Float64Array | undefined {
    const shapes = this.shapesOf(block, cell);
    if (!shapes) return undefined;
    const N = new Float64Array(shapes.size);
    shapes.evaluate(x, y, N);
    return N;
  }
}
