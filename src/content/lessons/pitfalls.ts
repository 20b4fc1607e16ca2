import type { Lesson } from "./lesson.ts";

export const PITFALLS: Record<string, Lesson> = {};
