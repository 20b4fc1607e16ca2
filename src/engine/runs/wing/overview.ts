// What a person and a program are told of a wing.
import { vectorOf } from "../../../model/geometry/vector.ts";
import { formatNumber, formatPoint, roundTo, tidy } from "../../../model/numbers.ts";
import { formatQuantity } from "../../../model/units.ts";
import type { Overview, Plot } from "../run.ts";
import type { Divergence } from "./divergence.ts";
import type { Stability, Swing } from "./flutter.ts";
import { areaOf } from "./lattice.ts";
import { placeOn } from "./planform.ts";
import { speedText, speedUnit } from "./speeds.ts";
import type { Equilibrium } from "./steady.ts";
import type { Wing } from "./wing.ts";

/** All that is found of a wing. */
export interface Outlook extends Stability {
  /** Of the natural modes, with no air, in Hz. */
  frequencies: number[];
  /** Δcp on each box of a rigid wing, per radian. */
  rigid: Float64Array;
  /** None at or above the divergence speed. */
  steady?: Equilibrium;
  divergence?: Divergence;
}

export type Case = "Steady" | "Flutter" | "Divergence";

export interface WingFigures {
  /** null where there is none. */
  divergenceSpeed: number | null;
  flutterSpeed: number | null;
  wing: {
    /** What each frame shows. */
    cases: string[];
    /** null at or above the divergence speed. */
    lift: number | null;
    /** A rigid wing's dCL/dα, per radian. */
    liftSlope: number;
    flutterFrequency: number | null;
    /** Each mode's branch of the k-method. */
    branches: { speeds: number[]; frequencies: number[]; g: number[] }[];
  };
}

/** The plots go this far beyond the first instability, and have at most so many curves. */
const [REACH, MOST_CURVES] = [1.5, 5];
/** A heavily damped branch leaves the plot here, or it would flatten those that matter. */
const MOST_G = 0.6;

const liftOf = ({ lattice }: Wing, pressures: Float64Array): number =>
  lattice.boxes.reduce((sum, { area }, i) => sum + area * pressures[i], 0);

/** The first is what the wing does at the air's own speed. */
export const casesOf = ({ steady, flutter, divergence }: Outlook): Case[] => [
  steady ? "Steady" : "Divergence",
  ...(flutter ? (["Flutter"] as const) : []),
  ...(steady && divergence?.isReal ? (["Divergence"] as const) : []),
];

function plotsOf(wing: Wing, { branches, flutter, divergence }: Outlook): Plot[] {
  const { units } = wing.job.problem.model;
  const { unit, size } = speedUnit(units);
  const fastest = Math.max(...branches[0].map((swing) => swing?.speed ?? 0));
  const top = REACH * (flutter?.speed ?? (divergence?.isReal ? divergence.speed : fastest / REACH));
  const curves = branches
    .map((swings, mode) => ({ mode, swings: swings.map((swing) => (swing && swing.speed <= top ? swing : undefined)) }))
    .filter(({ mode, swings }) => swings.some(Boolean) && (mode < MOST_CURVES - 1 || mode === flutter?.branch));
  // Each branch has speeds of its own, which may turn back. A point that is left out breaks its line.
  const points = curves.flatMap(({ mode, swings }) =>
    swings.flatMap((swing, i) =>
      swing || swings[i - 1] ? [{ mode, swing, speed: (swing ?? swings[i - 1])?.speed ?? 0 }] : [],
    ),
  );
  const plot = (title: string, read: (swing: Swing) => number | null, level?: number): Plot => ({
    title,
    xLabel: unit ? `Speed (${unit})` : "Speed",
    xs: [...points.map(({ speed }) => speed / size), 0, top / size],
    apart: true,
    series: [
      ...curves.map(({ mode }) => ({
        label: `Mode ${mode + 1}`,
        values: [...points.map((point) => (point.mode === mode && point.swing ? read(point.swing) : null)), null, null],
      })),
      ...(level === undefined
        ? []
        : [{ label: "Limit", values: [...points.map(() => null), level, level], dashed: true }]),
    ],
  });
  return [
    plot("V-g: damping needed", ({ g }) => (Math.abs(g) <= MOST_G ? g : null), wing.damping),
    plot(units === "none" ? "V-f: frequency" : "V-f: frequency (Hz)", ({ frequency }) => frequency),
  ];
}

