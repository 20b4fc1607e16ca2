// The cells of a model, with what each remembers from step to step.
import type { Physics } from "../../../model/physics.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import type { RegionLoads } from "../../analysis/loads/regions.ts";
import { Continuum } from "../../elements/nonlinear/continuum.ts";
import type { Instant, Response } from "../../elements/nonlinear/response.ts";
import { cellCount } from "../../mesh/mesh.ts";

export type Visit = (dofs: Int32Array, response: Response) => void;

/** For each block: every cell's `Element.states`, and its plastic strain. */
export type CellResults = Record<"states" | "plastic", Float64Array[]>;

export const partOf = (all: Float64Array, index: number, size: number): Float64Array =>
  all.subarray(index * size, (index + 1) * size);

export class Cells {
  private readonly continua: Continuum[];
  private readonly memories: Float64Array[];

  constructor(
    private readonly discretization: Discretization,
    private readonly prestates: RegionLoads,
    physics: Physics,
    isLarge: boolean,
  ) {
    this.continua = discretization.elements.map((element) => new Continuum(element, physics, isLarge));
    this.memories = this.byCell((block) => this.continua[block].memorySize);
  }

  respond(instant: Instant, visit: Visit): void {
    this.discretization.forEachCell((block, cell) => visit(...this.responseOf(block, cell, instant)));
  }

  /** Makes this the state that the next step starts from. */
  settle(instant: Instant): CellResults {
    const { elements } = this.discretization;
    const [states, plastic] = [this.byCell((block) => elements[block].states.length), this.byCell(() => 1)];
    this.discretization.forEachCell((block, cell) => {
      this.responseOf(block, cell, instant);
      const own = partOf(states[block], cell, elements[block].states.length);
      plastic[block][cell] = this.continua[block].settle(this.memoryOf(block, cell), own);
    });
    return { states, plastic };
  }

  private responseOf(block: number, cell: number, instant: Instant): Parameters<Visit> {
    this.discretization.elementAt(block, cell);
    const dofs = this.discretization.cellDofs(block, cell);
    const prestate = this.prestates.prestate(block, cell);
    return [dofs, this.continua[block].respond(dofs, instant, this.memoryOf(block, cell), prestate)];
  }

  private memoryOf(block: number, cell: number): Float64Array {
    return partOf(this.memories[block], cell, this.continua[block].memorySize);
  }

  private byCell(size: (block: number) => number): Float64Array[] {
    return this.discretization.mesh.blocks.map((block, b) => new Float64Array(cellCount(block) * size(b)));
  }
}
