// Locking in plates and shells, measured against a twin. Statics, modes and buckling each bring their own measure.
import { withPlainElement } from "../../../model/edits/cures.ts";
import { FIELDS } from "../../../model/fields.ts";
import { attempt } from "../../../model/finding.ts";
import { norm } from "../../../model/geometry/vector.ts";
import { formatPercent } from "../../../model/numbers.ts";
import { type Problem, resolve } from "../../../model/resolve/resolve.ts";
import type { Section } from "../../../model/resolve/sections.ts";
import { meshPlan } from "../../analysis/meshing/meshing.ts";
import { positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { StaticAnalysis } from "../../analysis/static.ts";
import { nodeCount } from "../../mesh/mesh.ts";
import { displacementOf } from "../../results/state.ts";
import { type Cure, type Diagnosis, offer } from "../diagnosis.ts";
import { LOCKED, tooStiff } from "../locking/compare.ts";
import { someOf } from "../places.ts";
import { energyShares } from "./cells.ts";
import { mindlinOf, swapping } from "./swaps.ts";
import { hasPlainMembrane, isMindlin, mayRemesh, surfaceMayLock, twinOf, type Variant, withElements } from "./twin.ts";

/** How many times as stiff as a variant of it a model is, and the variant's shape. Undefined if that has no answer. */
export type Measure = (variant: Variant) => { ratio: number; twin: Solution } | undefined;

/** LINTRI is named if it is this far from DKT, either way. */
const STRAYS = 1.03;

const namesOf = (sections: Section[]): string[] => sections.map(({ name }) => name);

/** The greatest of the ratios of mean displacement and of displacement probes, or of energy where displacements are given. */
export const staticMeasure =
  (own: Solution): Measure =>
  ({ mesh, problem }) => {
    const twin = attempt(() => new StaticAnalysis().solveOn(mesh, problem));
    if (!twin) return undefined;
    const pairs = someOf([...Array(nodeCount(own.mesh)).keys()], 200).flatMap((node) =>
      twin.sampler
        .statesAt(positionOf(own.mesh, node))
        .slice(0, 1)
        .map(({ state }) =>
          [own.discretization.translation(own.displacements, node), displacementOf(state, 3)].map(norm),
        ),
    );
    const [mine, theirs] = [0, 1].map((k) => Math.hypot(...pairs.map((pair) => pair[k])));
    const largest = Math.max(0, ...pairs.map((pair) => pair[1]));
    const probed = own.problem.probes.flatMap(({ name, field }) => {
      const [near, far] = [own, twin].map(({ probes }) => Math.abs(probes[name] ?? 0));
      return FIELDS[field].group === "Displacement" && far > 0.2 * largest ? [far / near] : [];
    });
    const isDriven = own.constraints.independent.some(({ value }) => value !== 0);
    const isStressed = own.floor("mises") < (own.extremes("mises")?.max.value ?? 0);
    // A plate that is heated between walls is strained without moving, but for rounding.
    const moves = largest > 1e3 * twin.floor("u") ? Math.max(theirs / mine, ...probed) : 1;
    const resists = isDriven && isStressed && twin.energy > 0 ? own.energy / twin.energy : 0;
    return { ratio: Math.min(1e15, Math.max(moves, resists)), twin };
  };

/** Up to 1 - 1 / ratio of the energy is false. It is the membrane's if that holds a fair part, and the shear next to none. */
function isInMembrane(own: Solution, twin: Solution, ratio: number): boolean {
  const [mine, theirs, waste] = [energyShares(own), energyShares(twin), 1 - 1 / ratio];
  return mine.membrane > 0.1 * waste && mine.shear - theirs.shear < 0.1 * mine.membrane * waste;
}

/** Against the model as a cure leaves it, on its own mesh. */
const againstCure = ({ cured }: Cure, measure: Measure): ReturnType<Measure> =>
  attempt(() => {
    const problem = cured && resolve(cured);
    return problem && measure({ mesh: meshPlan(problem, {}).build(), problem });
  });

function locked(inMembrane: boolean, ratio: number, sections: Section[], cure: Cure): Diagnosis {
  const [{ element }] = sections;
  const cause = inMembrane
    ? `${element} cells of this size cannot bend, in their plane or round a curve, without also straining their middle surface, which is far stiffer.`
    : `${element} cannot bend without also shearing across its thickness, and a thin plate resists that false shear far more than bending.`;
  const advice = cure.cure ? "" : " It needs smaller cells, or MITC4.";
  return {
    code: inMembrane ? "membrane-locking" : "shear-locking",
    severity: "warning",
    message: `${inMembrane ? "Membrane" : "Shear"} locking makes the model ${tooStiff(ratio)}, measured against MITC4. ${cause}${advice}`,
    evidence: ratio,
    on: namesOf(sections),
    ...cure,
  };
}

function inMindlin(own: Solution, problem: Problem, measure: Measure): Diagnosis[] {
  const { mesh } = own;
  const sections = problem.sections.filter(isMindlin);
  if (sections.length === 0) return [];
  const freest = (section: Section): Section["element"] | undefined =>
    isMindlin(section) ? mindlinOf(section)?.free : undefined;
  // The quarters of a flat cell lie in one plane, and stiffen a curved shell as it does. Smaller cells follow the curve.
  const follows = problem.shells.length > 0 && problem.target === undefined && mesh.blocks[0].interpolation.order > 1;
  const found = follows
    ? againstCure(swapping(problem, sections, freest), measure)
    : measure(twinOf({ mesh, problem }));
  if (!found || !(found.ratio > LOCKED)) return [];
  // An explicit mesh keeps its nodes, and the best element for eight of them may lock too.
  const gain = mesh.nodeNumbers ? (measure({ mesh, problem: withElements(problem, freest) })?.ratio ?? 0) : found.ratio;
  const cure = Math.abs(Math.log(found.ratio / gain)) <= Math.log(LOCKED) ? swapping(problem, sections, freest) : {};
  return [locked(isInMembrane(own, found.twin, found.ratio), found.ratio, sections, cure)];
}

function inPlainMembranes(own: Solution, problem: Problem, measure: Measure): Diagnosis[] {
  if (!mayRemesh(own) || energyShares(own).membrane < 0.2) return [];
  const sections = problem.sections.filter(hasPlainMembrane);
  const cure = swapping(problem, sections, () => undefined);
  const found = againstCure(cure, measure);
  return found && found.ratio > LOCKED ? [locked(true, found.ratio, sections, cure)] : [];
}

function inLintri({ mesh }: Solution, problem: Problem, measure: Measure): Diagnosis[] {
  const on = namesOf(problem.sections.filter(({ element }) => element === "LINTRI"));
  if (on.length === 0) return [];
  const { ratio = 1 } =
    measure({ mesh, problem: withElements(problem, ({ name }) => (on.includes(name) ? "DKT" : undefined)) }) ?? {};
  const evidence = Math.max(ratio, 1 / ratio);
  if (!(evidence > STRAYS)) return [];
  const message =
    `LINTRI is about ${formatPercent(evidence - 1)} ${ratio > 1 ? "stiffer" : "softer"} than DKT on these cells. It fails the patch test, ` +
    "so its answer depends on the pattern of the triangles, and smaller ones may not mend it.";
  const cure = offer("Use DKT", () => withPlainElement(problem.model, on, "DKT"));
  return [{ code: "distorted-element", severity: "warning", message, evidence, on, ...cure }];
}

/** `problem` has the loads, which the shape of a mode has not. */
export function checkSurfaceLocking(own: Solution, problem: Problem, measure: Measure): Diagnosis[] {
  for (const check of surfaceMayLock(own) ? [inMindlin, inPlainMembranes, inLintri] : []) {
    const findings = check(own, problem, measure);
    if (findings.length > 0) return findings;
  }
  return [];
}
