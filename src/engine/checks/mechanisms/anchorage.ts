// Where to hold a part that has no support at all.
import { withSupports } from "../../../model/edits/cures.ts";
import { attempt } from "../../../model/finding.ts";
import { boxAround, boxCenter, diagonal } from "../../../model/geometry/box.ts";
import { pointAt } from "../../../model/geometry/curve.ts";
import { distance, norm, subtract, type Vec } from "../../../model/geometry/vector.ts";
import { tidy } from "../../../model/numbers.ts";
import type { SupportEntry } from "../../../model/schema.ts";
import { outlineOf, positionOf, selectNodes } from "../../analysis/selection.ts";
import { type Cure, type Mode, offer } from "../diagnosis.ts";
import { drawnFaces, someOf } from "../places.ts";
import { extentOf, namedNodes, shiftOf } from "./free-motion.ts";

const FIXED = { ux: 0, uy: 0, uz: 0 };

export function distanceFromLoads({ problem, discretization: { mesh } }: Mode): (at: Vec) => number {
  const { drawing, dimension } = problem;
  const places = someOf(problem.loads, 100)
    .flatMap(({ on, item }) => {
      if (dimension === 2)
        return [
          ...on.point.map((name) => drawing.points.get(name)),
          ...on.curve.map((name) => drawing.curves.get(name)).map((curve) => curve && pointAt(curve, 0.5)),
        ];
      const nodes = [...(attempt(() => selectNodes(mesh, { ...on, region: [], member: [] }, item)) ?? [])];
      return nodes.length > 0 ? [boxCenter(boxAround(nodes.map((node) => positionOf(mesh, node))))] : [];
    })
    .filter((place) => place !== undefined);
  const some = someOf(places, 100);
  // With no load to go by, the left is where things are usually held.
  return (at) => (some.length > 0 ? Math.min(...some.map((place) => distance(place, at))) : -at[0]);
}

/** A solid is fixed on the face that is farthest from the loads. An explicit one needs a flat end that faces along an axis. */
export function fixingFace(mode: Mode): Cure {
  const { problem, discretization } = mode;
  const { mesh } = discretization;
  const away = distanceFromLoads(mode);
  const moves = (node: number): boolean => norm(shiftOf(mode, node)) > 0;
  if (problem.solid) {
    const faces = drawnFaces(problem, mesh).filter(({ nodes }) => moves(nodes[0]));
    const [face] = faces.sort((a, b) => away(b.middle) - away(a.middle));
    return face ? offer(`Fix ${face.words}`, () => withSupports(problem.model, [{ ...face.place, ...FIXED }])) : {};
  }
  const skin = outlineOf(mesh).filter(({ nodes }) => moves(nodes[0]));
  if (skin.length === 0) return {};
  const boxOf = (nodes: number[]): ReturnType<typeof boxAround> =>
    boxAround(nodes.map((node) => positionOf(mesh, node)));
  const box = boxOf(skin.flatMap(({ nodes }) => nodes));
  const ends = [box.min, box.max].flatMap((corner) =>
    corner.flatMap((bound, k) => {
      const isThere = (node: number): boolean =>
        Math.abs(mesh.coordinates[3 * node + k] - bound) < 1e-6 * diagonal(box);
      const nodes = [...new Set(skin.flatMap((face) => (face.nodes.every(isThere) ? face.nodes : [])))];
      const words = `${"xyz"[k]} = ${tidy(bound, 6)}`;
      return nodes.length > 0 ? [{ nodes, words, clearance: away(boxCenter(boxOf(nodes))) }] : [];
    }),
  );
  const [end] = ends.sort((a, b) => b.clearance - a.clearance);
  if (!end) return {};
  const on = end.nodes.map((node) => Number(mesh.nodeNumbers?.[node]));
  return offer(`Fix the face at ${end.words}`, () => withSupports(problem.model, [{ on, ...FIXED }]));
}

/** In the plane a region is fixed along one edge, and anything else gets a pin and a roller. */
export function fixingEdge(mode: Mode): Cure {
  const { on } = extentOf(mode);
  const { model, regions } = mode.problem;
  const away = distanceFromLoads(mode);
  const edges = regions.filter(({ name }) => on.includes(name)).flatMap(({ loops }) => loops[0]);
  const [edge] = edges.sort((a, b) => away(pointAt(b.curve, 0.5)) - away(pointAt(a.curve, 0.5)));
  if (edge) return offer(`Fix the edge ${edge.name}`, () => withSupports(model, [{ on: [edge.name], ux: 0, uy: 0 }]));
  const points = namedNodes(mode)
    .filter(({ node }) => norm(shiftOf(mode, node)) > 0)
    .map(({ name, node }) => ({ name, at: positionOf(mode.discretization.mesh, node) }));
  const [pin] = points.toSorted((a, b) => a.at[0] - b.at[0] || a.at[1] - b.at[1]);
  if (points.length < 2) return {};
  const [roller] = points.toSorted((a, b) => distance(b.at, pin.at) - distance(a.at, pin.at));
  const [dx, dy] = subtract(roller.at, pin.at);
  const supports: SupportEntry[] = [
    { on: [pin.name], ux: 0, uy: 0 },
    { on: [roller.name], [Math.abs(dx) >= Math.abs(dy) ? "uy" : "ux"]: 0 },
  ];
  return offer(`Pin ${pin.name}, and rest ${roller.name} on a roller`, () => withSupports(model, supports));
}
