import type { FieldName } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { distanceTo } from "../../model/geometry/curve.ts";
import { areaContains } from "../../model/geometry/loop.ts";
import { beyondEnds, inDrawing } from "../../model/geometry/sweep.ts";
import { planar, type Vec } from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import { type Location, Locator } from "../mesh/locate.ts";
import { readerOf } from "./reader.ts";
import type { Recovery } from "./recovery.ts";
import { interpolateState, SCALAR, STATE_SIZE, type State, UX } from "./state.ts";

/** How far outside the drawing a point may lie, as a share of its size: enough for coordinates typed to four digits. */
const REACH = 1e-4;

/** Reads the solution at any point. */
export class Sampler {
  private locator?: Locator;

  constructor(
    private readonly problem: Problem,
    private readonly recovery: Recovery,
  ) {}

  /** One that reads another recovery on the same mesh. */
  reading(recovery: Recovery): Sampler {
    return Object.assign(new Sampler(this.problem, recovery), { locator: this.locator });
  }

  /** The state in each cell at a point: one inside a cell, several on a border, none outside the body. */
  statesAt(point: Vec, averaged = true): (Location & { state: State; section: Section })[] {
    const { mesh, elements } = this.recovery.discretization;
    return this.cellsAt(point).map((location) => {
      const { block, cell, xi } = location;
      const N = shapeValues(mesh.blocks[block].interpolation, xi);
      const state = interpolateState(N, this.recovery.nodeStates(block, cell, averaged), new Float64Array(STATE_SIZE));
      this.recovery.between?.(location, N, state);
      if (elements[block].formulation.dofs) this.displaceExactly(location, state);
      const { scalar } = this.recovery.departures;
      if (scalar) state[SCALAR] = scalar.valueIn(block, cell, xi);
      return { ...location, state, section: elements[block].section };
    });
  }

  /** Where a field jumps, between two materials, this is the side of greater magnitude. */
  valueAt(point: Vec, field: FieldName, averaged = true): number | undefined {
    const read = readerOf(this.recovery, field);
    const values = this.statesAt(point, averaged).map(({ state, block, cell }) => read(state, block, cell));
    return values.sort((a, b) => Math.abs(b) - Math.abs(a))[0];
  }

  /** For an element whose nodes carry slopes, and whose displacements are more than a blend of theirs. */
  private displaceExactly({ block, cell, xi }: Location, state: State): void {
    const { discretization, displacements } = this.recovery;
    const H = discretization.elementAt(block, cell).displacementMatrix(xi);
    const dofs = discretization.cellDofs(block, cell);
    const { dimension } = discretization.mesh;
    for (let k = 0; k < dimension; k++)
      state[UX + k] = dofs.reduce((sum, dof, j) => sum + H[(k * H.length) / dimension + j] * displacements[dof], 0);
  }

  private cellsAt(point: Vec): Location[] {
    this.locator ??= new Locator(this.recovery.discretization.mesh);
    const near = this.locator.near(point);
    const { regions, drawing, solid } = this.problem;
    if (regions.length === 0) {
      // A place that is picked on a solid's curved face is on a chord of it.
      const { dimension, blocks } = this.recovery.discretization.mesh;
      const slack = (block: number): number =>
        this.problem.physics === "shell" ? 0.2 : dimension === 3 && blocks[block].interpolation.order > 1 ? 0.05 : 1e-3;
      return near.filter(
        ({ block, outside }) => outside <= Math.max(1e-9, Math.min((1 + 1e-6) * near[0].outside, slack(block))),
      );
    }
    if (solid && beyondEnds(solid, point) > REACH * diagonal(drawing.box)) return [];
    const drawn = solid ? inDrawing(solid, point) : planar(point);
    // Cell sides only approximate a curve, so the drawing says which regions the point is in, and the nearest cell serves.
    const touches = (block: number, reach: number): boolean =>
      regions[block].loops.some((loop) => loop.some(({ curve }) => distanceTo(curve, drawn) <= reach));
    const blocks = [...new Set(near.map(({ block }) => block))];
    const holding = blocks.filter(
      (block) => touches(block, drawing.tolerance) || areaContains(regions[block].loops, drawn),
    );
    const chosen =
      holding.length > 0 ? holding : blocks.filter((block) => touches(block, REACH * diagonal(drawing.box)));
    return chosen.flatMap((block) => {
      const own = near.filter((location) => location.block === block);
      return own.filter(({ outside }) => outside <= Math.max(1e-9, own[0].outside));
    });
  }
}
