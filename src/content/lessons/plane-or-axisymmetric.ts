import type { Lesson } from "./lesson.ts";
import { RING, rectangle } from "./models/classics.ts";

const block = {
  ...rectangle(100, 100, { element: "Q4", grid: [4, 4] }),
  title: "A square, squeezed",
  parameters: { nu: { value: 0.3, min: 0.05, max: 0.49 } },
  materials: { steel: { E: "200 GPa", nu: "nu" } },
  supports: [
    { on: ["bottom"], uy: 0 },
    { on: ["A"], ux: 0 },
  ],
  loads: [{ type: "pressure", on: ["top"], value: 100 }],
  probes: {
    top: { at: "C", field: "uy" },
    stress_z: { at: [50, 50], field: "szz" },
    strain_z: { at: [50, 50], field: "ezz" },
  },
};

const ring = {
  ...RING,
  parameters: { n: { value: 12, min: 2, max: 24 } },
  regions: { part: { ...RING.regions.part, element: "Q8" } },
  probes: { hoop: RING.probes.hoop, growth: { at: "A", field: "ux" } },
};

const tube = {
  ...rectangle(100, 25, { element: "Q8", grid: ["n", 1] }, 100),
  title: "A slice of a long pipe's wall",
  physics: "axisymmetric",
  parameters: ring.parameters,
  supports: [{ on: ["bottom", "top"], uy: 0 }],
  loads: [{ type: "pressure", on: ["left"], value: 60 }],
  probes: { hoop: { at: "A", field: "szz", exact: 100 } },
};

const sphere = {
  ...ring,
  title: "The ring's drawing, turned about the y axis",
  physics: "axisymmetric",
  probes: { hoop: { at: "A", field: "szz", exact: "60 * (1 + 2^3/2) / (2^3 - 1)" } },
};

const poisson = { label: "Poisson's ratio", parameter: "nu" };
const cells = { label: "Elements through the wall", parameter: "n" };
const BOTH = "compare=physics:plane-stress,label:Thin: plane stress;physics:plane-strain,label:Long: plane strain";

export const planeOrAxisymmetric: Lesson = {
  title: "Plane or axisymmetric?",
  summary: "One drawing can stand for three different bodies",
  models: { block, ring, tube, sphere },
  steps: [
    {
      title: "Thin: plane stress",
      text: String.raw`A flat drawing leaves out the third direction, $z$. You must say what happens there.

A **thin plate** has free faces:

$$\sigma_z = 0$$

Squeezed by 100 MPa, its top moves {{probe top}}, and it thickens freely, by a strain of {{probe strain_z}}.`,
      model: "block",
      view: "field=uy&extremes=0",
      controls: [poisson],
    },
    {
      title: "Long: plane strain",
      text: String.raw`Now let the square be a slice of a **long wall**, or a dam. The slices beside it stop it thickening:

$$\varepsilon_z = 0$$`,
      model: "block",
      change: { physics: "plane-strain" },
      view: `field=uy&extremes=0&${BOTH}`,
      question: {
        ask: "Under the same pressure, the wall shortens…",
        choices: ["less than the plate", "just as much", "more"],
        answer: 0,
        reveal: String.raw`Holding it takes a stress $\sigma_z = \nu\sigma_y$, here {{probe stress_z}}. That stiffens it: it shortens only $1 - \nu^2$ times as much.`,
      },
      controls: [poisson],
    },
    {
      title: "A washer and a pipe",
      text: "This quarter ring has 60 MPa in its bore. In plane stress it is a thin washer, and in plane strain a long pipe with its ends held.",
      model: "ring",
      view: `field=s1&mesh=0&extremes=0&${BOTH}`,
      question: {
        ask: "Which has the greater hoop stress?",
        choices: ["The washer", "The pipe", "Neither"],
        answer: 2,
        reveal: String.raw`Lamé gives {{exact hoop}} for both. They differ in how far they grow, and in $\sigma_z$, so the choice still matters for stiffness and for yield.`,
      },
      controls: [
        { label: "Show", choices: [{ label: "Hoop stress" }, { label: "Stress along z", view: "field=szz" }] },
      ],
    },
    {
      title: "Round: axisymmetric",
      text: String.raw`Cut the pipe lengthwise instead. Now $x$ is the radius, and each element is a whole ring, which stretches if it moves outwards:

$$\varepsilon_\theta = u/r$$

Just {{dofs}} unknowns give a hoop stress of **{{probe hoop}}**. The price: the shape, supports and loads must be the same all the way round.`,
      model: "tube",
      view: "field=szz&extremes=0",
      controls: [cells],
    },
    {
      title: "Know what you have drawn",
      text: "Take the quarter ring again, with the same pressure. Change nothing but the setting, to axisymmetric: the drawing turns about the $y$ axis.",
      model: "sphere",
      view: "field=szz&mesh=0&extremes=0",
      question: {
        ask: "What body is it now?",
        choices: ["The same pipe", "A hollow sphere", "A doughnut"],
        answer: 1,
        reveal:
          "A sphere carries the pressure in two directions, so its hoop stress is **{{probe hoop}}**, under half the pipe's. Lamé gives {{exact hoop}}. No solver can tell that you meant a pipe.",
      },
      controls: [cells],
    },
  ],
};
