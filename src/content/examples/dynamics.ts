import type { Example } from "../example.ts";
import shaken from "./shaken-frame.json" with { type: "json" };
import struck from "./struck-bar.json" with { type: "json" };
import sudden from "./sudden-load.json" with { type: "json" };

export const DYNAMICS_EXAMPLES: [string, Example][] = [
  ["sudden-load", { model: sudden, summary: "Dynamics: twice the static sag", view: "field=uy&extremes=0" }],
  [
    "struck-bar",
    { model: struck, summary: "A stress wave, step by step", view: "field=sxx&mesh=0&extremes=0&frame=40" },
  ],
  [
    "shaken-frame",
    { model: shaken, summary: "Harmonic response and resonance", view: "field=u&extremes=0&view=-5,-3.5,13,11" },
  ],
];
