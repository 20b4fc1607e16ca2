import type { Example } from "../example.ts";

export const SCALAR_EXAMPLES: [string, Example][] = [];
