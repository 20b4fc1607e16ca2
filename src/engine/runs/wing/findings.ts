// Where a wing is unstable, or beyond this theory.
import { withSetting } from "../../../model/edits/analysis.ts";
import type { FieldName } from "../../../model/fields.ts";
import { toDegrees } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { DIMENSIONS, systemUnitSize } from "../../../model/units.ts";
import type { Solution } from "../../analysis/solution.ts";
import { type Diagnosis, offer } from "../../checks/diagnosis.ts";
import { checksOf } from "../dynamics/report.ts";
import type { Outlook } from "./overview.ts";
import { speedText } from "./speeds.ts";
import type { Wing } from "./wing.ts";

/** In m/s, at sea level. At Mach 0.3 compressibility adds 5 % to the lift. */
const [SOUND, INCOMPRESSIBLE] = [340.3, 0.3];
/** In degrees. A thin plate's flow leaves it at about this incidence. */
const STALL = 10;
/** The share of a flutter's strain energy that the last mode may have. */
const LAST_MODE = 0.02;
const [FEWEST_MODES, FEWEST_UNKNOWNS] = [4, 50];

const warning = (code: Diagnosis["code"], message: string, evidence?: number): Diagnosis => ({
  code,
  severity: "warning",
  message,
  ...(evidence !== undefined && { evidence }),
});

function checkStability({ speed, job }: Wing, { divergence, flutter, steady }: Outlook): Diagnosis[] {
  const text = (value: number): string => speedText(value, job.problem.model.units);
  const findings: Diagnosis[] = [];
  if (divergence && !steady) {
    const message = `The wing diverges at ${text(divergence.speed)}, and the air's speed is ${text(speed)}: the lift that a twist adds twists it further. It has no steady state, so only the shape in which it gives way is shown.`;
    findings.push(warning("divergence", message, speed / divergence.speed));
  }
  if (flutter && speed >= flutter.speed) {
    const message = `The wing flutters from ${text(flutter.speed)}, and the air's speed is ${text(speed)}. Any disturbance grows${steady ? ", so it would not stay in its steady state" : ""}.`;
    findings.push(warning("flutter", message, speed / flutter.speed));
  }
  if (divergence && !divergence.isReal && divergence.speed < (flutter?.speed ?? Infinity)) {
    const message = `There is a root of divergence at ${text(divergence.speed)}, which cannot be told from an artefact of the mesh and the lattice. It is real if it stays there when both are refined.`;
    findings.push(warning("not-converged", message));
  }
  if (flutter?.isBound) {
    const message = `Flutter starts below ${text(flutter.speed)}, in a swing that is too quick for this lattice. Use more boxes along the chord.`;
    findings.push(warning("not-converged", message));
  }
  return findings;
}

function checkMach({ speed, job }: Wing, { divergence, flutter }: Outlook): Diagnosis[] {
  const { units } = job.problem.model;
  if (units === "none") return [];
  const machOf = (value: number): number => (value * systemUnitSize(units, DIMENSIONS.speed)) / SOUND;
  const [first] = [
    { name: "The divergence speed", speed: divergence?.isReal ? divergence.speed : Infinity },
    { name: "The flutter speed", speed: flutter?.speed ?? Infinity },
  ].sort((a, b) => a.speed - b.speed);
  const fast = [{ name: "The air's speed", speed }, first].find(
    (each) => Number.isFinite(each.speed) && machOf(each.speed) > INCOMPRESSIBLE,
  );
  if (!fast) return [];
  const mach = machOf(fast.speed);
  const message = `${fast.name} is Mach ${formatNumber(mach, 2)} at sea level, and this flow is incompressible. Above Mach ${INCOMPRESSIBLE} a real wing has more lift, and is unstable at other speeds.`;
  return [warning("not-modelled", message, mach)];
}

function checkModes({ job: { problem } }: Wing, { flutter, frequencies: { length } }: Outlook): Diagnosis[] {
  const energies = flutter?.parts.re.map((re, j) => re ** 2 + flutter.parts.im[j] ** 2) ?? new Float64Array();
  const share = flutter ? energies[length - 1] / energies.reduce((sum, each) => sum + each) : 0;
  if (length >= FEWEST_MODES && share <= LAST_MODE) return [];
  const message =
    length < FEWEST_MODES
      ? `Flutter joins bending to twisting, and with fewer than ${FEWEST_MODES} modes it may be missed or misplaced.`
      : `The last of the ${length} modes has ${formatPercent(share)} of the flutter's energy, so those that are left out may change its speed.`;
  const count = Math.min(LIMITS.flutterModes, Math.max(10, 2 * length));
  const cure = count > length ? offer(`Use ${count} modes`, () => withSetting(problem.model, "count", count)) : {};
  return [{ ...warning("few-modes", message), ...cure }];
}

function checkLattice({ lattice: { chordwise, spanwise } }: Wing): Diagnosis[] {
  if (chordwise >= 4 && spanwise >= 8) return [];
  const message = `A lattice of ${chordwise} × ${spanwise} boxes is too coarse to trust. Use at least 4 along the chord and 8 along the span.`;
  return [warning("not-converged", message)];
}

/** The error estimate compares neighbours, and a handful of cells has too few of them. */
function checkUnknowns({ prepared: { constraints } }: Wing): Diagnosis[] {
  if (constraints.unknownCount >= FEWEST_UNKNOWNS) return [];
  const message = `A mesh of ${constraints.unknownCount} unknowns is too coarse to bend and twist as a wing does. Use smaller elements.`;
  return [warning("not-converged", message)];
}

/** What holds whichever case is shown. */
export const checkWing = (wing: Wing, outlook: Outlook): Diagnosis[] =>
  [checkStability, checkMach, checkModes, checkLattice, checkUnknowns].flatMap((check) => check(wing, outlook));

export function checkSteady(
  { speed }: Wing,
  incidences: Float64Array,
  solution: Solution,
  field: FieldName,
): Diagnosis[] {
  const steepest = toDegrees(incidences.reduce((most, each) => Math.max(most, Math.abs(each)), 0));
  const stall = `The air meets the wing at up to ${formatNumber(steepest, 3)}°, and this flow never stalls. Beyond about ${STALL}° a real one has less lift.`;
  return [
    ...(steepest > STALL + 1e-9 && speed > 0 ? [warning("not-modelled", stall, steepest)] : []),
    // The cure of statics divides the loads, and the air is not among them.
    ...checksOf(solution, field).map(({ cure, cured, ...finding }) =>
      finding.code === "large-deformation"
        ? {
            ...finding,
            message: `${finding.message.replace(/ Check the loads.*/, "")} Lower the speed or the incidence.`,
          }
        : { ...finding, ...(cured && { cure, cured }) },
    ),
  ];
}
