// A model as it must be changed for a deck to hold it.

import { ELEMENT_TYPES, type ElementType } from "../../formats/inp/element-types.ts";
import { CATALOGUE, type ElementName } from "../../model/catalogue/catalogue.ts";
import { familyOf } from "../../model/catalogue/families.ts";
import { isBar, LINE_CATALOGUE } from "../../model/catalogue/lines.ts";
import { fault } from "../../model/expression/scope.ts";
import { mapValues } from "../../model/overrides.ts";
import { isSurface, type Physics } from "../../model/physics.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Section } from "../../model/resolve/sections.ts";
import type { Model, SectionEntry } from "../../model/schema.ts";
import { quote } from "../../model/spelling.ts";

/** CalculiX makes a row of bricks of a beam. With this many on each curve they bend within about 0.5 % of it. */
const BEAM_DIVISIONS = 32;

/** CalculiX has no plane element with incompatible modes. */
export const typeFor = (element: ElementName, physics: Physics): ElementType | undefined =>
  ELEMENT_TYPES.find(
    (type) =>
      type.element === element && type.physics === (isSurface(physics) ? "shell" : physics) && element !== "QM6",
  );

/** CalculiX takes a laminate only of S8R, so a drawing that has one is meshed in those throughout. */
function shellCounterpart({ element }: Section, isLaminated: boolean, isDrawn: boolean): ElementName {
  const { shape, order } = CATALOGUE[element];
  if (order > 1 || (isLaminated && isDrawn)) return "Mindlin8-reduced";
  return shape === "triangle" ? "DKT" : "MITC4";
}

const SHELL_CAUTIONS: Record<string, string> = {
  S3: " There an S3 is one linear wedge, and far too stiff in bending: use quadrilaterals.",
  S4: " There a thin S4 is too stiff unless it is nearly a rectangle.",
};

function counterpart({ element, quadrature }: Section, physics: Physics): ElementName {
  const { shape, order, points } = CATALOGUE[element];
  const kin = ELEMENT_TYPES.flatMap((type) =>
    type.element !== "truss" && typeFor(type.element, physics) === type ? type.element : [],
  ).filter((name) => CATALOGUE[name].shape === shape && CATALOGUE[name].order === Math.min(order, 2));
  if (kin.includes(element) && (quadrature ?? points) === points) return element;
  const isReduced = (quadrature ?? points) < CATALOGUE[kin[0]].points;
  return (isReduced && kin.find((name) => CATALOGUE[name].group === "Reduced integration")) || kin[0];
}

/** With only elements that CalculiX has. */
export function withCounterparts({ model, sections, physics, members }: Problem, remarks: Set<string>): Model {
  const isLaminated = sections.some(({ surface }) => surface && surface.laminate.plies.length > 1);
  const changed = <T extends SectionEntry>(entries: Record<string, T>): Record<string, T> =>
    Object.fromEntries(
      sections
        .filter(({ name }) => Object.hasOwn(entries, name))
        .map((section) => {
          const { name, quadrature } = section;
          const element = section.surface
            ? shellCounterpart(section, isLaminated, !model.elements)
            : counterpart(section, physics);
          const type = typeFor(element, physics);
          const own = quadrature === undefined ? section.element : `${section.element} with ${quadrature} Gauss points`;
          if (section.surface)
            remarks.add(
              `${own} is written as ${type?.name}, which CalculiX expands into solids, so the answers agree only on a fine mesh.${SHELL_CAUTIONS[type?.name ?? ""] ?? ""}`,
            );
          else if (
            element !== section.element ||
            (quadrature ?? CATALOGUE[element].points) !== CATALOGUE[element].points
          )
            remarks.add(
              `CalculiX has no ${own}, so ${quote(name)} is written as ${type?.name}, and its answer will differ.`,
            );
          else if (type?.difference) remarks.add(`${element} is written as ${type.name}, but ${type.difference}.`);
          return [name, { ...entries[name], element, order: undefined, quadrature: undefined }];
        }),
    );
  const elements = model.elements && changed(model.elements);
  for (const [name, group] of Object.entries(elements ?? {})) {
    const own = model.elements?.[name].element ?? group.element;
    const { order, sideNodes, interpolation } = CATALOGUE[own];
    if (order > 2 || sideNodes)
      throw fault(
        itemOf("elements", name),
        `no element of CalculiX or Abaqus has the nodes of ${own}, so it cannot be written.`,
      );
    if (interpolation === "quadrilateral9") group.cells = mapValues(group.cells, (nodes) => nodes.slice(0, 8));
  }
  const lines = members.map(({ name, element, divisions = 0 }) => {
    const entry = model.members?.[name];
    const beam = {
      element: "beam",
      order: undefined,
      quadrature: undefined,
      divisions: Math.max(divisions, BEAM_DIVISIONS),
    };
    if (isBar(element) && familyOf(element)) {
      remarks.add(
        `CalculiX has no ${element}, so ${quote(name)} is written as two-node bars, and its answer may differ.`,
      );
      const pieces = Math.min(2000, Math.max(divisions, 1) * (LINE_CATALOGUE[element].nodes - 1));
      return [name, { ...entry, element: "truss", order: undefined, divisions: pieces }];
    }
    return [name, isBar(element) ? entry : { ...entry, ...beam }];
  });
  const drawn =
    physics === "shell" ? { shells: model.shells && changed(model.shells) } : { regions: changed(model.regions) };
  return { ...model, ...drawn, elements, members: model.members && Object.fromEntries(lines) };
}
