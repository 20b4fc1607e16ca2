// The edits that findings offer.

import type { ElementName } from "../catalogue/catalogue.ts";
import type { LineElementName } from "../catalogue/lines.ts";
import { DOF_NAMES } from "../dofs.ts";
import type { FieldName } from "../fields.ts";
import { ModelError } from "../finding.ts";
import { lengthOf, pointAt } from "../geometry/curve.ts";
import { type Vec, vectorOf } from "../geometry/vector.ts";
import { roundStep, roundTo, tidy } from "../numbers.ts";
import { mapValues } from "../overrides.ts";
import { partsOf } from "../parts.ts";
import { spanOfCell } from "../resolve/members.ts";
import type { Model, SectionEntry, SupportEntry, Target, Value } from "../schema.ts";
import { sketchOf } from "../sketch.ts";
import { addProbe } from "./conditions.ts";
import { addPoint, allLoops, curvesAt, edited, endsOf, pairOf, removeGrid, restructured } from "./draft.ts";
import { withLocalSize } from "./refinement.ts";
import { withElement, withSection } from "./sections.ts";
import { splitEdge } from "./split.ts";
import { scaled } from "./values.ts";

export const withSupports = (model: Model, supports: SupportEntry[]): Model => ({
  ...model,
  supports: [...model.supports, ...supports],
});

export const withModulus = (model: Model, material: string, E: number): Model =>
  edited(model, (draft) => void Object.assign(draft.materials[material], { E: tidy(E, 3) }));

export function withMemberElements(model: Model, elements: Map<string, LineElementName>): Model {
  const members = mapValues(model.members ?? {}, (member, name) =>
    elements.has(name)
      ? { ...member, element: elements.get(name) ?? member.element, order: undefined, quadrature: undefined }
      : member,
  );
  return { ...model, members };
}

/** Gives regions other elements and rules, and takes away the members' own rules too. */
export function withFullIntegration(
  model: Model,
  sections: Map<string, Pick<SectionEntry, "element" | "quadrature">>,
): Model {
  const members = model.members && mapValues(model.members, (member) => ({ ...member, quadrature: undefined }));
  return [...sections].reduce(
    (result, [name, section]) => withSection(result, name, { ...section, hourglass: undefined }),
    { ...model, ...(members && { members }) },
  );
}

/** Gives regions an element with its own rule. A rule that suited the old one might leave the new one hourglassing. */
export function withPlainElement(model: Model, names: string[], element: ElementName): Model {
  const changed = withElement(model, names, element);
  const [before, after] = [model, changed].map(partsOf);
  const redone = Object.keys(after).filter(
    (name) => names.includes(name) || after[name].element !== before[name].element,
  );
  return redone.reduce(
    (result, name) => withSection(result, name, { quadrature: undefined, hourglass: undefined }),
    changed,
  );
}

/** Scales everything that drives the model: its loads, and the displacements that it prescribes. */
export function withScaledLoads(model: Model, factor: number): Model {
  return edited(model, (draft) => {
    for (const load of draft.loads) {
      // The force of a spin goes with its square.
      const by = (value: Value | undefined): Value | undefined =>
        value && scaled(value, load.type === "spin" ? tidy(Math.sqrt(factor), 3) : factor);
      if (load.type === "nodal-temperature") load.value = mapValues(load.value, (rise) => scaled(rise, factor));
      else Object.assign(load, { value: Array.isArray(load.value) ? load.value.map(by) : by(load.value) });
    }
    for (const support of draft.supports)
      for (const key of [...DOF_NAMES, "un"] as const) support[key] &&= scaled(support[key], factor);
    for (const constraint of draft.constraints ?? []) constraint.value &&= scaled(constraint.value, factor);
  });
}

/** Multiplies the number of elements each way. `size` is that of the free mesh now. */
export function withFinerMesh(model: Model, size: number, times: number): Model {
  if (model.nodes) throw new ModelError("An explicit mesh cannot be made finer or coarser.");
  const { scope } = sketchOf(model);
  const more = (count: Value): number => Math.ceil((scope.peek(count) ?? 1) * times);
  return edited(model, (draft) => {
    for (const region of Object.values(draft.regions)) region.grid &&= [more(region.grid[0]), more(region.grid[1])];
    for (const member of Object.values(draft.members ?? {})) member.divisions &&= more(member.divisions);
    if (draft.solid?.layers) draft.solid.layers = more(draft.solid.layers);
    const shells = Object.values((draft.physics === "shell" && draft.shells) || {});
    for (const shell of shells) shell.divisions &&= more(shell.divisions);
    const isFree =
      shells.length > 0
        ? !draft.solid?.layers || shells.some(({ divisions }) => !divisions)
        : Object.values(draft.regions).some(({ grid }) => !grid);
    if (isFree) draft.mesh = { ...draft.mesh, size: tidy(size / times, 2) };
  });
}

