// The supports that stop a model's free motions.
import { withSupports } from "../../model/edits/cures.ts";
import { attempt } from "../../model/finding.ts";
import { pointAt } from "../../model/geometry/curve.ts";
import { distance, norm, subtract, type Vec } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import { type Problem, resolve } from "../../model/resolve/resolve.ts";
import type { SupportEntry } from "../../model/schema.ts";
import { positionOf } from "../analysis/selection.ts";
import { nodeCount } from "../mesh/mesh.ts";
import { type Cure, type Mode, offer } from "./diagnosis.ts";
import { extentOf, heldOn, namedNodes, rigidMode, shiftOf, singularMode } from "./free-motion.ts";
import { fullyIntegrated } from "./hourglass.ts";
import type { RigidMotion } from "./rigid-parts.ts";

/** A cure adds at most this many supports; and on a mesh of more nodes than this, it looks only for rigid motions. */
const [MOST_STEPS, FACTORED_NODES] = [12, 3000];

/** A roller at the named point that moves most, or among equals at the one farthest from the loads. */
function stopping(mode: Mode): Cure {
  const awayFromLoads = distanceFromLoads(mode.problem);
  const score = ({ node }: { node: number }): number[] => [
    tidy(norm(shiftOf(mode, node)), 4),
    awayFromLoads(positionOf(mode.discretization.mesh, node)),
  ];
  const [best] = namedNodes(mode).sort((a, b) => score(b)[0] - score(a)[0] || score(b)[1] - score(a)[1]);
  if (!best || norm(shiftOf(mode, best.node)) <= 1e-6 * norm(shiftOf(mode, extentOf(mode).farthest))) {
    const turnOf = ({ node }: { node: number }): number => Math.abs(mode.discretization.entry(mode.motion, node, "rz"));
    const [joint] = namedNodes(mode).sort((a, b) => turnOf(b) - turnOf(a));
    if (!joint || turnOf(joint) === 0) return holding(mode);
    return offer(`Hold ${joint.name} from turning`, () =>
      withSupports(mode.problem.model, [{ on: [joint.name], rz: 0 }]),
    );
  }
  const [x, y] = shiftOf(mode, best.node);
  const axis = Math.abs(x) > Math.abs(y) ? "x" : "y";
  return offer(`Hold ${best.name} in ${axis}`, () =>
    withSupports(mode.problem.model, [{ on: [best.name], [`u${axis}`]: 0 }]),
  );
}

function distanceFromLoads({ loads, drawing }: Problem): (at: Vec) => number {
  const places = loads.flatMap(({ on }) => [
    ...on.point.map((name) => drawing.points.get(name)),
    ...on.curve.map((name) => drawing.curves.get(name)).map((curve) => curve && pointAt(curve, 0.5)),
  ]);
  // With no load to go by, the left is where things are usually held.
  return (at) =>
    Math.min(...places.map((place) => (place ? distance(place, at) : Infinity)), places.length > 0 ? Infinity : -at[0]);
}

/** For a part with no support at all: a region is fixed along one edge, and anything else gets a pin and a roller. */
function holding(mode: Mode): Cure {
  const { on } = extentOf(mode);
  const { model, regions } = mode.problem;
  const away = distanceFromLoads(mode.problem);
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

/** Stops one motion, then the next that is left, and so on. The evidence is how many there were. */
export function steadying(first: Mode, firstRigid?: RigidMotion): Cure & { evidence: number } {
  const { mesh } = first.discretization;
  const steps: Cure[] = [];
  let evidence = 0;
  let next: { mode?: Mode; rigid?: RigidMotion } | undefined = { mode: first, rigid: firstRigid };
  while (next?.mode && steps.length < MOST_STEPS) {
    const unheld = next.rigid && "slide" in next.rigid && next.rigid.unheld;
    evidence += unheld && first.problem.physics !== "axisymmetric" ? 3 : 1;
    const step: Cure = unheld ? holding(next.mode) : stopping(next.mode);
    const { cured } = step;
    if (!cured) break;
    steps.push(step);
    next = attempt(() => {
      // Hourglass modes are not for supports to stop.
      const problem = resolve(cured);
      const held = heldOn(mesh, fullyIntegrated(problem) ?? problem);
      return rigidMode(held) ?? { mode: nodeCount(mesh) <= FACTORED_NODES ? singularMode(held) : undefined };
    });
  }
  if (steps.length === 0) return { evidence };
  const [lead, then = ""] = steps.map(({ cure }) => cure);
  const rest = steps.length > 2 ? `add ${steps.length - 1} more supports` : then.replace(/^./, (c) => c.toLowerCase());
  return { evidence, cure: rest ? `${lead}, and ${rest}` : lead, cured: steps[steps.length - 1].cured };
}
