import { isStructural } from "../analyses/scalar.ts";
import {
  CATALOGUE,
  counterpartIn,
  type ElementName,
  elementsFor,
  isGlobal,
  isSolid,
  planeCounterpart,
  quadratureChoices,
} from "../catalogue/catalogue.ts";
import type { FormulationName } from "../catalogue/entries.ts";
import { isFamily } from "../catalogue/families.ts";
import { isSurfaceElement } from "../catalogue/surfaces.ts";
import { withMappedElements } from "../edits/mapped-elements.ts";
import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { CurableError } from "../finding.ts";
import type { Loop } from "../geometry/loop.ts";
import type { Laminate } from "../laminate.ts";
import { isSurface } from "../physics.ts";
import type { Model, RegionEntry, SectionEntry } from "../schema.ts";
import { type Drawing, itemOf, lookUp } from "./drawing.ts";
import { resolveLoops } from "./loops.ts";
import { type Material, resolveMaterial } from "./materials.ts";
import { resolveElement } from "./order.ts";
import { resolveLaminate } from "./plies.ts";

/** What a region, or a group of explicit elements, is made of. */
export interface Section {
  name: string;
  element: ElementName;
  material: Material;
  /** 1 in an axisymmetric or a solid model, which has none. */
  thickness: number;
  /** In place of the element's own. */
  quadrature?: number;
  formulation?: FormulationName;
  hourglass?: number;
  surface?: Surface;
}

/** What more there is to a plate or a shell. */
export interface Surface {
  laminate: Laminate;
  /** Its nodes have uz, rx and ry; or ux and uy too; or all six. */
  freedom: "bending" | "stretching" | "space";
  /** Its own y is along this sweep. Otherwise its own x is as near the model's x as can be. */
  sweep?: "extrude" | "revolve";
}

/** How a grid's nodes are moved out of line. `amount` is a share of a cell. */
export interface Distortion {
  type: "skew" | "taper" | "random";
  amount: number;
  seed: number;
}

export interface Region extends Section {
  loops: Loop[];
  grid?: [number, number];
  /** Along the first and second step of the boundary, as it is walked. */
  bias?: [number, number];
  distortion?: Distortion;
}

function checkElement({ element, quadrature }: SectionEntry, model: Model, item: Item): void {
  const { refuses, sideNodes } = CATALOGUE[element];
  if (!elementsFor(model.physics).includes(isGlobal(element) ? planeCounterpart(element) : element)) {
    const kind = isSolid(element) ? "solid" : isSurfaceElement(element) ? "plate" : "plane";
    throw fault(
      item,
      `${element} is a ${kind} element, and the physics is ${model.physics}. Its counterpart is ${counterpartIn(model.physics, element)}.`,
    );
  }
  if (isGlobal(element) && isStructural(model)) {
    const mapped = planeCounterpart(element);
    const { finding } = fault(
      item,
      `${element} has one unknown at each node, so it solves only heat, Poisson's equation and torsion, and this analysis needs displacements. ${mapped} has the same nodes.`,
    );
    throw new CurableError({ ...finding, cure: `Use ${mapped}` }, withMappedElements(model));
  }
  if (isGlobal(element) && quadrature !== undefined)
    throw fault(item, `${element} is integrated exactly, and takes no number of Gauss points. Remove "quadrature".`);
  const reason = refuses?.[model.physics];
  if (reason) throw fault(item, `${element} makes no sense in ${model.physics.replace("-", " ")}: ${reason}.`);
  if (isFamily(element) && model.elements)
    throw fault(item, `${element} places its own nodes, and so needs a drawn region, not an explicit mesh.`);
  if (sideNodes && !model.elements) {
    throw fault(
      item,
      `${element} joins quadratic cells to linear ones, and cannot fill a region. List its cells in an explicit mesh.`,
    );
  }
}

