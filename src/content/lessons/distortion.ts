import type { Lesson } from "./lesson.ts";
import { compare, elements, values, views } from "./models/pitfall-controls.ts";
import { PARALLELOGRAMS, TRAPEZOIDS } from "./models/pitfall-models.ts";

const LEAN = { label: "Lean, as a share of an element", parameter: "lean" };
const BESIDE_RECTANGLES = "field=sxx&averaged=0&extremes=0&compare=label:Leaning;set.lean:0,label:Rectangles";
const mapping = (corner: string): string => `lab=element:Q4,tab:mapping,nodes:0 0 2 0 ${corner} 0 2`;

export const distortion: Lesson = {
  title: "Distorted elements",
  summary: "What a crooked element loses, and which elements forgive it",
  models: { trapezoids: TRAPEZOIDS, parallelograms: PARALLELOGRAMS },
  steps: [
    {
      title: "Same bar, another answer",
      model: "trapezoids",
      view: BESIDE_RECTANGLES,
      text: "A couple bends this bar of four QM6 elements. As rectangles, they are exact.\n\nLean their sides, and neither the bar nor its load has changed. Yet the tip now drops by **{{share tip}}** of the true amount.",
      controls: [LEAN],
    },
    {
      title: "Every element is a mapped square",
      model: "trapezoids",
      view: mapping("1.4 1.4"),
      text: "Shape functions live on a square, in $\\xi$ and $\\eta$. The Jacobian maps it to the real element:\n\n$$dA = \\det\\mathbf J\\;d\\xi\\,d\\eta$$\n\nIn a parallelogram $\\det\\mathbf J$ is constant. In other shapes it varies. Push a corner past the diagonal and it turns **negative**: the map folds over.",
      controls: [views("Shape", { Kite: mapping("1.4 1.4"), Square: mapping("2 2"), Dart: mapping("0.7 0.7") })],
    },
    {
      title: "Not all leaning is alike",
      model: "parallelograms",
      view: BESIDE_RECTANGLES,
      text: "These sides lean as far as the trapezoids' did, but all one way. The two end elements are trapezoids still, and the others are parallelograms.",
      controls: [LEAN, elements("QM6", "Q4", "Q8")],
      question: {
        ask: "How does QM6 do, against its third or so on trapezoids?",
        choices: ["Worse", "The same", "Much better"],
        answer: 2,
        reveal:
          "This mesh finds **{{share tip}}**. A parallelogram's map is linear, so a quadratic in $\\xi$ and $\\eta$ is still a quadratic in $x$ and $y$.",
      },
    },
    {
      title: "Eight nodes or nine?",
      model: "trapezoids",
      view: "sweep=probe:tip,over:lean,from:0,to:0.4,steps:9,elements:QM6 Q8 Q9,share:1",
      text: "Pure bending moves points by quadratics in $x$ and $y$. On a tapered element, these need the term $\\xi^2\\eta^2$. It comes with a node at the centre.",
      controls: [values("Elements along the bar", "n", 4, 8, 16)],
      question: {
        ask: "Which stays exact as the trapezoids lean?",
        choices: ["Q8", "Q9", "Both"],
        answer: 1,
        reveal:
          "Q9 has that node. Q8 forgives a little taper, but at the far right four of them lose over half the drop. Shorter ones lose less.",
      },
    },
    {
      title: "What to use on an awkward shape",
      model: "trapezoids",
      change: { set: { lean: 0.4 } },
      view: `field=u&extremes=0&${compare("QM6", "Q8", "Q9", "T6")}`,
      text: "**Q9** and the six-node triangle **T6** hold every quadratic, as long as their sides are straight and their side nodes are centred. They cost about three times QM6's unknowns here.\n\nWith other elements, keep the best shapes for where the stress changes fastest.",
      controls: [LEAN],
    },
  ],
};
