import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { superconvergentPoints } from "../../elements/parts.ts";
import { blend } from "../../elements/products.ts";
import { cellCount, elementCount } from "../../mesh/mesh.ts";
import type { RawStresses } from "./patches.ts";

/** Each cell's stresses where they are most accurate. A sample is a position, and then the stresses. */
export class Samples {
  readonly size: number;
  /** In one numbering of all blocks, cell c has the samples from values[first[c]] up to values[first[c + 1]]. */
  readonly first: Int32Array;
  readonly values: Float64Array;

  constructor(private readonly recovery: RawStresses) {
    const { mesh } = recovery.discretization;
    this.size = mesh.dimension + recovery.components;
    const shapes = mesh.blocks.map(({ interpolation }) =>
      superconvergentPoints(interpolation).map((xi) => shapeValues(interpolation, xi)),
    );
    this.first = new Int32Array(elementCount(mesh) + 1);
    this.values = new Float64Array(
      this.size * mesh.blocks.reduce((sum, block, b) => sum + cellCount(block) * shapes[b].length, 0),
    );
    for (let block = 0, index = 0, at = 0; block < shapes.length; block++) {
      for (let cell = 0, cells = cellCount(mesh.blocks[block]); cell < cells; cell++) {
        for (let q = 0; q < shapes[block].length; q++, at += this.size)
          this.take(block, cell, shapes[block][q], this.values, at);
        this.first[++index] = at;
      }
    }
  }

  /** Writes the sample at the place in a cell that has the shape values N. */
  take(block: number, cell: number, N: Float64Array, into: Float64Array, at: number): void {
    const { discretization, cellStresses, components } = this.recovery;
    const { blocks, coordinates, dimension } = discretization.mesh;
    const { connectivity } = blocks[block];
    for (let k = 0; k < dimension; k++) {
      let sum = 0;
      for (let a = 0; a < N.length; a++) sum += N[a] * coordinates[dimension * connectivity[cell * N.length + a] + k];
      into[at + k] = sum;
    }
    blend(
      N,
      0,
      N.length,
      cellStresses[block],
      cell * N.length * components,
      components,
      1,
      into,
      at + dimension,
      components,
    );
  }
}
