import type { Example } from "../example.ts";

export const DYNAMICS_EXAMPLES: [string, Example][] = [];
