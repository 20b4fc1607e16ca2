import membrane from "../examples/elliptic-membrane.json" with { type: "json" };
import type { Lesson } from "./lesson.ts";
import { RING } from "./models/classics.ts";

const benchmark = {
  ...membrane,
  units: "mm-N",
  points: { A: [0, 1000], B: [0, 2750], C: [3250, 0], D: [2000, 0] },
  parameters: { bias: { value: 1, min: 1, max: 10 } },
  regions: { membrane: { ...membrane.regions.membrane, thickness: 100, grid: [4, 4], bias: ["bias", "bias"] } },
  mesh: {},
  probes: { peak: { at: "D", field: "syy", exact: "92.7 MPa" } },
};

const grids = (...counts: number[]): string => `compare=${counts.map((n) => `set.n:${n},label:${n} × ${n}`).join(";")}`;
const sweep = (probe: string, elements: string): string =>
  `sweep=probe:${probe},over:n,values:4 6 8 12 16,elements:${elements},share:1,log:x`;

export const convergence: Lesson = {
  title: "Convergence",
  summary: "How fast the error falls, and when to stop refining",
  models: { ring: RING, benchmark },
  steps: [
    {
      title: "The answer depends on the mesh",
      text: `Pressure swells this ring. By Lamé's solution its bore grows {{exact growth}}. This mesh gives **{{probe growth}}**, or {{share growth}} of that.

Add elements. The answer climbs towards the truth from below, because a mesh that has few ways to deform is too stiff.`,
      model: "ring",
      view: "field=u&extremes=0",
      controls: [{ label: "Elements along a side", parameter: "n" }],
    },
    {
      title: "Halve the elements",
      text: "With 4 × 4 elements the growth is {{share growth}} of the truth. Call their size $h$.",
      model: "ring",
      change: { set: { n: 4 } },
      view: "field=u&extremes=0",
      question: {
        ask: "Halve h. The error in the displacement falls to about…",
        choices: ["a half", "a quarter", "an eighth"],
        answer: 1,
        reveal:
          "A straight line misses a curve by an amount that goes as $h^2$. You pay with four times as many elements.",
        after: { view: grids(4, 8, 16) },
      },
      controls: [
        {
          label: "Show",
          choices: [{ label: "Displacement" }, { label: "Raw stress", view: "field=mises&averaged=0" }],
        },
      ],
    },
    {
      title: "Stresses lag, and order pays",
      text: String.raw`Stress is a derivative, and loses one power of $h$. With polynomials of degree $p$, and a smooth solution:

$$e_u \propto h^{p+1} \qquad e_\sigma \propto h^{p}$$

Q4 has $p = 1$, and Q8 has $p = 2$. Switch to the stress: a mesh that has settled one answer need not have settled the other.`,
      model: "ring",
      view: sweep("growth", "Q4 Q8"),
      controls: [
        { label: "Plot", choices: [{ label: "Displacement" }, { label: "Stress", view: sweep("hoop", "Q4 Q8") }] },
      ],
    },
    {
      title: "When nobody knows the answer",
      text: String.raw`Solve three times, halving $h$. If the second change is a quarter of the first, the changes still to come add up to a third of it (Richardson).

$$u \approx u_3 + \frac{u_3 - u_2}{3}$$

Try it on the growth: it lands within 0.01 % of Lamé. If the changes do not shrink, suspect a singularity.`,
      model: "ring",
      view: `field=u&extremes=0&${grids(4, 8, 16)}`,
      controls: [{ label: "Meshes", choices: [{ label: "4, 8, 16" }, { label: "8, 16, 32", view: grids(8, 16, 32) }] }],
    },
    {
      title: "Refine where it matters",
      text: `Refining everywhere is wasteful. This NAFEMS benchmark has its peak, {{exact peak}}, at the inner end of its base.

This mesh finds **{{share peak}}** of it. Crowd the same elements towards that point: the peak improves, and there are still only {{dofs}} unknowns.`,
      model: "benchmark",
      view: "field=syy&deformation=0&extremes=0",
      controls: [{ label: "Largest side over smallest", parameter: "bias" }],
    },
  ],
};
