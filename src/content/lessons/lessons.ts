import { aeroelasticTailoring } from "./aeroelastic-tailoring.ts";
import { BASICS } from "./basics.ts";
import { DYNAMICS_LESSONS } from "./dynamics.ts";
import { hVersusP } from "./h-versus-p.ts";
import { harmonics } from "./harmonics.ts";
import type { Lesson } from "./lesson.ts";
import { NONLINEAR_LESSONS } from "./nonlinear.ts";
import { PITFALLS } from "./pitfalls.ts";
import { SCALAR_LESSONS } from "./scalar.ts";
import { vibration } from "./vibration.ts";

const WRITTEN: Record<string, Lesson> = { ...BASICS, ...PITFALLS, "h-versus-p": hVersusP };

/** In the order of a course. The id is in `#lesson=<id>`, which is promised for good. */
const IDS = [
  "first-model",
  "assembly",
  "shape-functions",
  "quadrature",
  "shear-locking",
  "beam-locking",
  "volumetric-locking",
  "hourglass",
  "plate-locking",
  "patch-test",
  "distortion",
  "stress-recovery",
  "convergence",
  "singularity",
  "h-versus-p",
  "sparse-solvers",
  "plane-or-axisymmetric",
];

export const LESSONS: ReadonlyMap<string, Lesson> = new Map([
  ...IDS.map((id): [string, Lesson] => [id, WRITTEN[id]]),
  ["harmonics", harmonics],
  ["vibration", vibration],
  ...DYNAMICS_LESSONS,
  ...SCALAR_LESSONS,
  ...NONLINEAR_LESSONS,
  ["aeroelastic-tailoring", aeroelasticTailoring],
]);
