// Bars and beams.
import type { Line } from "../../engine/analysis/links.ts";
import { positionOf } from "../../engine/analysis/selection.ts";
import { isBar } from "../../model/catalogue/lines.ts";
import { fault } from "../../model/expression/scope.ts";
import { tidy } from "../../model/numbers.ts";
import { itemOf } from "../../model/resolve/drawing.ts";
import { rectangleInTorsion } from "../../model/shapes.ts";
import { writeEquation } from "./constraints.ts";
import type { Draft } from "./draft.ts";
import type { Materials } from "./materials.ts";
import { reals } from "./text.ts";

/** The data lines of an element's section, and the nodes of the elements that stand for it. */
interface Written {
  section: string;
  elements: number[][];
}

function barOf({ element, cell }: Line, { nodeNumbers, remarks }: Draft): Written {
  // The mean area gives a tapered element the stiffness that it has here.
  const area = element
    .stations("stretch")
    .reduce((sum, { t, weight }) => sum + weight * element.place.sectionAt(t).area, 0);
  const [from, to, middle] = cell.nodes.map((node) => nodeNumbers[node]);
  if (middle !== undefined)
    remarks.add("Each three-node bar is written as two bars, which are less accurate where its force varies.");
  return {
    section: reals([tidy(area, 14)]),
    elements:
      middle === undefined
        ? [[from, to]]
        : [
            [from, middle],
            [middle, to],
          ],
  };
}

/** CalculiX knows a beam by its shape, so it gets the rectangle of the same area and I. */
function beamOf({ element, cell }: Line, draft: Draft): Written {
  const { mesh, problem, remarks, lines } = draft;
  const item = itemOf("members", cell.memberName);
  const inSpace = mesh.dimension === 3;
  if (problem.sections.length > 0)
    throw fault(
      item,
      "CalculiX makes solids of beams, and joins them to other elements more stiffly than a node does, so a model with both cannot be written.",
    );
  const { area, I, Iy, J } = element.place.sectionAt(0.5);
  const depth = Math.sqrt((12 * I) / area);
  const width = area / depth;
  const differs = (given: number | undefined, own: number): boolean => Math.abs((given ?? own) - own) > 0.01 * own;
  if (differs(Iy, (area * width ** 2) / 12) || differs(J, rectangleInTorsion(area, depth / width).J))
    throw fault(
      item,
      "CalculiX knows a beam by its shape, and only a solid rectangle can be written for a beam in space.",
    );
  if (inSpace && cell.hinged.includes(true)) throw fault(item, "a hinge in space cannot be written.");
  remarks.add(
    inSpace
      ? "Beams are written as rows of B31. CalculiX solves them as solids, which also shear, and are too stiff in torsion."
      : "Beams are written as rows of B31, with the rectangle of the same area and I. CalculiX solves them as solids, which also shear, and gives that rectangle's stresses.",
  );
  const ends = cell.nodes.map((node, a) => {
    const shared = draft.nodeNumbers[node];
    const own = cell.hinged[a] ? draft.newNode(positionOf(mesh, node)) : shared;
    for (const dof of own === shared ? [] : [1, 2])
      writeEquation(draft, [
        [own, dof, 1],
        [shared, dof, -1],
      ]);
    // Each curve is kept from leaving the plane, and from rolling about its own axis.
    if (!inSpace && (own !== shared || cell.range[a] === a)) lines.supports.push(`*BOUNDARY\n${own}, 3, 5`);
    return own;
  });
  const across = element.axes[2] ?? [0, 0, 1];
  return {
    section: [[width, depth], across].map((row) => reals(row.map((part) => tidy(part)))).join("\n"),
    elements: [ends],
  };
}

export function writeMembers(draft: Draft, materials: Materials, areHeated: boolean): void {
  const { problem, lines, names } = draft;
  const bySection = problem.members.map(() => new Map<string, string[]>());
  for (const line of draft.discretization.lines) {
    const { section, elements } = (isBar(line.element.member.element) ? barOf : beamOf)(line, draft);
    const listed = bySection[line.cell.member].get(section) ?? [];
    for (const nodes of elements) listed.push([draft.newElement(), ...nodes].join(", "));
    bySection[line.cell.member].set(section, listed);
  }
  for (const [m, { name, element, material }] of problem.members.entries()) {
    const made = materials.parameters(material, areHeated);
    const type = !isBar(element) ? "B31" : problem.dimension === 3 ? "T3D2" : "T2D2";
    for (const [section, listed] of bySection[m]) {
      const set = names.element.claim(name);
      lines.elements.push(`*ELEMENT, TYPE=${type}, ELSET=${set}`, listed.join("\n"));
      const card = isBar(element)
        ? `*SOLID SECTION, ELSET=${set}, ${made}`
        : `*BEAM SECTION, ELSET=${set}, ${made}, SECTION=RECT`;
      lines.properties.push(card, section);
    }
  }
}
