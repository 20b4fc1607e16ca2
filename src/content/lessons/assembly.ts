import type { Lesson } from "./lesson.ts";
import { HEADER, line } from "./models/classics.ts";

// A 3-4-5 triangle with EA = 1500, so that every stiffness is a whole number.
const truss = {
  ...HEADER,
  title: "Three bars",
  units: "none",
  parameters: { P: { value: 9, min: 0, max: 18 } },
  points: { A: [0, 0], B: [4, 0], C: [0, 3] },
  curves: { strut: line("A", "B"), tie: line("B", "C"), post: line("C", "A") },
  members: { bars: { curves: ["strut", "tie", "post"], material: "bar", element: "truss", area: 1 } },
  materials: { bar: { E: 1500, nu: 0 } },
  supports: [
    { on: ["A"], ux: 0, uy: 0 },
    { on: ["C"], ux: 0 },
  ],
  loads: [{ type: "force", on: ["B"], value: [0, "-P"] }],
  probes: {
    sag: { at: "B", field: "uy", exact: "-24 * P / 1500" },
    tie: { at: [2, 1.5], field: "axial", exact: "5 * P / 3" },
    strut: { at: [2, 0], field: "axial", exact: "-4 * P / 3" },
  },
};

const stage = (name: string): string => `system=tab:steps,stage:${name}`;
const bar = (number: number): string => stage(`assembly,element:${number}`);
const load = { label: "Load P", parameter: "P" };

export const assembly: Lesson = {
  title: "Assembly, by hand",
  summary: "From three bars to K u = f, in numbers that you can check",
  models: { truss },
  steps: [
    {
      title: "Number the unknowns",
      text: String.raw`How far does the tip of this truss sag? Each of its three nodes can move along $x$ and $y$: six **degrees of freedom**, and six equations of equilibrium.

$$\mathbf{K}\,\mathbf{u} = \mathbf{f}$$

$K_{ij}$ is the force needed at $i$ when $j$ moves by one and all the others are held.`,
      model: "truss",
      view: stage("numbering"),
      controls: [{ label: "Show", choices: [{ label: "Numbering" }, { label: "First bar", view: bar(1) }] }],
    },
    {
      title: "Add each bar into K",
      text: String.raw`A bar is a spring of stiffness $EA/L$. The level one has 1500 / 4 = **375**, which goes into the rows and columns of its own nodes.

The sloping one has 300. Along $x$ that counts as $300\cos^2\theta$ = **192**.`,
      model: "truss",
      view: bar(1),
      question: {
        ask: "Both bars meet at the tip. What does K hold for the tip's motion along x?",
        choices: ["375, the greater", "283.5, the mean", "567, the sum"],
        answer: 2,
        reveal: "To move a node you must strain every bar that meets there, so the forces add. Assembly is only this.",
        after: { view: bar(2) },
      },
      controls: [
        {
          label: "Bars added",
          choices: [{ label: "Two" }, { label: "One", view: bar(1) }, { label: "Three", view: bar(3) }],
        },
      ],
    },
    {
      title: "Hold it still",
      text: String.raw`All three bars are in. $\mathbf{K}$ is complete, and symmetric. It knows nothing yet of the supports.`,
      model: "truss",
      view: bar(3),
      question: {
        ask: "Can these six equations be solved as they stand?",
        choices: ["Yes: six equations, six unknowns", "No: K is singular"],
        answer: 1,
        reveal:
          "The truss can slide or turn with no force at all. The supports fix three displacements at zero: leave out those rows and columns, shown in red, and {{dofs}} equations remain.",
        after: { view: stage("supports") },
      },
      controls: [
        {
          label: "Show",
          choices: [{ label: "Supported" }, { label: "Free", view: bar(3) }],
        },
      ],
    },
    {
      title: "Solve",
      text: String.raw`Elimination gives the three displacements. The tip moves **{{probe sag}}** along $y$, and virtual work agrees: {{exact sag}}.

$$v = -\frac{24\,P}{EA}$$

Change the load. $\mathbf{K}$ stays as it is, and every displacement scales with $P$: that is what *linear* means.`,
      model: "truss",
      view: stage("solution"),
      controls: [load],
    },
    {
      title: "Go back for the forces",
      text: String.raw`The rows that you struck out now give the **reactions**.

$$\mathbf{r} = \mathbf{K}\,\mathbf{u} - \mathbf{f}$$

Each bar's stretch gives its force: **{{probe tie}}** in the sloping one and **{{probe strut}}** in the level one. Resolve the forces at the tip to check them. A mesh of a million triangles takes these same steps.`,
      model: "truss",
      view: stage("reactions"),
      controls: [
        { label: "Show", choices: [{ label: "Reactions" }, { label: "Bar forces", view: stage("stresses") }] },
        load,
      ],
    },
  ],
};
