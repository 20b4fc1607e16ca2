import type { Lesson } from "./lesson.ts";
import { line, RING } from "./models/classics.ts";
import { values, views } from "./models/pitfall-controls.ts";

const REFINEMENT = { n: { value: 1, min: 1, max: 8 }, p: { value: 1, min: 1, max: 8 } };
const cells = { element: "Qp", order: "p", grid: ["n", "n"] };

const ring = {
  ...RING,
  parameters: REFINEMENT,
  regions: { part: { ...RING.regions.part, ...cells } },
  probes: { growth: RING.probes.growth },
};

/** √r sin(θ/2), which is 0 ahead of the tip and level across the crack. */
const NEAR_TIP = "sqrt((hypot(x, y) - x) / 2)";

const crack = {
  format: "hourglass",
  version: 1,
  title: "The tip of a crack, sheared out of its plane",
  units: "none",
  physics: "plane-stress",
  parameters: { ...REFINEMENT, grading: { value: 1, min: 1, max: 100 } },
  points: { tip: [0, 0], A: [1, 0], B: [1, 1], C: [0, 1], D: [-1, 1], E: [-1, 0] },
  curves: {
    ahead: line("tip", "A"),
    right: line("A", "B"),
    topRight: line("B", "C"),
    middle: line("tip", "C"),
    topLeft: line("C", "D"),
    left: line("D", "E"),
    face: line("tip", "E"),
  },
  regions: {
    front: {
      boundary: ["ahead", "right", "topRight", "middle"],
      material: "any",
      ...cells,
      bias: ["grading", "grading"],
    },
    back: { boundary: ["middle", "topLeft", "left", "face"], material: "any", ...cells, bias: ["grading", "grading"] },
  },
  materials: { any: { E: 1, nu: 0 } },
  conditions: [
    { type: "dirichlet", on: ["ahead", "right", "topRight"], value: NEAR_TIP },
    { type: "neumann", on: ["topLeft"], value: `1 / (4 * hypot(x, y) * ${NEAR_TIP})` },
    { type: "neumann", on: ["left"], value: `${NEAR_TIP} / (2 * hypot(x, y))` },
  ],
  analysis: { type: "poisson" },
  probes: { slip: { at: "D", field: "phi", exact: "sqrt((sqrt(2) + 1) / 2)" } },
};

const sweep = (probe: string, over: string, log: string): string =>
  `sweep=probe:${probe},over:${over},values:${over === "p" ? "2 3 4 5 6 7 8" : "1 2 3 4 6 8"},elements:Qp,share:error,log:${log}`;
const rivals = (k: number): string =>
  `compare=set.n:${k},label:${k} × ${k} of order 1;set.n:1,set.p:${k},label:One of order ${k}`;
const lab = (setting: string): string => `lab=tab:order,kind:bar,count:24${setting}`;

export const hVersusP: Lesson = {
  title: "h versus p",
  summary: "Smaller elements, or higher orders: which buys more accuracy, and where",
  models: { ring, crack },
  steps: [
    {
      title: "Two ways to refine",
      text: `Pressure swells this ring. By Lamé's solution its bore grows {{exact growth}}. With {{dofs}} unknowns the mesh is out by **{{miss growth}}**.

You can make the elements smaller, which shrinks their size $h$. Or you can keep them, and raise the order $p$ of their polynomials. Try each.`,
      model: "ring",
      view: "field=mises&averaged=0&extremes=0&deformation=0",
      controls: [
        { label: "Elements along a side", parameter: "n" },
        { label: "Order", parameter: "p" },
      ],
    },
    {
      title: "The same unknowns, spent two ways",
      text: "Take 6 × 6 elements of order 1, or a single element of order 6. Both have 49 nodes.",
      model: "ring",
      change: { set: { n: 6 } },
      view: "field=mises&averaged=0&extremes=0&deformation=0",
      question: {
        ask: "Which finds the growth of the bore more closely?",
        choices: ["The 36 small elements", "They are about equal", "The one large element"],
        answer: 2,
        reveal:
          "It is over 1,000 times closer. The true solution is smooth, and one long polynomial follows a smooth curve far better than short straight pieces do.",
        after: { view: rivals(6) },
      },
      controls: [views("Compare on", { "49 nodes": rivals(6), "25 nodes": rivals(4), "9 nodes": rivals(2) })],
    },
    {
      title: "Exponential convergence",
      text: String.raw`The scale of the error is logarithmic. Each order takes off about the same *factor*, so the curve keeps diving:

$$\text{error} \approx C\,e^{-b\,p}$$

Smaller elements of order 1 give only $C\,h^2$. That curve flattens: every further digit costs ten times the elements.`,
      model: "ring",
      view: sweep("growth", "p", "y"),
      controls: [views("Refine by", { Order: sweep("growth", "p", "y"), Size: sweep("growth", "n", "y") })],
    },
    {
      title: "At a singularity",
      text: String.raw`A crack runs along the left half of the base, and the body is sheared out of its plane. Near the tip the displacement goes as $\sqrt r$, whose slope there is infinite.

With order {{parameter p}}, the slip at the top left corner, far from the tip, is out by **{{miss slip}}**.`,
      model: "crack",
      change: { set: { p: 4 } },
      view: "field=phi&extremes=0",
      question: {
        ask: "In the ring, going from order 4 to 8 cut the error over 1,000 times. Here it is cut…",
        choices: ["about as much", "about 100 times", "about 3 times"],
        answer: 2,
        reveal:
          "No polynomial looks like $\\sqrt r$, and the misfit at the tip spoils the answer everywhere. The error now falls only as a power, $1/p^2$.",
        after: { change: { set: { p: 8 } } },
      },
      controls: [values("Order", "p", 8, 6, 4, 2)],
    },
    {
      title: "Small elements where it is rough",
      text: `These elements are only of order 2, with the same {{dofs}} unknowns as order 8 had. The slip is out by **{{miss slip}}**.

Crowd them towards the tip. Evenly sized, they lose to order 8, but graded by 20 they beat it. So use $h$ at a singularity and $p$ where the solution is smooth. Raise the order now, and you have both: the $hp$ method.`,
      model: "crack",
      change: { set: { n: 4, p: 2 } },
      view: "field=phi&extremes=0",
      controls: [values("Largest side over smallest", "grading", 1, 5, 20), values("Order", "p", 2, 3, 4)],
    },
    {
      title: "What a high order needs",
      text: `This bar has 24 nodes. Evenly spaced, they make shape functions that swing wildly near the ends, and a matrix that loses digits. Lobatto's points crowd towards the ends, and cure both. Hourglass uses them from order 4.

The Gauss points must keep up too. With 12, the bar has 12 zero-energy modes, and only one is a rigid motion.`,
      model: "ring",
      view: lab(""),
      controls: [views("Gauss points", { Enough: lab(""), "Always 12": lab(",rule:twelve") })],
    },
  ],
};
