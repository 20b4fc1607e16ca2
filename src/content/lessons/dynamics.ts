import type { Lesson } from "./lesson.ts";
import { timeStepping } from "./time-stepping.ts";

export const DYNAMICS_LESSONS: [string, Lesson][] = [["time-stepping", timeStepping]];
