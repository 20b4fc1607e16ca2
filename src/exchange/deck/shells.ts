// The sections of plates and shells. A model gives fibres an angle in each cell's own axes, and a deck a direction in space.
import { cellAxes } from "../../engine/results/surfaces/columns.ts";
import { add, scale, type Vec } from "../../model/geometry/vector.ts";
import type { Laminate, Ply } from "../../model/laminate.ts";
import { quote } from "../../model/spelling.ts";
import type { Draft } from "./draft.ts";
import type { Materials } from "./materials.ts";
import { real, reals } from "./text.ts";

const rounded = (values: number[]): string => reals(values.map((value) => Number(value.toFixed(12))));

function orientationOf(draft: Draft, { angle, material }: Ply, [x, y]: Vec[]): string | undefined {
  if (material.isotropic) return undefined;
  const towards = (turn: number): Vec => add(scale(x, Math.cos(turn)), scale(y, Math.sin(turn)));
  const points = rounded([...towards(angle), ...towards(angle + Math.PI / 2)]);
  const known = draft.orientations.get(points);
  if (known) return known;
  const name = `fibres_${draft.orientations.size + 1}`;
  draft.orientations.set(points, name);
  // Without the second line, Abaqus would take the first axis for the normal.
  draft.lines.properties.push(`*ORIENTATION, NAME=${name}`, points, "3, 0.");
  return name;
}

/** Where fibres follow a curved surface, the cells that face each way have a section of their own. */
export function writeShellSections(
  draft: Draft,
  block: number,
  { plies }: Laminate,
  materials: Materials,
  isHeated: boolean,
): void {
  const { discretization, problem, lines, remarks } = draft;
  const { name, element } = problem.sections[block];
  const hasFibres = plies.some(({ material }) => !material.isotropic);
  const facing = new Map<string, { axes: Vec[]; numbers: number[] }>();
  for (const [cell, number] of draft.cellNumbers[block].entries()) {
    const axes = hasFibres ? cellAxes(discretization, block, cell) : [];
    const key = axes
      .flat()
      .map((part) => Math.round(1e8 * part) + 0)
      .join();
    if (!facing.get(key)?.numbers.push(number)) facing.set(key, { axes, numbers: [number] });
  }
  const names = plies.map(({ material }) => materials.nameOf(material, isHeated));
  const depths = plies.map(({ top, bottom }) => real(Number((top - bottom).toPrecision(14))));
  for (const { axes, numbers } of facing.values()) {
    const set = facing.size === 1 ? draft.blockNames[block] : draft.elementSet(name, numbers);
    const ways = plies.map((ply) => orientationOf(draft, ply, axes));
    if (plies.length === 1)
      lines.properties.push(
        `*SHELL SECTION, ELSET=${set}, MATERIAL=${names[0]}${ways[0] ? `, ORIENTATION=${ways[0]}` : ""}`,
        depths[0],
      );
    else
      lines.properties.push(
        `*SHELL SECTION, ELSET=${set}, COMPOSITE`,
        ...plies.map((_, k) => [depths[k], "", names[k], ways[k] ?? []].flat().join(", ")),
      );
  }
  if (plies.length > 1 && element !== "Mindlin8-reduced")
    remarks.add(
      `CalculiX takes a laminate only of S8R, and will refuse ${quote(name)}, whose cells are linear. Abaqus takes it.`,
    );
}
