import type { Lesson } from "./lesson.ts";
import { compare, elements, values } from "./models/pitfall-controls.ts";
import { SLENDER_BEAM } from "./models/pitfall-models.ts";

const SLENDERNESS = { label: "Length over depth", parameter: "slenderness" };
const TRUE_SHAPE = "element:timoshenko3-selective,label:True shape";

export const beamLocking: Lesson = {
  title: "Locking in beams",
  summary: "The simplest Timoshenko beam fails just where beam theory is at its best",
  models: { beam: SLENDER_BEAM },
  steps: [
    {
      title: "The thinner, the worse",
      model: "beam",
      change: { set: { slenderness: 2 } },
      view: "field=uy",
      text: "A Timoshenko beam both bends and shears:\n\n$$v = \\frac{PL^3}{3EI} + \\frac{PL}{GA_s}$$\n\nThis cantilever is {{parameter slenderness}} times as long as it is deep. Four linear elements find **{{share tip}}** of its sag.",
      controls: [SLENDERNESS],
      question: {
        ask: "Make it 50 times as long as deep, so that shear hardly matters. What share do they find?",
        choices: ["Nearly all", "About half", "About a fiftieth"],
        answer: 2,
        reveal: "As the beam thins, the shear term should fade away. Instead it takes over.",
        after: {
          change: { set: { slenderness: 50 } },
          view: `compare=element:timoshenko2;${TRUE_SHAPE}`,
        },
      },
    },
    {
      title: "A straight line cannot follow",
      model: "beam",
      view: "sweep=probe:tip,over:slenderness,values:2 3 5 7 10 15 20 30 50 100,elements:timoshenko2,share:1,log:x",
      text: "The shear strain is the slope less the section's turn:\n\n$$\\gamma = v' - \\theta$$\n\nIn a thin beam it must be nearly zero. But in this element $v'$ is constant and $\\theta$ is linear. They can agree everywhere only if $\\theta$ is constant too, which means no bending.",
      controls: [values("Elements", "n", 4, 16, 64)],
    },
    {
      title: "Refining is slow",
      model: "beam",
      view: `field=uy&compare=element:timoshenko2;${TRUE_SHAPE}`,
      text: "False shear stiffens an element of length $a$ as if\n\n$$EI \\;\\to\\; EI + \\frac{GA_s\\,a^2}{12}$$\n\nSo the elements must be shorter than the beam is deep. With {{parameter n}} of them, the sag is **{{share tip}}** of the true one.",
      controls: [values("Elements", "n", 4, 16, 32, 64), SLENDERNESS],
    },
    {
      title: "Measure the shear at one point",
      model: "beam",
      view: `field=uy&${compare("timoshenko2", "timoshenko2-selective")}`,
      text: "**Selective integration** measures the shear only at each element's middle. There, $v'$ can equal $\\theta$ while the element bends.",
      controls: [SLENDERNESS],
      question: {
        ask: "What share of the sag do the same four elements find now?",
        choices: ["About half", "Over 98 %", "Too much: they hourglass"],
        answer: 1,
        reveal:
          "However slender the beam, $n$ elements find at least $1 - 1/(4n^2)$ of its sag. The bending term resists the one shape that the point misses.",
      },
    },
    {
      title: "Which beam to choose",
      model: "beam",
      change: { element: "beam", set: { slenderness: 2 } },
      view: `field=uy&compare=label:Your choice;${TRUE_SHAPE}`,
      text: "The cubic Euler-Bernoulli **beam** cannot lock, because it has no shear strain. That is its price when the beam is deep.\n\n**timoshenko3-selective** has a third node, and is exact at the tip, deep or slender.\n\nYour choice finds **{{share tip}}**.",
      controls: [elements("beam", "timoshenko3-selective"), SLENDERNESS],
    },
  ],
};
