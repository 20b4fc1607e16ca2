import type { Lesson } from "./lesson.ts";
import { compare, elements, values, views } from "./models/pitfall-controls.ts";
import { RUBBER_PLUG, RUBBER_TUBE } from "./models/pitfall-models.ts";
import { RUBBER_BALL } from "./models/pitfall-solids.ts";

const POISSON = values("Poisson's ratio ν", "nu", 0.4999, 0.499, 0.49, 0.3);

export const volumetricLocking: Lesson = {
  title: "Volumetric locking",
  summary: "Why rubber freezes a mesh, and why its pressure turns into a checkerboard",
  models: { tube: RUBBER_TUBE, plug: RUBBER_PLUG, ball: RUBBER_BALL },
  steps: [
    {
      title: "A tube that will not swell",
      model: "tube",
      change: { set: { nu: 0.3 } },
      view: "field=u&extremes=0",
      text: "Pressure swells a long tube, of which this is a quarter. Lamé's solution moves the bore by {{exact bore}}.\n\nWith ν = {{parameter nu}}, these Q4 elements find **{{share bore}}** of that.",
      controls: [POISSON],
      question: {
        ask: "Rubber hardly changes its volume. What does the mesh find at ν = 0.4999?",
        choices: ["Much the same share", "About half", "Almost nothing"],
        answer: 2,
        reveal: "Near one half, the real tube swells as freely as before, but the mesh **locks**.",
        after: { change: { set: { nu: 0.4999 } }, view: "compare=element:Q4;element:Q9-bbar,label:Converged" },
      },
    },
    {
      title: "The cliff at one half",
      model: "tube",
      view: "sweep=probe:bore,over:nu,values:0.3 0.35 0.4 0.45 0.47 0.48 0.49 0.495 0.499 0.4999,elements:Q4,share:1",
      text: "The bulk modulus $K$ resists a change of volume, and grows without limit:\n\n$$K = \\frac{E}{3(1-2\\nu)}$$\n\nAny volume change that the mesh cannot avoid becomes very costly. Refining helps slowly: with {{parameter n}} elements each way, the last point is at **{{share bore}}**.",
      controls: [values("Elements each way", "n", 6, 12, 24)],
    },
    {
      title: "Too many constraints",
      model: "tube",
      view: "field=p&averaged=0",
      text: "Each Q4 brings about **two** unknowns to a mesh, but keeping its volume throughout takes **three** conditions. It can hardly move.\n\nThe pressure shows the struggle:\n\n$$p = -K(\\varepsilon_{xx} + \\varepsilon_{yy})$$\n\nIt should be uniform. It runs from {{min}} to {{max}}, under a load of 1 MPa.",
      controls: [POISSON],
    },
    {
      title: "Ask for less",
      model: "tube",
      view: `field=u&extremes=0&${compare("Q4", "Q4-bbar", "Q8", "Q8-reduced")}`,
      text: "**Q4-bbar** keeps only each element's total volume: one condition for two unknowns, as in the real material.\n\nHigher order is not enough. **Q8** still loses a fifth at ν = 0.4999. **Q8-reduced** checks the volume at four points instead of nine, and does not lock.",
      controls: [POISSON],
    },
    {
      title: "The checkerboard",
      model: "plug",
      view: "field=p&averaged=0&deformation=0&extremes=0",
      text: "Now rubber is bonded into a channel, and its top is dragged to the right. It should be squeezed at the top right, and stretched at the top left. Q4-bbar has one pressure in each element.",
      controls: [values("Poisson's ratio ν", "nu", 0.4999, 0.499)],
      question: {
        ask: "Q4-bbar cured the tube. Can you trust its pressure here?",
        choices: ["Yes", "No"],
        answer: 1,
        reveal:
          "A **checkerboard**, from {{min}} to {{max}}. Alternating pressures cancel at every inner node, so no node can move to relieve them. This one pattern is still locked.",
      },
    },
    {
      title: "A pressure to trust",
      model: "plug",
      change: { element: "Q9-bbar" },
      view: "field=p&averaged=0&deformation=0&extremes=0",
      text: "**Q9-bbar** has nine nodes and a linear pressure. Every pattern of pressure but a uniform one pushes on some inner node, so none can hide: it meets the *inf-sup condition*.\n\nThe price is over four times the unknowns. When ν nears one half, always look at the pressure unaveraged.",
      controls: [
        elements("Q9-bbar", "Q4-bbar", "Q4"),
        views("Pressure", { "In each element": "averaged=0", Averaged: "averaged=1" }),
      ],
    },
    {
      title: "In three dimensions",
      model: "ball",
      view: `field=u&extremes=0&eye=235,-20&${compare("Hex8", "Tet4", "Hex8-bbar", "Hex20-reduced")}`,
      text: "This is an eighth of a hollow rubber ball. Each brick brings about **three** unknowns, and **Hex8** checks its volume at **eight** points. It finds **{{share bore}}** of Lamé's swelling.\n\n**Tet4** has one condition in each element, but six elements to a brick. **Hex8-bbar** has one to a brick, and is free.",
      controls: [POISSON],
    },
  ],
};
