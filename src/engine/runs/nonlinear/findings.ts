// What a person should know of a path, and of each of its steps.
import { CATALOGUE, type ElementName } from "../../../model/catalogue/catalogue.ts";
import { withSetting } from "../../../model/edits/analysis.ts";
import { withPlainElement } from "../../../model/edits/cures.ts";
import type { FieldName } from "../../../model/fields.ts";
import { diagonal } from "../../../model/geometry/box.ts";
import { add, distance, norm, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { positionOf } from "../../analysis/selection.ts";
import type { Solution } from "../../analysis/solution.ts";
import { checkDeformation } from "../../checks/deformation.ts";
import { type Diagnosis, offer } from "../../checks/diagnosis.ts";
import { checkYield } from "../../checks/yield.ts";
import { THETA } from "../../elements/lines/theory.ts";
import { BeamResult } from "./line-results.ts";
import { criticalPointsOf } from "./overview.ts";
import type { Path, Step } from "./path.ts";
import { materialsOf, type Plan } from "./plan.ts";
import { largest } from "./vectors.ts";

/** A strain or a turn above which a model that takes it to be small is out by some per cent. */
const SMALL = 0.1;

const warn = (code: Diagnosis["code"], message: string, rest: Partial<Diagnosis> = {}): Diagnosis => ({
  code,
  severity: "warning",
  message,
  ...rest,
});

export function failureOf(problem: Problem, { steps, failure }: Path, plan: Plan): Diagnosis | undefined {
  if (!failure) return undefined;
  const { factor, time } = steps[steps.length - 1];
  const highest = Math.max(...steps.map((step) => step.factor));
  const isLocal = failure.cause.includes("internal modes");
  const mayArc = !isLocal && plan.isLarge && !plan.byArcLength && !plan.isViscous;
  const overload = `The load may be more than it can carry${mayArc ? "; arc length can follow it past a limit point" : ""}.`;
  const message = [
    `There is no answer: the analysis stopped at ${formatPercent(factor)} of the load${plan.isViscous ? `, after ${formatNumber(time)} s` : ""}, where ${failure.cause}.`,
    highest > factor + 0.005 ? `The most that it carried was ${formatPercent(highest)}.` : "",
    isLocal ? "Other elements, or smaller ones, may get further." : highest < 1 ? overload : "",
    steps.length > 1 ? `Frames 1 to ${steps.length} are the steps that converged.` : "",
  ]
    .filter(Boolean)
    .join(" ");
  const cure = mayArc && offer("Use arc length", () => withSetting(problem.model, "control", "arc-length"));
  return { code: "not-converged", severity: "error", message, evidence: factor, ...cure };
}

function checkStability({ steps }: Path, frame: number, plan: Plan): Diagnosis[] {
  const fork = criticalPointsOf(steps).find((point) => point.kind === "bifurcation" && point.frame <= frame + 1);
  if (fork) {
    const message = `A bifurcation was passed at a load factor of ${formatNumber(fork.loadFactor, 3)}. The real part would buckle or neck there, and leave this path. Give it a small imperfection, or a small load to the side.`;
    return [warn("unstable", message, { evidence: fork.loadFactor })];
  }
  if (!plan.isLarge || steps[frame].negatives === 0) return [];
  return [
    warn(
      "unstable",
      "This step lies beyond a limit point. It is in balance, but a real part under this load would snap away from it.",
    ),
  ];
}

/** The element with the same nodes that does not lock, if there is one. */
const UNLOCKED: Partial<Record<ElementName, ElementName>> = {
  Q4: "Q4-bbar",
  Q8: "Q8-reduced",
  Q9: "Q9-bbar",
  T3: "T6",
  Hex8: "Hex8-bbar",
  Hex20: "Hex20-reduced",
  Tet4: "Tet10",
  Wedge6: "Wedge15",
};

/** Flow keeps the volume, whatever Poisson's ratio is, so a linear solve cannot show this locking. */
function checkFlowLocking({ physics, sections, model }: Problem, { plastic }: Step): Diagnosis[] {
  const locked = sections.find(({ element, material, quadrature }, block) => {
    const { order, points } = CATALOGUE[element];
    // Quadratic elements lock only once the flow is many times the elastic strain.
    const harmless = order === 1 ? 0 : (5 * (material.yield ?? 0)) / material.E;
    const flows = material.law === "power-law" || largest(plastic[block]) > harmless;
    return flows && physics !== "plane-stress" && UNLOCKED[element] && (quadrature ?? points) >= points;
  });
  const better = locked && UNLOCKED[locked.element];
  if (!locked || !better) return [];
  const message = `${quote(locked.name)} flows at constant volume, which ${locked.element} can hardly do. It may be too stiff, and carry loads that the real part could not.`;
  return [
    warn("volumetric-locking", message, {
      on: [locked.name],
      ...offer(`Use ${better}`, () => withPlainElement(model, [locked.name], better)),
    }),
  ];
}

/** What stays as it was drawn, although the model has moved far. */
function checkUnturned({ problem, mesh, discretization, displacements: u }: Solution): Diagnosis[] {
  const shift = (node: number): Vec => discretization.translation(u, node);
  const hasTurned = (from: number, to: number): boolean => {
    const drawn = subtract(positionOf(mesh, to), positionOf(mesh, from));
    return norm(drawn) > 0 && distance(unit(drawn), unit(add(drawn, subtract(shift(to), shift(from))))) > SMALL;
  };
  const spring = discretization.springs.findIndex(({ dofs }) => hasTurned(dofs[0][0], dofs[dofs.length - 1][0]));
  const messages = [
    spring >= 0 &&
      `${problem.springs[spring].item.label} has turned, and still acts in the directions in which it was drawn. Use a bar in its place.`,
    mesh.ties?.some(({ follows: [[from], [to]] }) => hasTurned(from, to)) &&
      "A bar with inner nodes has turned far, and those are held in line only across its drawn direction. Use one two-node bar for each curve.",
    problem.loads.some(({ type }) => type === "spin") &&
      largest(u) > 0.02 * diagonal(problem.box) &&
      "The spin pulls each place as hard as it does in the drawing, and not harder as that place moves out.",
  ];
  return messages.flatMap((message) => (message ? warn("not-modelled", message) : []));
}

function checkBeams({ members }: Solution): Diagnosis[] {
  const bent = members.lines.find(
    (line) => line instanceof BeamResult && [THETA, 3 + THETA].some((k) => Math.abs(line.state.motion[k]) > 3 * SMALL),
  );
  if (!bent) return [];
  const { curve } = bent.line.cell;
  return [
    warn(
      "not-converged",
      `An element of ${quote(curve)} bends too far for its length. Give the member more divisions.`,
      { on: [curve] },
    ),
  ];
}

/** St Venant and Kirchhoff's material is Hooke's only while strains are small, and it gives way in compression. */
function checkStrains({ problem, members }: Solution, { states }: Step): Diagnosis[] {
  const n = problem.dimension === 3 ? 6 : 4;
  const inRegions = problem.sections.filter(({ material }, block) => {
    const strains = material.law ? [] : states[block].filter((_, k) => k % (2 * n) >= n);
    return strains.filter((strain) => Math.abs(strain) > SMALL).length > (0.02 * strains.length) / n;
  });
  const inMembers = members.lines.filter((result) => {
    const { element } = result.line;
    return (
      !element.member.material.law && Math.abs(result.resultantsAt(0.5)[0]) > SMALL * element.rigidity("stretch", 0.5)
    );
  });
  const [name] = [...inRegions.map((section) => section.name), ...inMembers.map(({ line }) => line.cell.curve)];
  if (name === undefined) return [];
  const message = `${quote(name)} strains by over ${formatPercent(SMALL)}. A linear elastic material may turn by any angle, but holds only for small strains. Give it another law.`;
  return [warn("large-deformation", message, { on: [name] })];
}

export function checkStep(solution: Solution, path: Path, frame: number, plan: Plan, field: FieldName): Diagnosis[] {
  const { problem } = solution;
  const step = path.steps[frame];
  const enlarge = offer("Make the displacement large", () => withSetting(problem.model, "displacement", "large"));
  const hasOwnEnergy = materialsOf(problem).some(({ law }) => law === "neo-hookean" || law === "power-law");
  return [
    ...checkStability(path, frame, plan),
    ...checkFlowLocking(problem, step),
    ...(plan.isLarge
      ? [...checkStrains(solution, step), ...checkBeams(solution), ...checkUnturned(solution)]
      : checkDeformation(solution).map((finding) => ({ ...finding, ...enlarge }))),
    ...checkYield(solution),
    ...(field === "energy" && hasOwnEnergy
      ? [
          warn(
            "not-modelled",
            "This is the energy that a linear elastic material would hold under these stresses, and not that of its own law.",
          ),
        ]
      : []),
  ];
}
