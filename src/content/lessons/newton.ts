import type { Lesson } from "./lesson.ts";
import { elements, values, views } from "./models/pitfall-controls.ts";

const SMALL = { type: "nonlinear", displacement: "small", steps: "n" } as const;

/** A quarter of Hill's cylinder. */
const CYLINDER = {
  format: "hourglass",
  version: 1,
  title: "A thick cylinder that yields",
  units: "mm-N",
  physics: "plane-strain",
  parameters: { p: { value: 150, min: 20, max: 240 }, n: { value: 5, min: 1, max: 20 } },
  points: { A: [100, 0], B: [200, 0], C: [0, 200], D: [0, 100] },
  curves: {
    bottom: { type: "line", from: "A", to: "B" },
    outside: { type: "arc", from: "B", to: "C", sweep: 90 },
    side: { type: "line", from: "C", to: "D" },
    bore: { type: "arc", from: "D", to: "A", sweep: -90 },
  },
  regions: {
    wall: { boundary: ["bottom", "outside", "side", "bore"], material: "steel", element: "Q8-reduced", grid: [8, 8] },
  },
  materials: { steel: { E: "210 GPa", nu: 0.3, law: "plastic", yield: "240 MPa" } },
  supports: [{ on: ["bottom", "side"], symmetry: true }],
  loads: [{ type: "pressure", on: ["bore"], value: "p" }],
  analysis: SMALL,
  probes: { growth: { at: "A", field: "ux" }, hoop: { at: "A", field: "syy" } },
};

export const newton: Lesson = {
  title: "Newton's method",
  summary: "A cylinder yields and collapses, unless its elements lock",
  models: { cylinder: CYLINDER },
  steps: [
    {
      title: "Past the yield stress",
      model: "cylinder",
      view: "field=plastic&extremes=0",
      text: "This steel can take a von Mises stress of 240 MPa and no more. The bore gets there at a pressure of 104 MPa. Beyond that a **plastic zone** spreads outwards, and the elastic ring round it takes the rest.\n\nAt {{parameter p}} the bore has grown by {{probe growth}}.",
      controls: [
        values("Pressure, MPa", "p", 150, 100, 180, 190),
        views("Show", { "Plastic strain": "field=plastic", Stress: "field=mises" }),
      ],
    },
    {
      title: "Guess, and correct",
      model: "cylinder",
      change: { set: { p: 180, n: 1 } },
      view: "field=plastic&extremes=0",
      text: "The stiffness now depends on the answer. So Newton's method guesses, finds the forces $\\mathbf r$ that are out of balance, and corrects with the **tangent** stiffness:\n\n$$\\mathbf K_T\\,\\Delta\\mathbf u = \\mathbf r$$",
      controls: [values("Load steps", "n", 1, 4, 16)],
      question: {
        ask: "Near the answer, what does each iteration do to the residual?",
        choices: ["Halves it", "Divides it by ten", "About squares it"],
        answer: 2,
        reveal:
          "The number of right digits doubles. The last step's residuals are\n\n**{{fact Last residuals}}**\n\nThat takes a tangent that is the exact derivative of the forces. With more steps, each starts closer.",
      },
    },
    {
      title: "Let go",
      model: "cylinder",
      change: { set: { p: 180 }, analysis: { ...SMALL, control: "load-unload" } },
      view: "field=syy&extremes=0",
      text: "The pressure goes up to {{parameter p}}, and comes off again. Along the bottom edge, $\\sigma_{yy}$ is the hoop stress.",
      controls: [values("Pressure, MPa", "p", 180, 140, 100)],
      question: {
        ask: "What hoop stress is left at the bore?",
        choices: ["Tension", "None", "Compression"],
        answer: 2,
        reveal:
          "**{{probe hoop}}**. The inside has been stretched for good, and the outside squeezes it. Gun barrels are treated so on purpose: it is called autofrettage.",
      },
    },
    {
      title: "No answer at all",
      model: "cylinder",
      change: { set: { p: 200 } },
      view: "field=plastic&extremes=0",
      text: "Once the whole wall flows, nothing is left to take more. Hill's limit is\n\n$$p = \\tfrac{2}{\\sqrt3}\\,\\sigma_Y \\ln\\frac ba = 192.1\\text{ MPa}$$\n\nAbove it there is no balance to find. The step is halved again and again, and the analysis stops. **Its last step is not the answer** for the load that you asked for.",
      controls: [values("Pressure, MPa", "p", 200, 190, 240)],
    },
    {
      title: "An answer that is not there",
      model: "cylinder",
      change: { set: { p: 210 }, element: "Q4" },
      view: "field=p&averaged=0&extremes=0",
      text: "Now the elements are Q4, and the pressure is {{parameter p}}: well above the limit of 192.1 MPa.",
      controls: [elements("Q4", "Q4-bbar", "Q8-reduced")],
      question: {
        ask: "What does the analysis do?",
        choices: ["It stops at the limit", "It stops sooner", "It carries the load"],
        answer: 2,
        reveal:
          "Q4 converges, on a cylinder that should have burst. Plastic flow keeps the volume, which Q4 cannot do at four Gauss points at once. It **locks**, and a false pressure in each cell carries the load. Q4-bbar asks it only of the whole cell, and stops at the limit.",
      },
    },
  ],
};
