import { beamLocking } from "./beam-locking.ts";
import { distortion } from "./distortion.ts";
import { hourglass } from "./hourglass.ts";
import type { Lesson } from "./lesson.ts";
import { patchTest } from "./patch-test.ts";
import { plateLocking } from "./plate-locking.ts";
import { shearLocking } from "./shear-locking.ts";
import { singularity } from "./singularity.ts";
import { volumetricLocking } from "./volumetric-locking.ts";

export const PITFALLS: Record<string, Lesson> = {
  "shear-locking": shearLocking,
  "beam-locking": beamLocking,
  "plate-locking": plateLocking,
  "volumetric-locking": volumetricLocking,
  hourglass,
  "patch-test": patchTest,
  distortion,
  singularity,
};
