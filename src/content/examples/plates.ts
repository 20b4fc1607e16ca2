import type { Example } from "../example.ts";
import panel from "./composite-panel.json" with { type: "json" };
import roof from "./roof.json" with { type: "json" };
import slab from "./slab.json" with { type: "json" };
import wing from "./wing.json" with { type: "json" };

export const PLATE_EXAMPLES: [string, Example][] = [
  ["slab", { model: slab, summary: "Moments in a concrete floor", view: "field=mxx&eye=25,38" }],
  ["roof", { model: roof, summary: "A shell, against a benchmark", view: "field=uy&eye=42,32&extremes=0" }],
  ["composite-panel", { model: panel, summary: "A laminate warps as it cools", view: "field=uz&eye=30,28&extremes=0" }],
  ["wing", { model: wing, summary: "Lift, divergence and flutter", view: "field=uz&eye=30,28&extremes=0" }],
];
