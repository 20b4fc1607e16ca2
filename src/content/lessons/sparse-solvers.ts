import type { Lesson } from "./lesson.ts";
import { rectangle } from "./models/classics.ts";

const square = (n: number, max: number) => ({
  ...rectangle(100, 100, { element: "Q4", grid: ["n", "n"] }),
  title: "A square, clamped on one side",
  physics: "plane-strain",
  parameters: { n: { value: n, min: 2, max }, nu: { value: 0.3, min: 0, max: 0.499 } },
  materials: { steel: { E: "200 GPa", nu: "nu" } },
  supports: [{ on: ["left"], ux: 0, uy: 0 }],
  loads: [{ type: "force", on: ["right"], value: [0, -1000] }],
});

const cells = { label: "Elements along a side", parameter: "n" };

export const sparseSolvers: Lesson = {
  title: "Solving the equations",
  summary: "Sparsity, fill, ordering and iteration",
  models: { small: square(8, 13), large: square(40, 60) },
  steps: [
    {
      title: "Mostly zeros",
      text: "This mesh has {{dofs}} unknowns. Two of them are coupled in $K$ only if their nodes share an element. An inner node has eight neighbours, so its rows hold at most 18 entries.",
      model: "small",
      view: "field=u&extremes=0&deformation=0",
      question: {
        ask: "Refine to a million unknowns. How many entries has the fullest row?",
        choices: ["18", "About a thousand", "About a million"],
        answer: 0,
        reveal: "A node still has eight neighbours. The bigger the model, the emptier its matrix: it is **sparse**.",
        after: { view: "system=tab:pattern" },
      },
      controls: [cells],
    },
    {
      title: "Elimination fills it in",
      text: String.raw`A direct solver factorizes the matrix.

$$\mathbf{K} = \mathbf{L}\,\mathbf{D}\,\mathbf{L}^\mathsf{T}$$

Eliminating an unknown couples all its remaining neighbours to each other, so zeros become numbers. This **fill**, in orange, costs memory and time. With a band of width $b$, $N$ unknowns take about $Nb^2/2$ multiplications, where a full matrix takes $N^3/6$.`,
      model: "small",
      view: "system=tab:pattern",
      controls: [
        { label: "Show", choices: [{ label: "The fill" }, { label: "What it costs", view: "system=tab:direct" }] },
        cells,
      ],
    },
    {
      title: "The order matters",
      text: "Renumbering changes the fill, and not the answer. *Reverse Cuthill-McKee* keeps neighbours' numbers close, for a narrow band; a grid numbered in rows has one already. *Nested dissection* cuts the mesh in two, again and again, and numbers the cuts last.",
      model: "large",
      view: "system=tab:pattern",
      question: {
        ask: "Which has the smaller factor on a large mesh?",
        choices: ["The narrow band", "Nested dissection", "They tie"],
        answer: 1,
        reveal:
          "A band fills up completely, while two separated halves never fill each other. The lead grows with the mesh, and Hourglass solves this way.",
      },
      controls: [cells],
    },
    {
      title: "Or never factorize",
      text: String.raw`An iterative solver improves a guess until the residual is small. It has no fill.

$$\mathbf{r} = \mathbf{f} - \mathbf{K}\,\mathbf{u}$$

Gauss-Seidel balances one equation at a time, and crawls. SOR overshoots each correction by a factor $\omega$. Conjugate gradients never undo an earlier step, and need no tuning.`,
      model: "small",
      view: "system=tab:iterative,omega:1.5",
      controls: [
        {
          label: "SOR's factor",
          choices: [1.5, 1, 1.8, 1.98].map((omega) => ({
            label: `${omega}`,
            view: `system=tab:iterative,omega:${omega}`,
          })),
        },
      ],
    },
    {
      title: "What iteration costs",
      text: "The mesh stays the same, with {{dofs}} unknowns in plane strain. Only the material changes: it becomes nearly incompressible, like rubber.",
      model: "small",
      view: "system=tab:iterative,omega:1.5",
      question: {
        ask: "Poisson's ratio goes from 0.3 to 0.499. Which solver slows down?",
        choices: ["The direct one", "The iterative one", "Both"],
        answer: 1,
        reveal:
          "Elimination's work depends only on where the entries are. Iteration's depends on their values: very stiff modes beside soft ones make $K$ **ill-conditioned**.",
        after: { change: { set: { nu: 0.499 } } },
      },
      controls: [{ label: "Poisson's ratio", parameter: "nu" }],
    },
  ],
};
