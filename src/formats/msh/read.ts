import { ModelError } from "../../model/finding.ts";
import { boxAround, diagonal } from "../../model/geometry/box.ts";
import { commonMaterial } from "../../model/materials.ts";
import { formatCount, tidy } from "../../model/numbers.ts";
import { mapValues } from "../../model/overrides.ts";
import type { Model } from "../../model/schema.ts";
import type { Imported } from "../imported.ts";
import { checkFileSize } from "../text.ts";
import { type BodyCell, cornersOf, groupsOf, keyOf } from "./groups.ts";
import { type GmshMesh, readSections } from "./sections.ts";
import { shellOf } from "./shell.ts";

const ONLY_GROUPS = "Once there is any physical group, Gmsh saves only what is in one";

/** The cells of the highest dimension. Version 2 repeats a cell for each physical group that it is in. */
function bodyOf({ cells }: GmshMesh, remarks: string[]): BodyCell[] {
  const dimension = cells.reduce((most, { type }) => Math.max(most, type.dimension), 0);
  const body = new Map<string, BodyCell>();
  const trimmed = new Set<string>();
  for (const cell of cells) {
    const { element, order, nodes } = cell.type;
    if (cell.type.dimension < dimension || !element) continue;
    const key = keyOf(cornersOf(cell));
    const twin = body.get(key);
    if (twin) twin.groups = [...new Set([...twin.groups, ...cell.groups])];
    else body.set(key, { ...cell, element, nodes: order?.map((a) => cell.nodes[a]) ?? cell.nodes });
    if (order && order.length < nodes)
      trimmed.add(`Cells of ${nodes} nodes became ${element}, without the nodes inside their faces.`);
  }
  if (body.size === 0)
    throw new ModelError(`This mesh has only points and lines. ${ONLY_GROUPS}: add a Physical Surface or Volume.`);
  remarks.push(...trimmed);
  return [...body.values()];
}

/** The two axes in whose plane a surface mesh lies, if it does. */
function planeOf(points: [number, number, number][], remarks: string[]): number[] | undefined {
  const box = boxAround(points);
  const flat = [2, 1, 0].find((k) => box.max[k] - box.min[k] <= 1e-6 * diagonal(box));
  if (flat === undefined) return undefined;
  const axes = [0, 1, 2].filter((k) => k !== flat);
  if (flat !== 2)
    remarks.push(
      `The mesh lies in the plane ${"xy"[flat]} = ${tidy(box.min[flat], 6)}: its ${"xy"[axes[0]]} and z became x and y.`,
    );
  return axes;
}

/** A Gmsh mesh, as a model that has yet to be supported and loaded. */
export function readMsh(bytes: Uint8Array): Imported {
  checkFileSize(bytes.length);
  const mesh = readSections(bytes);
  const remarks: string[] = [];
  const body = bodyOf(mesh, remarks);
  const [used, numbers] = [new Set<number>(), new Set<number>()];
  for (const { number, nodes } of body) {
    if (numbers.has(number)) throw new ModelError(`In $Elements, two elements have the number ${number}.`);
    numbers.add(number);
    for (const node of nodes) used.add(node);
  }
  const kept = [...mesh.nodes].filter(([number]) => used.has(number));
  const unused = mesh.nodes.size - kept.length;
  if (unused > 0)
    remarks.push(
      unused === 1
        ? "One node that no cell uses was dropped."
        : `${formatCount(unused)} nodes that no cell uses were dropped.`,
    );
  const isSolid = body[0].type.dimension === 3;
  const points = kept.map(([, at]) => at);
  const plane = isSolid ? undefined : planeOf(points, remarks);
  const shell = isSolid || plane ? undefined : shellOf(mesh, body, remarks);
  // A shell that is as thick as it is wide would be no shell.
  const thickness = shell ? tidy(diagonal(boxAround(points)) / 200, 1) : undefined;
  const { elements, sets } = groupsOf(shell?.mesh ?? mesh, shell?.body ?? body, used, "steel", remarks);
  const model: Model = {
    format: "hourglass",
    version: 1,
    units: "none",
    physics: isSolid ? "solid" : shell ? "shell" : "plane-stress",
    parameters: {},
    points: {},
    curves: {},
    regions: {},
    nodes: Object.fromEntries(kept.map(([number, at]) => [number, plane ? [at[plane[0]], at[plane[1]]] : at])),
    elements: shell ? mapValues(elements, ({ cells, ...group }) => ({ ...group, thickness, cells })) : elements,
    sets,
    materials: { steel: commonMaterial("steel", "none") },
    supports: [],
    loads: [],
    probes: {},
  };
  remarks.push(
    `A mesh has no units or material: it was given steel in the numbers of mm and N${plane ? ", in plane stress with a thickness of 1" : ""}.`,
  );
  if (shell)
    remarks.push(
      `The mesh is a surface in space, so it became a shell. Its thickness of ${thickness} is assumed: set the true one.`,
    );
  if (shell?.isClosed)
    remarks.push(`The surface is closed. ${ONLY_GROUPS}: for a solid, add a Physical Volume and mesh in 3D.`);
  return { model, remarks };
}
