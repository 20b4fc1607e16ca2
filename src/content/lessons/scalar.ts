import type { Lesson } from "./lesson.ts";

export const SCALAR_LESSONS: [string, Lesson][] = [];
