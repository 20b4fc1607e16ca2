import type { Lesson } from "./lesson.ts";
import { compare, elements, values, views } from "./models/pitfall-controls.ts";
import { BAR_OF_ANY_NU, BENT_BAR, TRAPEZOIDS } from "./models/pitfall-models.ts";
import { SOLID_BAR } from "./models/pitfall-solids.ts";

const ALONG = { label: "Elements along the bar", parameter: "n" };
const bent = (length: number): string => `lab=element:Q4,tab:modes,mode:bending,nodes:0 0 ${length} 0 ${length} 1 0 1`;

export const shearLocking: Lesson = {
  title: "Shear locking",
  summary: "Why four-node elements are far too stiff in bending, and what cures them",
  models: { bar: BENT_BAR, anyNu: BAR_OF_ANY_NU, trapezoids: TRAPEZOIDS, solid: SOLID_BAR },
  steps: [
    {
      title: "A bar that will not bend",
      model: "bar",
      change: { element: "Q9" },
      view: "field=u&extremes=0&mesh=0",
      text: "A couple bends this steel bar. Elasticity gives the drop of its tip exactly:\n\n$$v = -\\frac{ML^2}{2EI}$$\n\nThat is {{exact tip}}. Now mesh the bar with a row of four-node elements, **Q4**.",
      controls: [ALONG],
      question: {
        ask: "How much of that drop do four Q4 elements find?",
        choices: ["Nearly all", "About three quarters", "Less than a third"],
        answer: 2,
        reveal: "This mesh finds **{{share tip}}**. It is too stiff, and its smooth colours give no hint of that.",
        after: { change: { element: "Q4" }, view: "mesh=1&compare=element:Q4;element:Q9,label:True shape" },
      },
    },
    {
      title: "A stress that should not be there",
      model: "bar",
      view: "field=sxy&averaged=0&extremes=0&min=-30&max=30",
      text: "Pure bending has no shear force, so the true shear stress is **zero everywhere**.\n\nHere it swings from {{min}} to {{max}} along every element. Now average it at the nodes, as most programs do: between elements, the evidence cancels.",
      controls: [
        views("Shear stress", { "In each element": "averaged=0", Averaged: "averaged=1" }),
        elements("Q4", "Q8"),
      ],
    },
    {
      title: "Straight sides cannot curve",
      model: "bar",
      view: bent(1),
      text: "A bent bar curves, and its corners stay square. A Q4's sides stay straight, so it turns into a trapezoid, and its corners shear:\n\n$$u = \\kappa xy,\\; v = 0 \\;\\Rightarrow\\; \\gamma_{xy} = \\kappa x$$\n\nThis **parasitic shear** takes energy that should have bent the bar.",
      controls: [views("Length over depth", { 1: bent(1), 2: bent(2), 4: bent(4) })],
      question: {
        ask: "Where in the element is the shear right?",
        choices: ["At the corners", "At the centre", "Nowhere"],
        answer: 1,
        reveal: "At the centre, $x = 0$, it is zero, as it should be. The four Gauss points all miss that line.",
        after: {},
      },
    },
    {
      title: "Long elements lock hardest",
      model: "anyNu",
      view: "sweep=probe:tip,over:n,values:1 2 3 4 6 8 10 14 20 30 40,elements:Q4,share:1",
      text: "A row of $n$ elements, each $a$ long and $h$ deep, finds this share of the drop:\n\n$$\\frac{v_\\text{Q4}}{v} = \\frac{1}{\\frac{1}{1-\\nu^2} + \\frac{(a/h)^2}{2(1+\\nu)}}$$\n\nThe term in $a/h$ is the parasitic shear.",
      controls: [values("Poisson's ratio ν", "nu", 0.3, 0, 0.5)],
      question: {
        ask: "Cut the row into ever shorter elements. Does Q4 reach the exact answer?",
        choices: ["Yes, slowly", "No, it stops short"],
        answer: 1,
        reveal:
          "It stops at $1 - \\nu^2$, or 91 % for steel. One element through the depth cannot swell below and shrink above, as Poisson's ratio asks.",
      },
    },
    {
      title: "Three cures",
      model: "bar",
      view: `field=sxy&averaged=0&extremes=0&${compare("Q4", "Q4-center-shear", "QM6", "Q8")}`,
      text: "The false shear is gone from all three.\n\n- **Q4-center-shear** measures shear only at the centre. It reaches 91 %.\n- **QM6** adds the missing curves, $1-\\xi^2$ and $1-\\eta^2$, inside each element. Exact.\n- **Q8** has nodes on its sides. Exact, with over twice the unknowns.",
      controls: [views("Show", { "Shear stress": "field=sxy", Deflection: "field=u" }), ALONG],
    },
    {
      title: "The price of QM6",
      model: "trapezoids",
      view: `field=u&extremes=0&${compare("QM6", "Q9")}`,
      text: "QM6 is exact on rectangles, for no more unknowns than Q4. But real meshes are seldom rectangles. Let the same elements lean into trapezoids.",
      controls: [{ label: "Lean, as a share of an element", parameter: "lean" }],
      question: {
        ask: "What happens to QM6?",
        choices: ["It stays exact", "It loses a few per cent", "It locks again"],
        answer: 2,
        reveal:
          "It finds **{{share tip}}** of the drop, while the nine-node Q9 stays exact. Where a part bends, keep elements rectangular, or use Q9.",
      },
    },
    {
      title: "In three dimensions",
      model: "solid",
      view: `field=u&extremes=0&${compare("Hex8", "Tet4", "Hex8-incompatible", "Tet10")}`,
      text: "The eight-node brick, **Hex8**, has straight edges too, and finds **{{share tip}}** of the drop.\n\nAutomatic meshers fill a solid with tetrahedra. Cut each brick into six, with four nodes each: **Tet4**.",
      controls: [ALONG],
      question: {
        ask: "Six times the elements on the same nodes. Is Tet4 better than Hex8?",
        choices: ["Better", "The same", "Worse"],
        answer: 2,
        reveal:
          "Worse: each has one constant strain. The cures are the same as in the plane. **Hex8-incompatible** adds the missing curves, and **Tet10** has nodes on its edges. Both are exact here.",
      },
    },
  ],
};
