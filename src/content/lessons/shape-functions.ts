import type { Lesson } from "./lesson.ts";
import { STRIP } from "./models/classics.ts";

const strip = {
  ...STRIP,
  probes: {
    end: { at: [100, 10], field: "ux", exact: 1 },
    between: { at: [70, 10], field: "ux", exact: "1 - (1 - 70/100)^2" },
  },
};

const shape = (element: string, node: number): string => `lab=element:${element},tab:shape,node:${node}`;
const mapping = (corner: string): string => `lab=element:Q4,tab:mapping,nodes:0 0 2 0 ${corner} 0 2`;

export const shapeFunctions: Lesson = {
  title: "Shape functions",
  summary: "What an element assumes between its nodes",
  models: { strip },
  steps: [
    {
      title: "Right at the nodes, wrong between",
      text: `A load acts all along this strip, so its true displacement is a parabola. The plot is made of straight lines.

The end node moves {{probe end}}, which is exact. At 70 mm, between nodes, we get **{{probe between}}** in place of {{exact between}}.`,
      model: "strip",
      view: "field=ux&line=0,10,100,10&extremes=0&deformation=0",
      controls: [{ label: "Elements", parameter: "n" }],
    },
    {
      title: "One function for each node",
      text: String.raw`The solver finds only the nodes' values. **Shape functions** blend them.

$$u(\xi,\eta) = \sum_i N_i(\xi,\eta)\,u_i$$

Each is 1 at its own node and 0 at the others. Together they add up to 1 everywhere. Those of the four-node Q4 are straight along every side: hence the straight lines.`,
      model: "strip",
      view: shape("Q4", 1),
      controls: [
        { label: "Node", choices: [1, 2, 3, 4].map((node) => ({ label: `${node}`, view: shape("Q4", node) })) },
      ],
    },
    {
      title: "More nodes, more curvature",
      text: "Q8 has a node in the middle of each side too, so its functions are parabolas along the sides.",
      model: "strip",
      view: shape("Q8", 1),
      question: {
        ask: "Lift one corner of a Q8, and hold its other seven nodes. Its centre…",
        choices: ["rises", "stays still", "sinks"],
        answer: 2,
        reveal:
          "There $N = -1/4$. To pass through zero at the mid-side nodes, the surface must dip. A shape function is a weight, and a weight can be negative.",
      },
      controls: [
        {
          label: "Function",
          choices: [
            { label: "Q8 corner" },
            { label: "Q8 side", view: shape("Q8", 5) },
            { label: "Q9 centre", view: shape("Q9", 9) },
          ],
        },
      ],
    },
    {
      title: "They share out the loads",
      text: String.raw`A spread load goes to the nodes by the same weights, so that it does the same work.

$$f_i = \int N_i\,b\;dV$$

Each corner of a square Q4 takes a quarter of its weight. A Q8's side nodes take a third each, and its corners **minus a twelfth**: they are pulled upwards.`,
      model: "strip",
      view: "lab=element:Q8,tab:loads",
      controls: [{ label: "Element", choices: [{ label: "Q8" }, { label: "Q4", view: "lab=element:Q4,tab:loads" }] }],
    },
    {
      title: "They draw the element too",
      text: String.raw`The same functions map a perfect square onto the real element, which is why it is called *isoparametric*.

$$\mathbf{x} = \sum_i N_i\,\mathbf{x}_i$$

$\det\mathbf{J}$ is the local ratio of the two areas. Push a corner in past the diagonal, and it turns negative: the map folds over.`,
      model: "strip",
      view: mapping("2.6 2.4"),
      controls: [
        {
          label: "Shape",
          choices: [
            { label: "Stretched" },
            { label: "Square", view: mapping("2 2") },
            { label: "Folded", view: mapping("0.7 0.7") },
          ],
        },
      ],
    },
    {
      title: "Exact, if the shape is there",
      text: `Back to the strip, with {{dofs}} unknowns. At 70 mm we get **{{probe between}}**, and the truth is {{exact between}}.

A single Q8 contains the parabola, so it is exact everywhere. No number of Q4s ever is. The price: more nodes in each element, and a fuller matrix.`,
      model: "strip",
      change: { element: "Q8", set: { n: 1 } },
      view: "field=ux&line=0,10,100,10&extremes=0&deformation=0",
      controls: [
        { label: "Element", choices: [{ label: "Q8" }, { label: "Q4", change: { element: "Q4" } }] },
        { label: "Elements", parameter: "n" },
      ],
    },
  ],
};
