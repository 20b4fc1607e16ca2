import type { AnalysisEntry } from "../../model/analyses/analyses.ts";
import type { Control, Lesson } from "./lesson.ts";
import { values, views } from "./models/pitfall-controls.ts";

const ORDERS = { P1: "linear", P2: "quadratic", P3: "cubic" } as const;
type Order = keyof typeof ORDERS;

const analysisOf = (order: Order, exact = "sin(pi*x)"): AnalysisEntry => ({
  type: "poisson",
  order: ORDERS[order],
  exact,
});

const STRING = {
  format: "hourglass",
  version: 1,
  title: "A string under a load",
  units: "none",
  physics: "plane-stress",
  parameters: { n: { value: 4, min: 1, max: 32 } },
  points: { A: [0, 0], B: [1, 0] },
  curves: { span: { type: "line", from: "A", to: "B" } },
  members: { string: { curves: ["span"], material: "any", element: "truss", area: 1, divisions: "round(n)" } },
  materials: { any: { E: 1, nu: 0 } },
  conditions: [
    { type: "dirichlet", on: ["A", "B"], value: 0 },
    { type: "source", value: "pi^2 * sin(pi*x)" },
  ],
  analysis: analysisOf("P1"),
  probes: { middle: { at: [0.5, 0], field: "phi", exact: 1 } },
};

const FREE_END = {
  ...STRING,
  title: "A string with a free end",
  conditions: [
    { type: "dirichlet", on: ["A"], value: 0 },
    { type: "source", value: "pi^2/4 * sin(pi*x/2)" },
  ],
  analysis: analysisOf("P1", "sin(pi*x/2)"),
  probes: { slope: { at: "B", field: "gradx", exact: 0 } },
};

const orders = (label: (order: Order) => string, exact?: string): Control => ({
  label: "Basis",
  choices: (["P1", "P2", "P3"] as const).map((order) => ({
    label: label(order),
    change: { analysis: analysisOf(order, exact) },
  })),
});

const MONOMIALS = { P1: "x", P2: "x, x²", P3: "x, x², x³" };
const VIEW = "field=phi&extremes=0";

export const weakForm: Lesson = {
  title: "The weak form",
  summary: "One dimension: hat functions against monomials, and P1 to P3",
  models: { string: STRING, free: FREE_END },
  steps: [
    {
      title: "Ask less of the solution",
      model: "string",
      view: VIEW,
      text: "A taut string under a load $f$ obeys $-u'' = f$. A chain of straight pieces has no $u''$, so multiply by any $v$ that is 0 at the ends, and integrate by parts:\n\n$$\\int u'v'\\,dx = \\int f\\,v\\,dx$$\n\nThis **weak form** needs only slopes. Here $u$ and $v$ are sums of **hat functions**, one for each of the {{dofs}} inner nodes.",
      controls: [values("Elements", "n", 4, 8, 16), views("Show", { u: "field=phi", Slope: "field=gradx" })],
    },
    {
      title: "A single hat",
      model: "string",
      change: { set: { n: 2 } },
      view: VIEW,
      text: "Two elements leave one hat, and so one equation for its height. The true solution is $\\sin \\pi x$, which is 1 in the middle.",
      controls: [values("Elements", "n", 2, 4, 8)],
      question: {
        ask: "How high is the hat?",
        choices: ["Below 1", "Exactly 1", "Above 1"],
        answer: 1,
        reveal:
          "It is **{{probe middle}}**. For this equation, in one dimension, the nodes are exact. Between them it is not: the error in energy is {{fact True error, energy}}.",
      },
    },
    {
      title: "A condition that looks after itself",
      model: "free",
      view: "field=gradx&extremes=0",
      text: "Now the right end is free to slide, so its true slope is 0. Nothing in the equations says so: $v$ is simply no longer 0 there.",
      controls: [values("Elements", "n", 4, 8, 32)],
      question: {
        ask: "What is the mesh's slope at that end?",
        choices: ["Exactly 0", "Near 0, and nearer on a finer mesh"],
        answer: 1,
        reveal:
          "It is **{{probe slope}}**. A given value is **essential**, and is built into the functions. A given slope is **natural**: the weak form meets it only in the limit.",
      },
    },
    {
      title: "Why not 1, x, x², …?",
      model: "free",
      change: { set: { n: 1 } },
      view: VIEW,
      text: "Any functions will do. One element of order $p$ spans the **monomials** $x, \\dots, x^p$, and its error in energy is {{fact True error, energy}}. That falls fast.\n\nBut high powers look alike. Their matrix $K_{jk} = jk/(j+k-1)$ is full, and its condition number explodes: 413 for 3 unknowns, 8.8 × 10⁶ for 6, and **8.6 × 10¹²** for 10.\n\nA hat overlaps only its two neighbours, and as many hats give 24, 84 and **220**.",
      controls: [orders((order) => MONOMIALS[order], "sin(pi*x/2)")],
    },
    {
      title: "The best of both",
      model: "string",
      view: VIEW,
      text: "Finite elements keep the degree low and the functions local. The error is {{fact True error, energy}} in energy, and {{fact True error, L2}} in $L^2$.",
      controls: [orders(String), values("Elements", "n", 4, 8, 16)],
      question: {
        ask: "With cubic elements, what does halving their size do to the error in energy?",
        choices: ["Halves it", "Divides it by 4", "Divides it by 8"],
        answer: 2,
        reveal:
          "For a smooth solution it goes as $h^p$: by 2 for P1, 4 for P2 and **8 for P3**. The $L^2$ error gains one power more.",
      },
    },
  ],
};