/** Cells about so many times as large, everywhere. `size` is the model's own, or the one that it is given by default. */
export function withCoarserMesh(model: Model, size: number, times: number): Model {
  const { scope } = sketchOf(model);
  return edited(withFinerMesh(model, size, 1 / times), ({ solid, mesh }) => {
    // A full turn needs three.
    if (typeof solid?.layers === "number") solid.layers = Math.max(3, solid.layers);
    for (const entry of mesh?.refine ?? []) entry.size = tidy((scope.peek(entry.size, "length") ?? size) * times, 2);
  });
}

/** Takes a grid's distortion away; or, if it has none, the grid. */
export function withPlainerMesh(model: Model, name: string): Model {
  return edited(model, ({ regions }) =>
    regions[name].distortion ? delete regions[name].distortion : removeGrid(regions[name]),
  );
}

export function withFinerMeshAt(model: Model, at: Vec, size: number): Model {
  const points: string[] = [];
  return withLocalSize(
    edited(model, (draft) => void points.push(addPoint(draft, at))),
    points,
    roundStep(size),
  );
}

/** Puts nodes of an explicit mesh in other places. */
export function withNodesAt(model: Model, places: [number: string, at: Vec][]): Model {
  return { ...model, nodes: { ...model.nodes, ...Object.fromEntries(places.map(([node, at]) => [node, pairOf(at)])) } };
}

/** Adds a probe at a round place; or moves the one that is named. */
export function withProbeNear(model: Model, place: Vec, within: number, field: FieldName, name?: string): Model {
  const step = roundStep(within / 20);
  const at = pairOf(vectorOf(place.length, (k) => roundTo(place[k], step)));
  if (name === undefined) return addProbe(model, at, field).model;
  const { level: _, ...probe } = model.probes[name];
  return { ...model, probes: { ...model.probes, [name]: { ...probe, at } } };
}

/** Takes one cell or curve out of a member, and out of the drawing if nothing else uses it. */
export function withoutSpan(model: Model, member: string, curve: string): Model {
  const { cells } = model.members?.[member] ?? {};
  if (cells) {
    const kept = Object.entries(cells).filter(([number]) => spanOfCell(member, number) !== curve);
    const members = Object.entries(model.members ?? {}).flatMap(([name, entry]) =>
      name !== member
        ? [[name, entry]]
        : kept.length > 0
          ? [[name, { ...entry, cells: Object.fromEntries(kept) }]]
          : [],
    );
    return { ...model, members: Object.fromEntries(members) };
  }
  return restructured(model, ({ members = {} }) => {
    members[member].curves = members[member].curves.filter((name) => name !== curve);
  });
}

/** Moves the forces on a point of a region's edge to a short stretch of the edge beside it. */
export function withSpread(model: Model, point: string): Model {
  const edges = curvesAt(model, point).filter((name) => allLoops(model).flat().includes(name));
  const onlyHere = ({ on, level }: { on?: Target[]; level?: Value }): boolean =>
    on?.length === 1 && on[0] === point && level === undefined;
  // A pad that is held is clamped, and its own ends are singular, so supports are not spread.
  if (edges.length === 0 || !model.loads.some((load) => load.type === "force" && onlyHere(load)))
    throw new ModelError("There is no force there to spread over an edge.");
  const { curves } = sketchOf(model);
  const reach = Math.min(...edges.flatMap((name) => [curves.get(name) ?? []].flat().map(lengthOf))) / 8;
  let result = model;
  for (const name of edges) {
    const curve = curves.get(name);
    const share = curve ? reach / lengthOf(curve) : 0;
    if (curve)
      result = splitEdge(
        result,
        name,
        pointAt(curve, endsOf(model.curves[name])[0] === point ? share : 1 - share),
      ).model;
  }
  const pad = curvesAt(result, point).filter((name) => allLoops(result).flat().includes(name));
  return edited(result, (draft) => {
    for (const load of draft.loads) if (load.type === "force" && onlyHere(load)) load.on = pad;
  });
}
