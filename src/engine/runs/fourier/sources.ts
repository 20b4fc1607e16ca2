// Each load as Fourier series, on the circles through the section's Gauss points and nodes.
import type { Distribution } from "../../../model/expression/compile.ts";
import { fault, type Item } from "../../../model/expression/scope.ts";
import { norm, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import { LOAD_TYPES, type Load } from "../../../model/resolve/loads.ts";
import { resolveLevel } from "../../../model/resolve/solid.ts";
import type { Targets } from "../../../model/resolve/targets.ts";
import type { LoadEntry } from "../../../model/schema.ts";
import type { Quantity } from "../../../model/units.ts";
import type { Discretization } from "../../analysis/discretization.ts";
import { forcePerVolume, needed } from "../../analysis/loads/volume.ts";
import { cellNodes, pointNodes, positionOf, selectCells, selectSides } from "../../analysis/selection.ts";
import { shapeOfSide, sidePoint } from "../../analysis/side-points.ts";
import { CellValues } from "../../elements/cell-values.ts";
import { fineRule } from "../../elements/parts.ts";
import { drawnTargets, type RingSection, usesAngle } from "./section.ts";
import { type Circle, seriesOf, spectrumOf, spikeOf } from "./series.ts";

/** A place in the section, the nodes that share a force there, and its length or area in the section. */
interface Place {
  at: Vec;
  nodes: ArrayLike<number>;
  N: ArrayLike<number>;
  size: number;
  block: number;
  normal?: Vec;
  inside?: boolean;
}

/** The force on it is `factor` times its series. A pressure has one part, and acts against the normal. */
export interface ForceCircle extends Circle, Place {
  factor: number;
}

/** What the cells of one block hold before they move, with a circle for each of their Gauss points. */
export interface Prestrain {
  block: number;
  marks: Uint8Array;
  circles: Circle[];
  into: "strain" | "stress";
  /** The strain for each degree, if it is a temperature. */
  expansion?: number[];
}

/** Something that is given round the axis: a load, or a support's displacement. */
export interface Source extends ReturnType<typeof spectrumOf> {
  item: Item;
  circles: Circle[];
  /** The energy of harmonic n, for one size of it, goes about as this power of n. */
  growth: number;
  quantity: Quantity;
  /** It is all at one angle. */
  concentrated?: boolean;
}

export interface LoadSource extends Source {
  forces: ForceCircle[];
  prestrains: Prestrain[];
  /** It is on the surface, or on points. */
  touches: boolean;
}

function placesOf({ mesh }: RingSection, on: Targets, item: Item, discretization: Discretization): Place[] {
  const points = [...pointNodes(mesh, on, item)].map(
    (node): Place => ({ at: positionOf(mesh, node), nodes: [node], N: [1], size: 1, block: 0 }),
  );
  const sides = selectSides(mesh, { ...on, point: [] }, item).flatMap((side) => {
    const rule = fineRule(shapeOfSide(mesh, side));
    return rule.points.map((xi, q): Place => {
      const { N, at, normal } = sidePoint(mesh, side, xi);
      return { ...side, at, N, size: rule.weights[q] * norm(normal), normal: unit(normal) };
    });
  });
  const cells = selectCells(mesh, on, item).flatMap((marks = new Uint8Array(), block) => {
    const { interpolation } = mesh.blocks[block];
    const values = new CellValues(interpolation, fineRule(interpolation));
    return [...marks.keys()].flatMap((cell) => {
      values.moveTo(discretization.gather(block, cell), false);
      const nodes = cellNodes(mesh, block, cell);
      return values.points.map(
        ({ x, y, N, weight, detJ }): Place => ({ at: [x, y], nodes, N, size: weight * detJ, block }),
      );
    });
  });
  return [...points, ...sides, ...cells];
}

function forcesOf(
  section: RingSection,
  load: Load,
  places: Place[],
  varies: boolean,
  angle: number | undefined,
): ForceCircle[] {
  const { type, item } = load;
  const { sections, drawing } = section.problem;
  const isOnAxis = ({ at }: Place): boolean => at[0] <= drawing.tolerance;
  if (type === "moment") throw fault(item, "a solid has no rotations for a moment to act on. Use a traction.");
  if (type === "pressure" && (angle !== undefined || places.some(({ inside }) => inside)))
    throw fault(item, "a face within the solid has no outside for a pressure to push on. Use a traction.");
  const isPoles = type === "force" && places.every((place) => isOnAxis(place) && !place.normal);
  if (angle === undefined && !isPoles && places.some(isOnAxis))
    throw fault(item, "it is on the axis, where a body of revolution has no surface. Use a force on a point there.");
  const isRound = angle === undefined && !isPoles;
  const total = places.reduce((sum, { at, size }) => sum + size * (isRound ? 2 * Math.PI * at[0] : 1), 0);
  const values = sections.map(({ material, name }): Distribution[] => {
    if (load.type === "pressure") return [load.value];
    if (load.type === "force" || load.type === "traction" || load.type === "distributed") return load.value;
    return (load.on.region.includes(name) && forcePerVolume(load, material, "solid")) || [];
  });
  return places.map((place) => {
    const parts = values[place.block];
    const signal = section.signalOf(parts, place.at[0], place.at[1]);
    // What is on the axis is at every angle.
    const isSpike = angle !== undefined && !isOnAxis(place);
    const weight = place.size * (isRound ? place.at[0] : isSpike ? 1 : 1 / (2 * Math.PI));
    const series = isSpike ? spikeOf(signal, parts.length, angle) : seriesOf(signal, parts.length, varies);
    const normal = type === "pressure" && place.normal ? scale(place.normal, -1) : undefined;
    return { ...place, normal, weight, signal, series, factor: type === "force" ? weight / total : weight };
  });
}

function prestrainsOf(section: RingSection, load: Load, varies: boolean, discretization: Discretization): Prestrain[] {
  if (load.type !== "temperature" && load.type !== "initial-strain" && load.type !== "initial-stress") return [];
  const values = [load.value].flat();
  const into = load.type === "initial-stress" ? "stress" : "strain";
  return selectCells(section.mesh, load.on, load.item).flatMap((marks, block): Prestrain[] => {
    if (!marks) return [];
    const { material } = discretization.elements[block].section;
    const expansion = load.type === "temperature" ? needed(material, "expansion", load) : undefined;
    const circles = [...marks.keys()].flatMap((cell) =>
      discretization.elementAt(block, cell).values.points.map(({ x, y, weight, detJ }) => {
        const signal = section.signalOf(values, x, y, into === "strain" ? 2 : 1);
        return { weight: Math.abs(weight) * detJ * x, signal, series: seriesOf(signal, values.length, varies) };
      }),
    );
    return [{ block, marks, circles, into, expansion }];
  });
}

function sourceOf(section: RingSection, load: Load, entry: LoadEntry, discretization: Discretization): LoadSource {
  const { item, type } = load;
  const level = "level" in entry ? entry.level : undefined;
  const angle = level === undefined ? undefined : 2 * Math.PI * resolveLevel(level, section.problem.scope, item);
  const varies = usesAngle([JSON.stringify(entry.value)], "axes" in entry && entry.axes === "cylindrical");
  const prestrains = prestrainsOf(section, load, varies, discretization);
  const on = drawnTargets(load.on, angle !== undefined);
  const forces =
    prestrains.length > 0 ? [] : forcesOf(section, load, placesOf(section, on, item, discretization), varies, angle);
  const circles = [...forces, ...prestrains.flatMap((prestrain) => prestrain.circles)];
  return {
    item,
    forces,
    prestrains,
    circles,
    ...spectrumOf(circles),
    growth: prestrains.length > 0 ? 0 : -2,
    quantity: type === "gravity" || type === "spin" ? "bodyForce" : LOAD_TYPES[type].quantity,
    concentrated: angle !== undefined && forces.some(({ at }) => at[0] > section.problem.drawing.tolerance),
    touches: on.region.length === 0,
  };
}

export function sourcesOf(section: RingSection): LoadSource[] {
  const { loads, model } = section.problem;
  const discretization = section.discretize(0);
  return loads.map((load, i) => sourceOf(section, load, model.loads[i], discretization));
}
