import { BASICS } from "./basics.ts";
import type { Lesson } from "./lesson.ts";
import { PITFALLS } from "./pitfalls.ts";

const WRITTEN = { ...BASICS, ...PITFALLS };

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
  "patch-test",
  "distortion",
  "stress-recovery",
  "convergence",
  "singularity",
  "sparse-solvers",
  "plane-or-axisymmetric",
];

export const LESSONS: ReadonlyMap<string, Lesson> = new Map(
  IDS.flatMap((id) => (WRITTEN[id] ? [[id, WRITTEN[id]]] : [])),
);
