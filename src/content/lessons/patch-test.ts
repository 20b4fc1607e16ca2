import type { Lesson } from "./lesson.ts";
import { compare, elements, values } from "./models/pitfall-controls.ts";
import { BAR_IN_ROWS, PATCH } from "./models/pitfall-models.ts";

const STRESS = "field=sxx&averaged=0&deformation=0&min=0&max=2500";
const MOVE = { label: "Move an inner node", parameter: "across" };

export const patchTest: Lesson = {
  title: "The patch test",
  summary: "Five crooked elements and one uniform strain: the first test of any element",
  models: { patch: PATCH, bar: BAR_IN_ROWS },
  steps: [
    {
      title: "The easiest problem there is",
      model: "patch",
      view: "field=ux&deformation=0&extremes=0",
      text: "Look closely enough at any smooth solution, and its strain is uniform. So an element must get uniform strain right, whatever its shape.\n\nIn this patch, from MacNeal and Harder (1985), the outer corners are moved by\n\n$$u = \\frac{x + y/2}{1000},\\quad v = \\frac{y + x/2}{1000}$$\n\nThe inner nodes must follow unaided.",
      controls: [MOVE],
    },
    {
      title: "Exact, or wrong",
      model: "patch",
      view: STRESS,
      text: "The true stress $\\sigma_{xx}$ is {{exact stress}} everywhere. These five Q4 elements are coarse and crooked.",
      controls: [MOVE],
      question: {
        ask: "How close do they come?",
        choices: ["Within a tenth", "Within a hundredth", "Exact, to rounding"],
        answer: 2,
        reveal: "The least is {{min}} and the greatest {{max}}, wherever you move the node. Nothing less is a pass.",
      },
    },
    {
      title: "An element that fails",
      model: "patch",
      change: { element: "Q6" },
      view: STRESS,
      text: "**Q6** (Wilson and others, 1973) adds two curved shapes inside a Q4, to cure shear locking. Neighbours do not share them, so gaps can open.\n\nOn crooked elements a uniform stress does work on those shapes, and wakes them. The stress runs from {{min}} to {{max}}.",
      controls: [elements("Q6", "Q4"), MOVE],
    },
    {
      title: "The repair",
      model: "patch",
      view: `${STRESS}&extremes=0&${compare("Q6", "QM6")}`,
      text: "A uniform stress leaves the extra shapes alone if their strains average to zero:\n\n$$\\int \\mathbf B_\\text{extra}\\,dA = \\mathbf 0$$\n\n**QM6** (Taylor, Beresford and Wilson, 1976) ensures this by taking their derivatives with the Jacobian of the centre. It passes.",
      controls: [MOVE],
    },
    {
      title: "What a pass does not promise",
      model: "bar",
      view: `field=u&extremes=0&${compare("Q4", "T3", "QM6")}`,
      text: "Q4, the triangle T3 and QM6 all pass the patch test. Here they bend a bar.",
      controls: [values("Rows, refining both ways", "rows", 1, 2, 4, 8, 16)],
      question: {
        ask: "Are all three accurate on a coarse mesh of one row?",
        choices: ["Yes: they passed", "No"],
        answer: 1,
        reveal:
          "In one row, only QM6 is. A stable element that passes will converge as the mesh is refined, but the test does not say how soon.",
      },
    },
  ],
};
