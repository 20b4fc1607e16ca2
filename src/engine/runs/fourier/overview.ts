import { toRadians } from "../../../model/geometry/vector.ts";
import { formatNumber, formatPercent } from "../../../model/numbers.ts";
import { type UnitSystem, unitLabel } from "../../../model/units.ts";
import type { Overview, Plot } from "../run.ts";
import type { Harmonics, Term } from "./harmonics.ts";
import { sumAt } from "./series.ts";
import type { Source } from "./sources.ts";
import { energyOf, loadError, type Truncation } from "./truncation.ts";
import { isTorsion } from "./waves.ts";

export interface FourierFigures {
  fourier: {
    /** The highest harmonic that is kept. */
    highest: number;
    /** Estimates of the shares of the answer that are left out: in the energy norm, and of the displacement. */
    truncation: { energy: number; displacement: number };
    /** For each load, the share of its L2 norm that is left out; null for one at a level. */
    loadErrors: (number | null)[];
    /** Those that are loaded, with each one's strain energy and its largest amplitude of displacement. */
    terms: { n: number; symmetric: boolean; energy: number; amplitude: number }[];
  };
}

const MOST_PLOTS = 3;
const PARTS: Record<number, string[]> = {
  1: [""],
  3: [", radial", ", axial", ", tangential"],
  6: [", radial", ", axial", ", hoop", ", shear ry", ", shear yθ", ", shear θr"],
};

/** The terms of each frame: all of them, and then each harmonic alone. Torsion has a frame of its own. */
export function framesOf(terms: Term[]): { name: string; terms: Term[] }[] {
  const nameOf = (term: Term): string => (isTorsion(term) ? "0, torsion" : String(term.n));
  const alone = [...new Set(terms.map(nameOf))].map((name) => ({
    name,
    terms: terms.filter((term) => nameOf(term) === name),
  }));
  return [{ name: "sum", terms }, ...alone];
}

/** A load beside its series, in the part and on the circle where it varies most. */
function plotOf({ item, circles, concentrated, quantity }: Source, highest: number, units: UnitSystem): Plot {
  let best = { circle: circles[0], part: 0, size: 0 };
  for (const circle of circles) {
    const { width, terms } = circle.series;
    const sizes = new Float64Array(width);
    for (let at = 2 * width; at < terms.length; at++) sizes[(at >> 1) % width] += terms[at] ** 2;
    for (const [part, size] of sizes.entries()) if (size > (1 + 1e-9) * best.size) best = { circle, part, size };
  }
  const [{ signal, series }, { part }] = [best.circle, best];
  const xs = Array.from({ length: 361 }, (_, degrees) => degrees);
  const parts = new Float64Array(series.width);
  const given = (degrees: number): number => {
    signal(toRadians(degrees), parts);
    return parts[part];
  };
  const unit = `${unitLabel(units, quantity)}${concentrated ? " per radian" : ""}`.trim();
  return {
    title: `${item.label}${PARTS[series.width][part]}${unit && `, ${unit}`}`,
    xLabel: "theta (°)",
    xs,
    series: [
      { label: "Series", values: xs.map((degrees) => sumAt(series, part, highest, toRadians(degrees))) },
      ...(concentrated ? [] : [{ label: "Given", values: xs.map(given), dashed: true }]),
    ],
  };
}

export function overviewOf({ sources, section }: Harmonics, truncation: Truncation): Overview {
  const { highest, terms, energy, displacement, complete } = truncation;
  const { units } = section.problem.model;
  const energyIn = (some: Term[]): number => some.reduce((sum, term) => sum + energyOf(term), 0);
  const shareOf = (some: Term[]): string => {
    const share = energyIn(some) / (energyIn(terms) || 1);
    return share > 0 && share < 1e-5 ? "< 0.001 %" : formatPercent(share);
  };
  const amplitudeOf = ([first, second]: Term[]): number =>
    first.recovery.displacements.reduce(
      (most, part, dof) => Math.max(most, Math.hypot(part, second?.recovery.displacements[dof] ?? 0)),
      0,
    );
  const errors = sources.map((source) => loadError(source, highest));
  const worst = Math.max(0, ...errors.map((error) => error ?? 0));
  const lost = (share: number): string => (complete ? "none" : `about ${formatPercent(share)}`);
  const length = unitLabel(units, "length");
  return {
    kind: "terms",
    balanced: true,
    headings: ["Harmonic", "Energy", length ? `Motion (${length})` : "Motion"],
    frames: framesOf(terms).map(({ name, terms: own }, frame) => ({
      cells: [name, shareOf(own), frame === 0 ? "" : formatNumber(amplitudeOf(own), 3)],
    })),
    facts: [
      ["Kept", `0 to ${highest}`],
      ["Load left out", errors.includes(null) ? "a spike has no end" : worst > 0 ? formatPercent(worst) : "none"],
      ["Stress left out", lost(energy)],
      ["Motion left out", lost(displacement)],
    ],
    plots: sources
      .filter(({ powers }) => powers.some((power, n) => n > 0 && power > 0))
      .slice(0, MOST_PLOTS)
      .map((source) => plotOf(source, highest, units)),
  };
}

export const figuresOf = (
  { loads }: Harmonics,
  { highest, terms, energy, displacement }: Truncation,
): FourierFigures => ({
  fourier: {
    highest,
    truncation: { energy, displacement },
    loadErrors: loads.map((source) => loadError(source, highest)),
    terms: terms.map((term) => ({
      n: term.n,
      symmetric: term.symmetric,
      energy: energyOf(term),
      amplitude: term.reach,
    })),
  },
});
