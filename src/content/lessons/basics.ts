import type { Lesson } from "./lesson.ts";

export const BASICS: Record<string, Lesson> = {};
