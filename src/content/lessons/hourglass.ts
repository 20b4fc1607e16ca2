import type { Lesson } from "./lesson.ts";
import { elements, values, views } from "./models/pitfall-controls.ts";
import { CONTROLLED_BAR, PRESSED_BLOCK } from "./models/pitfall-models.ts";
import { PRESSED_BRICKS } from "./models/pitfall-solids.ts";

const BLOCK = "field=uy&deformation=2&extremes=0";
const modes = (element: string, points: number): string =>
  `lab=element:${element},tab:modes,points:${points},mode:spurious`;
const stabilized = (control: number): string => `element:Q4-stabilized,control:${control},label:Control ${control}`;

export const hourglass: Lesson = {
  title: "Hourglassing",
  summary: "One Gauss point is cheap and does not lock, but there are shapes that it cannot feel",
  models: { block: PRESSED_BLOCK, bar: CONTROLLED_BAR, bricks: PRESSED_BRICKS },
  steps: [
    {
      title: "A tempting saving",
      model: "block",
      change: { element: "Q4" },
      view: BLOCK,
      text: "A point load dents a steel block. The loaded node moves by {{probe dent}}.\n\nQ4 measures its strain at four Gauss points. **Q4-reduced** uses only one, at the centre: a quarter of the points, and no parasitic shear.",
      controls: [elements("Q4-reduced", "Q4")],
      question: {
        ask: "What does the block do with one point in each element?",
        choices: ["Much the same", "It gets stiffer", "It crumples into zigzags"],
        answer: 2,
        reveal:
          "With one point, pairs of elements form **hourglasses**, and the dent more than doubles. No steel does this.",
        after: { change: { element: "Q4-reduced" } },
      },
    },
    {
      title: "Count the blind spots",
      model: "block",
      view: modes("Q4", 1),
      text: "A Q4 can move in **eight** independent ways. **Three** are rigid motions, which rightly cost nothing. One Gauss point measures **three** strains: $\\varepsilon_{xx}$, $\\varepsilon_{yy}$ and $\\gamma_{xy}$.",
      controls: [
        views("Element, and its Gauss points", {
          "Q4, one": modes("Q4", 1),
          "Q8, four": modes("Q8", 4),
          "Q9, four": modes("Q9", 4),
        }),
      ],
      question: {
        ask: "How many ways of deforming go unnoticed?",
        choices: ["One", "Two", "Five"],
        answer: 1,
        reveal:
          "$8 - 3 - 3 = 2$: an hourglass along $x$, and one along $y$. The Q4's stiffness matrix has five zero eigenvalues where it should have three.\n\nNow count for Q8 and Q9, and check.",
      },
    },
    {
      title: "The point that feels nothing",
      model: "block",
      view: modes("Q4", 1),
      text: "Watch one element. One side stretches, the opposite side shortens, and the centre feels **no strain at all**:\n\n$$u = xy \\;\\Rightarrow\\; \\varepsilon_{xx} = y,\\; \\gamma_{xy} = x$$\n\nBoth vanish at $x = y = 0$. No strain means no energy, and so no stiffness. Four points do feel it.",
      controls: [
        views("Gauss points", {
          One: modes("Q4", 1),
          Four: "lab=element:Q4,tab:modes,points:4,mode:bending",
        }),
      ],
    },
    {
      title: "Refining does not cure it",
      model: "block",
      change: { set: { n: 4 } },
      view: "field=uy&extremes=0",
      text: "Neighbours can hourglass in turn and still fit together, so the pattern spreads on any grid. Only the fixed base keeps the equations solvable.\n\nThe dent is {{probe dent}}. Compare it with Q4's: on each of these grids, one point gives more than twice as much.",
      controls: [values("Elements in each 20 mm", "n", 4, 8, 2), elements("Q4-reduced", "Q4")],
    },
    {
      title: "Hourglass control",
      model: "block",
      view: `field=uy&extremes=0&compare=element:Q4-reduced,label:No control;${stabilized(0.01)};${stabilized(0.1)};${stabilized(1)}`,
      text: "**Q4-stabilized** puts a spring on each hourglass shape $\\boldsymbol\\gamma$, after Flanagan and Belytschko (1981):\n\n$$\\mathbf K = \\mathbf K_\\text{centre} + c\\,k\\,\\boldsymbol\\gamma\\boldsymbol\\gamma^\\mathsf T$$\n\nThe springs ignore rigid motion and uniform strain. As the control $c$ grows, the zigzags fade.",
      controls: [values("Elements in each 20 mm", "n", 2, 4, 8)],
    },
    {
      title: "Too much of a cure",
      model: "bar",
      view: "field=u&extremes=0&compare=element:Q4-stabilized,label:With your control;element:QM6,label:True shape",
      text: "Here a couple bends a bar of square elements. With a control of {{parameter control}}, its tip drops by **{{share tip}}** of the exact amount.",
      controls: [{ label: "Hourglass control", parameter: "control" }],
      question: {
        ask: "To be safe, you raise the control from 1 to 5. What happens to the drop?",
        choices: ["Nothing", "It halves", "It doubles"],
        answer: 1,
        reveal:
          "The hourglass shape is also how a Q4 **bends**, so stiff springs lock it again. If your answer depends on the control, refine the mesh or use QM6.",
        after: { change: { set: { control: 5 } } },
      },
    },
    {
      title: "A brick's blind spots",
      model: "bricks",
      view: modes("Hex8", 1),
      text: "An eight-node brick can move in **24** ways. **Six** are rigid motions, and one Gauss point measures **six** strains.",
      controls: [
        views("Element, and its Gauss points", { "Hex8, one": modes("Hex8", 1), "Hex20, eight": modes("Hex20", 8) }),
      ],
      question: {
        ask: "How many hourglass modes does the brick have?",
        choices: ["Three", "Six", "Twelve"],
        answer: 2,
        reveal: "$24 - 6 - 6 = 12$: four shapes, along each of three axes. That is half of all its motions.",
      },
    },
    {
      title: "A fixed base is no longer enough",
      model: "bricks",
      view: "field=uy&extremes=0",
      text: "In the plane, the fixed base kept the zigzags in check. Here every layer of one-point bricks can still zigzag on the layer below, so there is **no answer at all**: what you see is a motion that nothing resists.\n\nCrash codes use this brick, and always with hourglass control.",
      controls: [elements("Hex8-reduced", "Hex8-stabilized", "Hex8")],
    },
  ],
};
