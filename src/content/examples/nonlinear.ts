import type { Example } from "../example.ts";
import elastica from "./elastica.json" with { type: "json" };
import rubber from "./rubber-sheet.json" with { type: "json" };
import arch from "./snap-through.json" with { type: "json" };

export const NONLINEAR_EXAMPLES: [string, Example][] = [
  ["snap-through", { model: arch, summary: "Limit points, by arc length", view: "field=u&extremes=0" }],
  ["elastica", { model: elastica, summary: "Large displacement", view: "field=u&extremes=0&view=-120,-520,700,110" }],
  ["rubber-sheet", { model: rubber, summary: "Large strain", view: "view=-42,-15,152,60" }],
];
