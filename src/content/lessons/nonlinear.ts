import type { Lesson } from "./lesson.ts";

export const NONLINEAR_LESSONS: [string, Lesson][] = [];
