// What a Fourier series round the axis asks of a model: that all but its loads be the same all round.
import { CATALOGUE } from "../catalogue/catalogue.ts";
import { fault, fieldOf, type Scope } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { isFullTurn } from "../geometry/sweep.ts";
import { labelOf } from "../labels.ts";
import type { Model } from "../schema.ts";
import { quote } from "../spelling.ts";
import { itemOf } from "./drawing.ts";
import { isOrthotropic } from "./materials.ts";
import { resolveSweep } from "./solid.ts";

function whyNot(model: Model, scope: Scope): string | undefined {
  if (model.nodes) return "this is a list of nodes and elements, with no section to revolve.";
  if (model.physics !== "solid")
    return `the physics is ${model.physics}. Choose the physics axisymmetric first, and the series revolves it.`;
  if (Object.keys(model.members ?? {}).length > 0) return "this model has bars or beams.";
  const sweep = resolveSweep(model, scope);
  if (!sweep) return model.solid?.type === "revolve" ? undefined : "this model has no revolved part.";
  if (sweep.type !== "revolve") return "this one is extruded. Revolve it by 360°, or solve for linear statics.";
  return isFullTurn(sweep) ? undefined : "this one is only a sector. Set its angle to 360°.";
}

export function checkRevolution(model: Model, scope: Scope): void {
  const why = whyNot(model, scope);
  if (why) throw new ModelError(`A Fourier series needs a solid that is revolved through a full turn, and ${why}`);
  for (const key of ["springs", "constraints"] as const)
    if (model[key]?.length)
      throw fault({ label: labelOf(key, 0) }, `a Fourier series takes no ${key}. Solve for linear statics.`);
  for (const [name, { material }] of Object.entries(model.regions))
    if (isOrthotropic(model.materials[material] ?? {}))
      throw fault(
        itemOf("regions", name),
        `${quote(material)} is orthotropic, and in a solid keeps the axes x, y and z. A Fourier series needs a body that is the same all round.`,
      );
}

/** With too few Gauss points each harmonic has hourglass modes of its own. */
export function checkRingElements({ regions }: Model): void {
  for (const [name, { element, quadrature }] of Object.entries(regions)) {
    const item = itemOf("regions", name);
    if (CATALOGUE[element].group === "Reduced integration")
      throw fault(
        item,
        `${element} makes no sense in a Fourier series: each harmonic would have hourglass modes of its own, with nothing to control them. Use ${CATALOGUE[element].order > 1 ? "Hex20" : "Hex8-incompatible"}.`,
      );
    if (quadrature !== undefined)
      throw fault(
        fieldOf(item, "quadrature"),
        "a Fourier series integrates over the section, with points of its own. Leave it out.",
      );
  }
}
