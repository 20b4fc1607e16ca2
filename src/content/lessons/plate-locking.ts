import type { Lesson } from "./lesson.ts";
import { elements, values, views } from "./models/pitfall-controls.ts";

const line = (from: string, to: string) => ({ type: "line", from, to });
const EDGES = { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") };

/** The pressure goes with t³, so that a thin plate on its edges always sags by 0.1 mm: 0.00406235 p a⁴ / D, by Navier's series. */
const ON_EDGES = {
  format: "hourglass",
  version: 1,
  units: "mm-N",
  physics: "plate",
  title: "A simply supported square plate",
  parameters: {
    slenderness: { value: 100, min: 5, max: 1000 },
    n: { value: 8, min: 2, max: 64 },
  },
  points: { A: [0, 0], B: [1000, 0], C: [1000, 1000], D: [0, 1000] },
  curves: EDGES,
  regions: {
    plate: {
      boundary: Object.keys(EDGES),
      material: "steel",
      thickness: "(1000 mm)/slenderness",
      element: "Mindlin4",
      grid: ["n", "n"],
    },
  },
  materials: { steel: { E: "200 GPa", nu: 0.3 } },
  supports: [{ on: Object.keys(EDGES), edge: "hard" }],
  loads: [{ type: "pressure", on: ["plate"], value: "(450.848 MPa)/slenderness^3" }],
  probes: { sag: { at: [500, 500], field: "uz", exact: "-0.1*(1 + 5.1815/slenderness^2)" } },
};

const ON_CORNERS = {
  ...ON_EDGES,
  title: "A square plate on four columns",
  supports: [{ on: ["A", "B", "C", "D"], uz: 0 }],
  probes: { sag: { at: [500, 500], field: "uz" } },
};

const SLENDERNESS = { label: "Span over thickness", parameter: "slenderness" };
const SAG = "field=uz&extremes=0";
const sweep = (...names: string[]): string =>
  `sweep=probe:sag,over:slenderness,values:5 10 20 50 100 200 500 1000,elements:${names.join(" ")},share:1,log:x`;
const modes = (element: string, mode: string, thickness = 0.2): string =>
  `lab=element:${element},tab:modes,thickness:${thickness},mode:${mode}`;

export const plateLocking: Lesson = {
  title: "Locking in plates",
  summary: "A thin plate of simple elements will not bend, and the cheap cure lets it crumple",
  models: { edges: ON_EDGES, corners: ON_CORNERS },
  steps: [
    {
      title: "The thinner, the worse",
      model: "edges",
      change: { set: { slenderness: 5 } },
      view: SAG,
      text: "A pressure bends a square plate that rests on its edges. **Mindlin4** lets it both bend and shear across its thickness.\n\nThe span is {{parameter slenderness}} times the thickness, and 64 elements find **{{share sag}}** of the true sag.",
      controls: [SLENDERNESS],
      question: {
        ask: "Make it a sheet, 100 times as wide as thick, so that shear hardly matters. What share do they find?",
        choices: ["Nearly all", "About half", "Under a twentieth"],
        answer: 2,
        reveal: "The plate **locks**: the term that should fade away takes over.",
        after: { change: { set: { slenderness: 100 } } },
      },
    },
    {
      title: "Sweep the thickness",
      model: "edges",
      view: sweep("Mindlin4", "Mindlin4-selective", "MITC4"),
      text: "Three elements have the same four nodes, and differ only in where they measure the shear. Full integration falls away as the plate thins. The other two do not care, and their curves lie on one another.\n\nA finer mesh only puts off the fall.",
      controls: [values("Elements along a side", "n", 8, 16, 4)],
    },
    {
      title: "Shear that should not be there",
      model: "edges",
      view: modes("Mindlin4", "curvature"),
      text: "The shear strain is the slope, less the tilt of the normal:\n\n$$\\gamma_{xz} = \\frac{\\partial w}{\\partial x} + \\theta_y$$\n\nTo bend, the normals must fan out. But $w$ is straight between nodes and cannot follow them, so the Gauss points feel **parasitic shear**. Its stiffness goes with $t$, and that of bending with $t^3$.",
      controls: [
        views("Side over thickness", {
          "10 to 1": modes("Mindlin4", "curvature"),
          "2 to 1": modes("Mindlin4", "curvature", 1),
          "100 to 1": modes("Mindlin4", "curvature", 0.02),
        }),
      ],
    },
    {
      title: "Fewer points, and their price",
      model: "edges",
      view: modes("Mindlin4-selective", "spurious"),
      text: "The false shear is zero at the centre, so **selective** integration measures it only there.\n\nThe element has **twelve** DOFs, and **three** rigid motions. Its four bending points feel **five** shapes, and the centre **two** shears.",
      controls: [
        views("One point for", {
          "The shear": modes("Mindlin4-selective", "spurious"),
          Everything: modes("Mindlin4-reduced", "spurious"),
        }),
      ],
      question: {
        ask: "How many ways of deforming go unnoticed?",
        choices: ["None", "Two", "Four"],
        answer: 1,
        reveal:
          "$12 - 3 - 5 - 2 = 2$. One is the **hourglass** $w = xy$, with upright normals. With one point for everything there are four.",
      },
    },
    {
      title: "On four columns",
      model: "corners",
      change: { element: "MITC4" },
      view: SAG,
      text: "Supports along the edges kept the hourglass down. Now the plate stands on its corners alone, and is first solved with MITC4.",
      controls: [elements("Mindlin4-selective", "Mindlin4-reduced", "MITC4")],
      question: {
        ask: "What does the selective element make of it?",
        choices: ["Much the same", "It locks", "There is no answer at all"],
        answer: 2,
        reveal:
          "Every other node can rise, like the black squares of a chessboard, and no element feels it. What you see is that free motion.",
        after: { change: { element: "Mindlin4-selective" } },
      },
    },
    {
      title: "Tie the shear to the sides",
      model: "edges",
      view: modes("MITC4", "curvature"),
      text: "**MITC4**, of Bathe and Dvorkin (1985), takes the shear along each side from the middle of that side, marked ○. The false shear is zero there too, so it does not lock.\n\nBut that makes **four** shears in place of two: $12 - 3 - 5 - 4 = 0$. Nothing goes unnoticed, which is why it is the default.",
      controls: [views("Element", { MITC4: modes("MITC4", "curvature"), Mindlin4: modes("Mindlin4", "curvature") })],
    },
    {
      title: "More nodes are no safe cure",
      model: "edges",
      change: { element: "Mindlin8", set: { slenderness: 1000, n: 4 } },
      view: SAG,
      text: "Quadratic elements lock later. In a very thin plate, eight nodes still lock even with selective shear. Nine do far better.\n\n**DKT** has no shear at all, so it cannot lock, but it is too stiff for a thick plate.\n\nYour choice finds **{{share sag}}** of the sag.",
      controls: [elements("Mindlin8", "Mindlin8-selective", "Mindlin9", "MITC4", "DKT"), SLENDERNESS],
    },
  ],
};
