// What a model asks of nonlinear statics, and what that cannot do.

import { CATALOGUE } from "../../../model/catalogue/catalogue.ts";
import type { FormulationName } from "../../../model/catalogue/entries.ts";
import { familyOf } from "../../../model/catalogue/families.ts";
import { isBar } from "../../../model/catalogue/lines.ts";
import { fault } from "../../../model/expression/scope.ts";
import { labelOf } from "../../../model/labels.ts";
import type { Material } from "../../../model/resolve/materials.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { countOf, givenSetting, settingItem, settingOf } from "../../../model/resolve/settings.ts";
import { quote } from "../../../model/spelling.ts";

export const MOST_STEPS = 500;

/** A part of the history, over which the load factor goes evenly from one value to another. */
export interface Leg {
  from: number;
  to: number;
  duration: number;
}

export interface Plan {
  isLarge: boolean;
  byArcLength: boolean;
  /** Some material feels the time. */
  isViscous: boolean;
  steps: number;
  legs: Leg[];
}

export const materialsOf = ({ sections, members }: Problem): Material[] =>
  [...sections, ...members].map(({ material }) => material);

/** These load their internal modes, which only a linear element can pass to its nodes beforehand. */
const LINEAR_ONLY: FormulationName[] = ["bubble", "pyramid", "wilson"];
/** These are tied to axes that do not turn with the cell. */
const SMALL_ONLY: FormulationName[] = ["centerShear", "qlc3"];
const STABILIZED: FormulationName[] = ["stabilized", "uniformStrain"];

function checkParts(problem: Problem, isLarge: boolean): void {
  const better = problem.dimension === 3 ? "Hex8-incompatible or Hex20-reduced" : "QM6 or Q8-reduced";
  for (const { name, element, material } of problem.sections) {
    const item = { label: `The part ${quote(name)}`, on: [name] };
    const { formulation } = CATALOGUE[element];
    if (LINEAR_ONLY.includes(formulation)) throw fault(item, `${element} is for linear analyses only. Use ${better}.`);
    if (isLarge && SMALL_ONLY.includes(formulation))
      throw fault(item, `${element} cannot follow a large displacement. Use ${better}.`);
    if (material.law && STABILIZED.includes(formulation))
      throw fault(
        item,
        `the hourglass control of ${element} is linear elastic, and would stiffen a ${material.law} material. Use ${better}.`,
      );
  }
  for (const { name, element } of problem.members) {
    const { family } = familyOf(element) ?? {};
    if (family)
      throw fault(
        { label: labelOf("members", name), on: [name] },
        `${family} of this order is for linear analyses only. Use ${isBar(element) ? "truss" : "beam"}, with more elements.`,
      );
  }
  for (const { name, element, material } of problem.members.filter((member) => !isBar(member.element))) {
    const item = { label: labelOf("members", name), on: [name] };
    if (material.law)
      throw fault(
        item,
        `a beam is linear elastic, and ${quote(material.name)} is ${material.law}. Use a bar, or draw the beam as a region.`,
      );
    if (isLarge && problem.dimension === 3)
      throw fault(
        item,
        `in space only bars can have large displacements, and "${element}" is a beam. Make the displacement small, or use bars.`,
      );
  }
  for (const { name, law, nu } of materialsOf(problem)) {
    const item = { label: labelOf("materials", name) };
    if (law && nu === 0.5) throw fault(item, `the law ${law} needs a Poisson's ratio below 0.5. Use 0.4999.`);
    if (law === "neo-hookean" && !isLarge) throw fault(item, "the law neo-hookean needs the displacement to be large.");
  }
}

export function planOf(problem: Problem): Plan {
  const { model } = problem;
  const isLarge = givenSetting(model, "displacement") !== "small";
  const control = givenSetting(model, "control");
  const [duration = 1, hold = 0] = ["duration", "hold"].map((key) => settingOf(problem, key));
  const isViscous = materialsOf(problem).some(({ law }) => law === "viscoplastic");
  if (duration <= 0) throw fault(settingItem(model, "duration"), `it must be above 0, but is ${duration}.`);
  if (hold < 0) throw fault(settingItem(model, "hold"), `it cannot be negative, but is ${hold}.`);
  if (isViscous && control === "arc-length")
    throw fault(
      settingItem(model, "control"),
      "an arc length has no time for a viscoplastic material to flow in. Control the load.",
    );
  checkParts(problem, isLarge);
  const legs = [{ from: 0, to: 1, duration }];
  if (isViscous && hold > 0) legs.push({ from: 1, to: 1, duration: hold });
  if (control === "load-unload") legs.push({ from: 1, to: 0, duration });
  return {
    isLarge,
    byArcLength: control === "arc-length",
    isViscous,
    steps: countOf(problem, "steps", MOST_STEPS),
    legs,
  };
}