export function resolveSection(name: string, entry: SectionEntry, model: Model, scope: Scope, item: Item): Section {
  checkElement(entry, model, item);
  const element = resolveElement(entry, scope, item);
  const material = resolveMaterial(
    entry.material,
    lookUp(model.materials, entry.material, "material", item),
    model.physics,
    scope,
  );
  const thickness = scope.positive(entry.thickness ?? 1, "length", fieldOf(item, "thickness"));
  const quadrature =
    entry.quadrature === undefined ? undefined : scope.number(entry.quadrature, "number", fieldOf(item, "quadrature"));
  if (quadrature !== undefined && !quadratureChoices(element).includes(quadrature)) {
    throw fault(
      fieldOf(item, "quadrature"),
      `${element} takes ${quadratureChoices(element).join(", ")} Gauss points in all, and not ${quadrature}.`,
    );
  }
  const hourglass =
    entry.hourglass === undefined ? undefined : scope.number(entry.hourglass, "number", fieldOf(item, "hourglass"));
  if (hourglass !== undefined && hourglass < 0)
    throw fault(fieldOf(item, "hourglass"), `it cannot be negative, but is ${hourglass}.`);
  if (isSurface(model.physics)) {
    const laminate = resolveLaminate(entry, model, scope, item);
    const sweep = model.physics === "shell" && !model.elements ? model.solid?.type : undefined;
    const surface: Surface = { laminate, freedom: model.physics === "shell" ? "space" : "stretching", sweep };
    return { name, element, material, quadrature, thickness: laminate.thickness, surface };
  }
  if (entry.plies)
    throw fault(item, 'its "plies" need the physics "plate" or "shell". Remove them, or change the physics.');
  return {
    name,
    element,
    material,
    quadrature,
    hourglass,
    thickness: model.physics === "axisymmetric" || model.physics === "solid" ? 1 : thickness,
  };
}

export function resolveRegion(name: string, entry: RegionEntry, model: Model, scope: Scope, drawing: Drawing): Region {
  const item = itemOf("regions", name);
  const region = {
    ...resolveSection(name, entry, model, scope, item),
    loops: resolveLoops(name, entry, model, drawing),
  };
  if (!entry.grid && (entry.bias || entry.distortion))
    throw fault(item, '"bias" and "distortion" shape a grid, and it has no "grid".');
  if (!entry.grid) return region;
  if (entry.boundary.length !== 4 || region.loops.length > 1) {
    throw fault(item, "a grid needs a boundary of four curves, and no holes. Remove the grid to mesh it freely.");
  }
  const [n, m] = entry.grid.map((value) => {
    const count = scope.number(value, "number", fieldOf(item, "grid"));
    if (count >= 0.5 && Math.abs(count - Math.round(count)) < 1e-9) return Math.round(count);
    throw fault(fieldOf(item, "grid"), `it needs whole numbers of cells, from 1 up, but has ${count}.`);
  });
  return {
    ...region,
    grid: [n, m],
    bias: resolveBias(entry, region.loops[0], scope, item),
    distortion: resolveDistortion(entry, scope, item),
  };
}

/** The file gives a bias along the first and second curve, each from its own start, however the loop is walked. */
function resolveBias({ bias, boundary }: RegionEntry, loop: Loop, scope: Scope, item: Item): Region["bias"] {
  if (!bias) return undefined;
  const [a, b] = bias.map((value, k) => {
    const ratio = scope.positive(value, "number", fieldOf(item, "bias"));
    if (ratio > 1e4 || ratio < 1e-4)
      throw fault(fieldOf(item, "bias"), `it must lie between 1/10,000 and 10,000, but is ${ratio}.`);
    const step = loop.findIndex(({ name }) => name === boundary[k]);
    return loop[step].forward === step < 2 ? ratio : 1 / ratio;
  });
  return [a, b];
}

export const MOST_DISTORTION = 0.49;

function resolveDistortion({ distortion }: RegionEntry, scope: Scope, item: Item): Distortion | undefined {
  if (!distortion) return undefined;
  const amount = scope.number(distortion.amount, "number", fieldOf(item, "distortion"));
  if (Math.abs(amount) > MOST_DISTORTION) {
    throw fault(
      fieldOf(item, "distortion"),
      `it is a share of a cell, up to ${MOST_DISTORTION} either way, but is ${amount}.`,
    );
  }
  return { type: distortion.type, amount, seed: distortion.seed ?? 1 };
}
