import type { Example } from "../example.ts";

export const NONLINEAR_EXAMPLES: [string, Example][] = [];
