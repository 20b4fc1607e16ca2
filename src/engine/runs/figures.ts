import type { DynamicsFigures, HarmonicFigures } from "./dynamics/report.ts";
import type { FourierFigures } from "./fourier/overview.ts";
import type { NonlinearFigures } from "./nonlinear/runs.ts";
import type { SteadyFigures } from "./scalar/steady.ts";
import type { TorsionFigures } from "./scalar/torsion.ts";
import type { TransientFigures } from "./scalar/transient.ts";
import type { WingFigures } from "./wing/overview.ts";

interface EigenFigures {
  /** In Hz, with the whole mass and the part of it that each mode moves along each axis. */
  frequencies: number[];
  mass: number;
  effectiveMasses: [x: number, y: number, ...z: number[]][];
  bucklingFactors: number[];
}

/** What the analyses other than linear statics add to a report. */
export type Figures = Partial<
  EigenFigures &
    Omit<DynamicsFigures, "history"> &
    HarmonicFigures &
    FourierFigures &
    NonlinearFigures &
    SteadyFigures &
    TorsionFigures &
    TransientFigures &
    WingFigures
>;
