import type { Lesson } from "./lesson.ts";
import { weakForm } from "./weak-form.ts";

export const SCALAR_LESSONS: [string, Lesson][] = [["weak-form", weakForm]];
