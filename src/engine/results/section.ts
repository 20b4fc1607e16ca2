import type { FieldName } from "../../model/fields.ts";
import { type Curve, line, nearestParameter, pointAt } from "../../model/geometry/curve.ts";
import { meetings } from "../../model/geometry/intersect.ts";
import { add, distance, dot, planar, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import { outlineOf, positionOf } from "../analysis/selection.ts";
import type { Solution } from "../analysis/solution.ts";
import { KINEMATICS } from "../elements/parts.ts";
import { gaussLine } from "../elements/quadrature/gauss.ts";
import { SXX, SXY, SYY } from "./state.ts";
import { MXX, MXY, MYY, NXX, NXY, NYY } from "./surfaces/layers.ts";

/** A field along a straight line, and what the material carries across it. */
export interface SectionPlot {
  /** Distances from the line's start, and the field there; null between stretches of material. */
  distances: number[];
  values: (number | null)[];
  /** The area cut through. */
  area: number;
  /** Across the line, tension positive. */
  normalForce: number;
  /** Along the line, from its start to its end, exerted by the material on its right. */
  shearForce: number;
  /** About the centroid of the cut, positive with tension towards the line's end. Not for a ring, which balances it.
   * In a plate it is the bending moment about the line, positive if it stretches the bottom. */
  moment?: number;
}

const PANELS = 120;
const RULE = gaussLine(2);

function joinSides({ problem, mesh }: Solution): Curve[] {
  if (problem.regions.length > 0) return problem.regions.flatMap(({ loops }) => loops.flat().map(({ curve }) => curve));
  return outlineOf(mesh).map(({ nodes }) =>
    line(planar(positionOf(mesh, nodes[0])), planar(positionOf(mesh, nodes[1]))),
  );
}

export function sectionPlot(
  solution: Solution,
  [from, to]: [Vec, Vec],
  field: FieldName,
  averaged: boolean,
): SectionPlot {
  const { sampler, problem } = solution;
  const cut = line(from, to);
  const length = distance(from, to);
  const along = unit(subtract(to, from));
  const [nx, ny] = [along[1], -along[0]];
  const crossings = joinSides(solution).flatMap((edge) => meetings(cut, edge, problem.drawing.tolerance));
  const stops = [0, 1, ...crossings.map((at) => nearestParameter(cut, at))].sort((a, b) => a - b);
  const plot: SectionPlot = { distances: [], values: [], area: 0, normalForce: 0, shearForce: 0 };
  const record = (t: number, value: number | undefined): void => {
    plot.distances.push(t * length);
    plot.values.push(value ?? null);
  };
  let [areaMoment, forceMoment, bending] = [0, 0, 0];
  const isPlate = problem.physics === "plate";
  const placeAt = (t: number): Vec => (isPlate ? add([0, 0, 0], pointAt(cut, t)) : pointAt(cut, t));

  for (const [i, end] of stops.slice(1).entries()) {
    const start = stops[i];
    const span = end - start;
    if (span * length <= problem.drawing.tolerance) continue;
    if (sampler.statesAt(placeAt(start + span / 2)).length === 0) {
      record(start + span / 2, undefined);
      continue;
    }
    const panels = Math.max(24, Math.ceil(PANELS * span));
    for (let k = 0; k <= panels; k++) {
      // The ends are read from just inside, so that each side of a bond shows its own stress.
      const inset = Math.min(span / 4, (4 * problem.drawing.tolerance) / length);
      const t = start + inset + ((span - 2 * inset) * k) / panels;
      record(t, sampler.valueAt(placeAt(t), field, averaged));
      for (const [q, [xi]] of k < panels ? RULE.points.entries() : []) {
        const s = start + (span * (k + (1 + xi) / 2)) / panels;
        const at = placeAt(s);
        const [found] = sampler.statesAt(at, averaged);
        if (!found) continue;
        const { state, section } = found;
        const ds = (RULE.weights[q] * span * length) / (2 * panels);
        const dA = ds * (isPlate ? section.thickness : KINEMATICS[problem.physics].breadth(at[0], section.thickness));
        const [xx, yy, xy] = isPlate
          ? [NXX, NYY, NXY].map((k) => state[k] / section.thickness)
          : [state[SXX], state[SYY], state[SXY]];
        const traction: Vec = [xx * nx + xy * ny, xy * nx + yy * ny];
        if (isPlate) bending -= (state[MXX] * nx * nx + state[MYY] * ny * ny + 2 * state[MXY] * nx * ny) * ds;
        const pull = dot(traction, [nx, ny]) * dA;
        plot.area += dA;
        plot.normalForce += pull;
        plot.shearForce += dot(traction, along) * dA;
        areaMoment += s * length * dA;
        forceMoment += s * length * pull;
      }
    }
  }
  if (problem.physics !== "axisymmetric" && plot.area > 0)
    plot.moment = isPlate ? bending : forceMoment - (plot.normalForce * areaMoment) / plot.area;
  return plot;
}
