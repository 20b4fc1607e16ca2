import type { Lesson } from "./lesson.ts";

export const DYNAMICS_LESSONS: [string, Lesson][] = [];