function headingOf({ planform: { downstream } }: Wing): string {
  const axis = downstream.findIndex((part) => Math.abs(part) > 1 - 1e-9);
  return axis < 0
    ? formatPoint(vectorOf(3, (k) => roundTo(downstream[k], 1e-3)))
    : `${downstream[axis] > 0 ? "+" : "−"}${"xyz"[axis]}`;
}

export function overviewOf(wing: Wing, outlook: Outlook): Overview {
  const { steady, flutter, divergence, rigid } = outlook;
  const { planform } = wing;
  const { units } = wing.job.problem.model;
  const { unit, size } = speedUnit(units);
  const speeds = {
    Steady: wing.speed,
    Flutter: flutter?.speed,
    Divergence: divergence?.isReal ? divergence.speed : undefined,
  };
  const text = (speed?: number): string => (speed === undefined ? "none" : speedText(speed, units));
  const rigidLift = (liftOf(wing, rigid) * wing.incidence * wing.density * wing.speed ** 2) / 2;
  const arrows = [0.2, 0.5, 0.8].map((share) => placeOn(planform, share * planform.setback, share * planform.span));
  return {
    kind: "cases",
    balanced: true,
    headings: ["Case", "Speed"],
    frames: casesOf(outlook).map((name) => ({
      cells: [name, text(speeds[name])],
      ...(name !== "Steady" && { shape: true }),
      ...((name === "Steady" ? wing.speed >= (flutter?.speed ?? Infinity) : name === "Divergence" && !steady) && {
        flag: name === "Steady" ? "unstable" : "passed",
      }),
    })),
    facts: [
      ["Divergence speed", text(speeds.Divergence)],
      ["Flutter speed", `${flutter?.isBound ? "below " : ""}${text(speeds.Flutter)}`],
      ...(flutter
        ? [
            ["Flutter frequency", `${formatNumber(flutter.frequency)}${units === "none" ? "" : " Hz"}`] as [
              string,
              string,
            ],
          ]
        : []),
      ["Lift", steady ? formatQuantity(liftOf(wing, steady.pressures), units, "force") : "no steady state"],
      ["Lift if rigid", formatQuantity(rigidLift, units, "force")],
      ["Airflow", `along ${headingOf(wing)}`],
    ],
    plots: plotsOf(wing, outlook),
    wind: {
      at: arrows,
      direction: planform.downstream,
      unit,
      divergence: speeds.Divergence && speeds.Divergence / size,
      flutter: speeds.Flutter && speeds.Flutter / size,
    },
  };
}

export function figuresOf(wing: Wing, outlook: Outlook): WingFigures & { frequencies: number[] } {
  const { steady, flutter, divergence, rigid, branches, frequencies } = outlook;
  return {
    frequencies,
    divergenceSpeed: divergence?.isReal ? divergence.speed : null,
    flutterSpeed: flutter?.speed ?? null,
    wing: {
      cases: casesOf(outlook).map((name) => name.toLowerCase()),
      lift: steady ? liftOf(wing, steady.pressures) : null,
      liftSlope: liftOf(wing, rigid) / areaOf(wing.lattice),
      flutterFrequency: flutter?.frequency ?? null,
      branches: branches.map((swings) => {
        const column = (key: keyof Swing): number[] => swings.flatMap((swing) => (swing ? [tidy(swing[key], 6)] : []));
        return { speeds: column("speed"), frequencies: column("frequency"), g: column("g") };
      }),
    },
  };
}
