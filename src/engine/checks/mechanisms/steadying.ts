// The supports that stop a model's free motions.

import { ROTATIONS, TRANSLATIONS } from "../../../model/dofs.ts";
import { withSupports } from "../../../model/edits/cures.ts";
import { attempt } from "../../../model/finding.ts";
import { norm, type Vec } from "../../../model/geometry/vector.ts";
import { tidy } from "../../../model/numbers.ts";
import { isSurface } from "../../../model/physics.ts";
import { resolve } from "../../../model/resolve/resolve.ts";
import { positionOf } from "../../analysis/selection.ts";
import { hasSurfaces, nodeCount } from "../../mesh/mesh.ts";
import { type Cure, type Mode, offer } from "../diagnosis.ts";
import { fullyIntegrated } from "../hourglass.ts";
import { holdingEdges } from "../surfaces/anchoring.ts";
import { distanceFromLoads, fixingEdge, fixingFace } from "./anchorage.ts";
import { extentOf, heldOn, namedNodes, rigidMode, shiftOf, singularMode, turnAt } from "./free-motion.ts";
import type { RigidMotion } from "./rigid-in-space.ts";

/** A cure adds at most this many supports. */
const MOST_STEPS = 12;
/** On a mesh of more nodes than this, in the plane and in space, it looks only for rigid motions. */
const FACTORED_NODES = { 2: 3000, 3: 1000 };

/** Among equals, the last. */
const greatestPart = (vector: Vec): number =>
  vector.reduce((best, part, k) => (Math.abs(part) >= Math.abs(vector[best]) ? k : best), 0);

/** A roller at the named point that moves most, or among equals at the one farthest from the loads. */
function stopping(mode: Mode): Cure {
  const { mesh } = mode.discretization;
  const away = distanceFromLoads(mode);
  const { moving, farthest } = extentOf(mode);
  const points = namedNodes(mode).map((point) => ({
    ...point,
    shift: tidy(norm(shiftOf(mode, point.node)), 4),
    turn: norm(turnAt(mode, point.node)),
    clearance: away(positionOf(mesh, point.node)),
  }));
  const hold = ({ name, level }: (typeof points)[0], dof: string, words: string): Cure =>
    offer(words, () =>
      withSupports(mode.problem.model, [{ on: [name], ...(level !== undefined && { level }), [dof]: 0 }]),
    );
  const [best] = points.toSorted((a, b) => b.shift - a.shift || b.clearance - a.clearance);
  if (best && moving.length > 0 && best.shift > 1e-6 * norm(shiftOf(mode, farthest))) {
    const k = greatestPart(shiftOf(mode, best.node));
    return hold(best, TRANSLATIONS[k], `Hold ${best.words} in ${"xyz"[k]}`);
  }
  const [joint] = points.toSorted((a, b) => b.turn - a.turn);
  if (!joint || joint.turn === 0)
    return hasSurfaces(mesh) ? {} : mesh.dimension === 3 ? fixingFace(mode) : fixingEdge(mode);
  const k = greatestPart(turnAt(mode, joint.node));
  return hold(
    joint,
    ROTATIONS[k],
    `Hold ${joint.words} from turning${mesh.dimension === 3 ? ` about ${"xyz"[k]}` : ""}`,
  );
}

/** The supports for a mode, and how many motions they stop. */
function stepFor(mode: Mode, rigid?: RigidMotion): [Cure, number] {
  const { dimension, physics } = mode.problem;
  if (isSurface(physics)) {
    const edges = holdingEdges(mode, rigid);
    return edges.cured ? [edges, rigid?.ways ?? 1] : [stopping(mode), 1];
  }
  const unheld = rigid && "slide" in rigid && rigid.unheld;
  if (unheld && dimension === 2) return [fixingEdge(mode), physics === "axisymmetric" ? 1 : 3];
  const face = unheld ? fixingFace(mode) : {};
  return face.cured ? [face, rigid?.ways ?? 1] : [stopping(mode), 1];
}

/** Stops one motion, then the next that is left, and so on. The evidence is how many there were. */
export function steadying(first: Mode, firstRigid?: RigidMotion): Cure & { evidence: number } {
  const { mesh } = first.discretization;
  const steps: Cure[] = [];
  let evidence = 0;
  let next: { mode?: Mode; rigid?: RigidMotion } | undefined = { mode: first, rigid: firstRigid };
  while (next?.mode && steps.length < MOST_STEPS) {
    const [step, stopped]: [Cure, number] = stepFor(next.mode, next.rigid);
    evidence += stopped;
    const { cured } = step;
    if (!cured) break;
    steps.push(step);
    next = attempt(() => {
      // Hourglass modes are not for supports to stop.
      const problem = resolve(cured);
      const held = heldOn(mesh, fullyIntegrated(problem) ?? problem);
      return (
        rigidMode(held) ?? { mode: nodeCount(mesh) <= FACTORED_NODES[mesh.dimension] ? singularMode(held) : undefined }
      );
    });
  }
  evidence = Math.max(evidence, firstRigid?.ways ?? 0);
  if (steps.length === 0) return { evidence };
  const [lead, then = ""] = steps.map(({ cure }) => cure);
  const rest = steps.length > 2 ? `add ${steps.length - 1} more supports` : then.replace(/^./, (c) => c.toLowerCase());
  return { evidence, cure: rest ? `${lead}, and ${rest}` : lead, cured: steps[steps.length - 1].cured };
}
