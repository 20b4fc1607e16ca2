import { boxCenter, diagonal, toleranceOf, unionOf } from "../../model/geometry/box.ts";
import { boxOf, type Curve, lengthOf, pointAt } from "../../model/geometry/curve.ts";
import { add, scale, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Cell } from "../elements/cells/cell.ts";
import type { RegionRequest } from "./request.ts";

/** In place of a region's index: empty space. */
export const EMPTY = -1;

/** Centred, scaled coordinates, in which the drawing is about 1 across wherever it lies and whatever its units. */
export class Frame {
  constructor(
    readonly origin: Vec,
    /** The model's length of one local unit: a power of two, so that scaling loses no digits. */
    readonly unit: number,
  ) {}

  toLocal(point: Vec): Vec {
    return scale(subtract(point, this.origin), 1 / this.unit);
  }

  toModel(point: Vec): Vec {
    return add(scale(point, this.unit), this.origin);
  }

  curveToLocal(curve: Curve): Curve {
    const ends = { start: this.toLocal(curve.start), end: this.toLocal(curve.end) };
    if (curve.kind === "line") return { ...curve, ...ends };
    const [u, v] = [scale(curve.u, 1 / this.unit), scale(curve.v, 1 / this.unit)];
    return { ...curve, ...ends, center: this.toLocal(curve.center), u, v };
  }
}

/** A curve of the drawing, once, however many regions it bounds. */
export interface Border {
  name: string;
  /** In the model's coordinates. */
  drawn: Curve;
  /** In local coordinates, as is `length`. */
  curve: Curve;
  length: number;
  ends: [Junction, Junction];
  /** The regions on its left and on its right, or EMPTY. */
  regions: [left: number, right: number];
  /** Whether a region without a grid lies on that side. */
  free: [left: boolean, right: boolean];
  /** Whether a grid sets its divisions. */
  gridded: boolean;
  /** Whether quadrilaterals without a grid lie beside it. They are first meshed on its sides taken in pairs. */
  paired: boolean;
  /** The order of the cells beside it. */
  order: number;
}

/** A place where borders end. */
export interface Junction {
  drawn: Vec;
  point: Vec;
  spokes: Spoke[];
}

/** A border seen from one of its ends. */
export interface Spoke {
  border: Border;
  end: 0 | 1;
}

/** The drawing as a planar graph, in local coordinates. */
export interface Outline {
  frame: Frame;
  regions: RegionRequest[];
  borders: Map<string, Border>;
  /** The borders of the regions without a grid. */
  freeBorders: Border[];
  /** By `placeKey` of their place in the model's coordinates. */
  junctions: Map<string, Junction>;
  /** Places closer than this are the same place. */
  tolerance: number;
  /** The smallest cell whose shape survives rounding to the model's coordinates. */
  resolution: number;
}

export const placeKey = (point: Vec): string => `${point[0]} ${point[1]}`;

export function outlineOf(regions: RegionRequest[]): Outline {
  const box = unionOf(regions.flatMap((region) => region.loops.flat().map((step) => boxOf(step.curve))));
  const frame = new Frame(boxCenter(box), 2 ** Math.round(Math.log2(diagonal(box) || 1)));
  const borders = new Map<string, Border>();
  const junctions = new Map<string, Junction>();

  const junctionAt = (drawn: Vec): Junction => {
    const junction = junctions.get(placeKey(drawn)) ?? { drawn, point: frame.toLocal(drawn), spokes: [] };
    junctions.set(placeKey(drawn), junction);
    return junction;
  };
  const addBorder = (name: string, drawn: Curve, order: number): Border => {
    const curve = frame.curveToLocal(drawn);
    const border: Border = {
      name,
      drawn,
      curve,
      length: lengthOf(curve),
      ends: [junctionAt(drawn.start), junctionAt(drawn.end)],
      regions: [EMPTY, EMPTY],
      free: [false, false],
      gridded: false,
      paired: false,
      order,
    };
    for (const end of [0, 1] as const) border.ends[end].spokes.push({ border, end });
    borders.set(name, border);
    return border;
  };

  regions.forEach((region, index) => {
    for (const { name, curve, forward } of region.loops.flat()) {
      const border = borders.get(name) ?? addBorder(name, curve, region.interpolation.order);
      border.regions[forward ? 0 : 1] = index;
      if (region.grid) border.gridded = true;
      else border.free[forward ? 0 : 1] = true;
      if (!region.grid && region.interpolation.cell.name === "quadrilateral") border.paired = true;
    }
  });
  const reach = Math.max(...box.min.map(Math.abs), ...box.max.map(Math.abs));
  return {
    frame,
    regions,
    borders,
    freeBorders: [...borders.values()].filter(isFree),
    junctions,
    tolerance: toleranceOf(box) / frame.unit,
    resolution: (1e-9 * diagonal(box) + 64 * Number.EPSILON * reach) / frame.unit,
  };
}

export const isFree = (border: Border): boolean => border.free[0] || border.free[1];

/** The shape of the cells of a region without a grid. Nothing for a grid, or for EMPTY. */
export function fillingOf({ regions }: Outline, region: number): Cell["name"] | undefined {
  return region === EMPTY || regions[region].grid ? undefined : regions[region].interpolation.cell.name;
}

export function borderNamed(outline: Outline, name: string): Border {
  const border = outline.borders.get(name);
  if (!border) throw new Error(`No region has the curve "${name}".`);
  return border;
}

/** The point at about a given distance along a spoke: exactly so on lines and circles. */
export function alongSpoke({ border, end }: Spoke, length: number): Vec {
  const t = length / border.length;
  return pointAt(border.curve, end === 0 ? t : 1 - t);
}

/** The direction of each spoke, taken a little way out so that tangent curves come in their true order. */
export function spokeDirections({ point, spokes }: Junction): Vec[] {
  const step = 1e-3 * Math.min(...spokes.map((spoke) => spoke.border.length));
  return spokes.map((spoke) => unit(subtract(alongSpoke(spoke, step), point)));
}
