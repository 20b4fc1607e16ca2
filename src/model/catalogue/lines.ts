// Bars and beams.
import type { LineEntry } from "./entries.ts";
import { LINE_FAMILIES, type OfOrder } from "./families.ts";

const LINE_ENTRIES = {
  truss: { title: "Bar", nodes: 2, theory: "bar" },
  truss3: { title: "Three-node bar", nodes: 3, theory: "bar" },
  beam: { title: "Euler-Bernoulli beam", nodes: 2, theory: "euler-bernoulli" },
  "beam-kirchhoff": { title: "Discrete-Kirchhoff beam", nodes: 2, theory: "discrete-kirchhoff" },
  timoshenko2: {
    title: "Linear, full integration",
    nodes: 2,
    theory: "timoshenko",
    fails: ["bending patch", "slender"],
  },
  "timoshenko2-selective": { title: "Linear, selective", nodes: 2, theory: "timoshenko", selective: true },
  timoshenko3: { title: "Quadratic, full integration", nodes: 3, theory: "timoshenko", fails: ["slender"] },
  "timoshenko3-selective": { title: "Quadratic, selective", nodes: 3, theory: "timoshenko", selective: true },
} satisfies Record<string, LineEntry>;

export type LineElementName = keyof typeof LINE_ENTRIES | OfOrder<"truss-p" | "beam-p">;
export const LINE_CATALOGUE: Record<LineElementName, LineEntry> = { ...LINE_ENTRIES, ...LINE_FAMILIES };
export const LINE_ELEMENT_NAMES = [...Object.keys(LINE_ENTRIES), "truss-p", "beam-p"] as LineElementName[];

export const isBar = (element: LineElementName): boolean => LINE_CATALOGUE[element].theory === "bar";
