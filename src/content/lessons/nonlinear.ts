import type { Lesson } from "./lesson.ts";
import { newton } from "./newton.ts";

export const NONLINEAR_LESSONS: [string, Lesson][] = [["newton", newton]];
