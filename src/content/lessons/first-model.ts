import type { Lesson } from "./lesson.ts";
import { HEADER, line, rectangle, STEEL } from "./models/classics.ts";

const plain = rectangle(160, 40, { element: "T6", thickness: 5 });

const strap = {
  ...plain,
  title: "A strap in tension",
  parameters: { F: { value: 10, min: 1, max: 20 }, E: { value: 200, min: 70, max: 200 } },
  materials: { steel: { E: "E * 1 GPa", nu: 0.3 } },
  supports: [
    { on: ["left"], ux: 0 },
    { on: ["A"], uy: 0 },
  ],
  loads: [{ type: "force", on: ["right"], value: ["F * 1 kN", 0] }],
  mesh: { size: 10 },
  probes: {
    stretch: { at: "C", field: "ux", exact: "F * 160 / (E * 40 * 5)" },
    stress: { at: [80, 20], field: "sxx", exact: "1000 * F / (40 * 5)" },
  },
};

const drilled = {
  ...strap,
  title: "The strap, drilled",
  parameters: { ...strap.parameters, d: { value: 20, min: 4, max: 30 } },
  points: { ...plain.points, O: [80, 20] },
  curves: { ...plain.curves, hole: { type: "circle", center: "O", radius: "d/2" } },
  regions: { part: { ...plain.regions.part, holes: [["hole"]] } },
  probes: { peak: { at: [80, "20 + d/2"], field: "sxx" } },
};

const cells = (...boundary: string[]) => ({
  boundary,
  material: "steel",
  thickness: 5,
  element: "T3",
  grid: ["n", "n"],
});

// On grids, because a free mesh is always fine round a hole.
const quarter = {
  ...HEADER,
  title: "A quarter of the drilled strap",
  parameters: { n: { value: 2, min: 2, max: 24 } },
  points: {
    A: [10, 0],
    B: [20, 0],
    C: [80, 0],
    D: [80, 20],
    E: [20, 20],
    F: [0, 20],
    G: [0, 10],
    H: ["sqrt(50)", "sqrt(50)"],
  },
  curves: {
    AB: line("A", "B"),
    BC: line("B", "C"),
    CD: line("C", "D"),
    DE: line("D", "E"),
    EF: line("E", "F"),
    GF: line("G", "F"),
    BE: line("B", "E"),
    HE: line("H", "E"),
    AH: { type: "arc", from: "A", to: "H", sweep: 45 },
    HG: { type: "arc", from: "H", to: "G", sweep: 45 },
  },
  regions: {
    neck: cells("HE", "EF", "GF", "HG"),
    shoulder: cells("AB", "BE", "HE", "AH"),
    shank: cells("BC", "CD", "DE", "BE"),
  },
  materials: STEEL,
  supports: [{ on: ["AB", "BC", "GF"], symmetry: true }],
  loads: [{ type: "traction", on: ["CD"], value: [50, 0] }],
  probes: { peak: { at: "G", field: "sxx" } },
};

export const firstModel: Lesson = {
  title: "Your first model",
  summary: "Build it, check it by hand, then ask what a hand cannot answer",
  models: { strap, drilled, quarter },
  steps: [
    {
      title: "Start with an answer that you know",
      text: String.raw`A model is a **shape**, a **material**, **supports** and **loads**. This steel strap is 160 mm long and 40 × 5 mm in section.

$$\delta = \frac{FL}{EA}$$

By hand it stretches {{exact stretch}}. The triangles, its *finite elements*, give **{{probe stretch}}**. The drawing exaggerates the motion.`,
      model: "strap",
      view: "field=ux",
      controls: [{ label: "Force, kN", parameter: "F" }],
    },
    {
      title: "Change the material",
      text: "The colours now show the stress along the strap. It is **{{probe stress}}** everywhere, while the end moves {{probe stretch}}.",
      model: "strap",
      view: "field=sxx&min=0&max=100&extremes=0",
      controls: [{ label: "Young's modulus, GPa", parameter: "E" }],
      question: {
        ask: "Swap the steel (200 GPa) for aluminium (70 GPa). The stress…",
        choices: ["falls", "stays the same", "rises"],
        answer: 1,
        reveal: String.raw`Equilibrium alone sets $\sigma = F/A$. Only the stretch grows. So a mistyped $E$ can hide behind perfect stresses: check a displacement too.`,
        after: { change: { set: { E: 70 } } },
      },
    },
    {
      title: "Check the supports",
      text: `A flat body can slide two ways and turn. The supports must stop all three, or there is no unique answer.

Rollers hold the left edge and leave it free to narrow; one corner stops it sliding up. Their **reactions** must balance the {{parameter F}} kN that you applied.`,
      model: "strap",
      view: "field=uy&reactions=1&extremes=0&view=-55,-10,245,50",
      controls: [{ label: "Force, kN", parameter: "F" }],
    },
    {
      title: "Drill a hole",
      text: "The plain strap carried 50 MPa. A hole of 20 mm takes away half of its width.",
      model: "drilled",
      view: "field=sxx&mesh=0&extremes=0&deformation=0&line=80,0,80,40",
      controls: [{ label: "Hole diameter", parameter: "d" }],
      question: {
        ask: "What is the greatest stress now?",
        choices: ["Still 50 MPa", "100 MPa", "Over 200 MPa"],
        answer: 2,
        reveal:
          "100 MPa is only the mean beside that hole. The load crowds round its edge, where the stress reaches **{{probe peak}}**.",
      },
    },
    {
      title: "Never trust one mesh",
      text: `By symmetry, a quarter of the strap will do. But elements only approximate: with {{dofs}} unknowns, these give a peak of **{{probe peak}}**.

Add elements until the peak settles, near 216 MPa. Then try six-node triangles, which come close even on the coarsest mesh.`,
      model: "quarter",
      view: "field=sxx&min=0&max=220&extremes=0&deformation=0",
      controls: [
        { label: "Elements across the neck", parameter: "n" },
        {
          label: "Triangles",
          choices: [{ label: "Three nodes" }, { label: "Six nodes", change: { element: "T6" } }],
        },
      ],
    },
  ],
};
