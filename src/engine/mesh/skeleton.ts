import { pointAt, tangentAt } from "../../model/geometry/curve.ts";
import { angleBetween, distance, planar, subtract, type Vec } from "../../model/geometry/vector.ts";
import type { Cell } from "../elements/cells/cell.ts";
import type { Anchor } from "./anchors.ts";
import type { NodeTable } from "./nodes.ts";
import { type Border, EMPTY, fillingOf, type Outline } from "./outline.ts";
import type { SizeField } from "./sizing/size-field.ts";

/** The straight stand-in for one side of a cell on a border. It runs the way that the curve does. */
export interface Chord {
  from: number;
  to: number;
  /** The regions to be filled on its left and right, or EMPTY. */
  regions: [left: number, right: number];
  /** The angle between the chord and the curved side that replaces it: positive if that bulges to the left. */
  bulge: number;
  border: Border;
  /** Its place along the border. */
  index: number;
}

/** What a mesher of free regions starts from: the vertices that must exist, and the chords between them. */
export interface Skeleton {
  /** In local coordinates. */
  vertices: Vec[];
  /** The size of the cells at each vertex. */
  sizes: number[];
  /** The node that each vertex is. */
  nodes: number[];
  chords: Chord[];
}

/** The skeleton of the free regions whose cells have one shape. The others count as empty. */
export function skeletonOf(
  outline: Outline,
  shape: Cell["name"],
  table: NodeTable,
  anchors: Anchor[],
  field: SizeField,
): Skeleton {
  const filled = (region: number): number => (fillingOf(outline, region) === shape ? region : EMPTY);
  const skeleton: Skeleton = { vertices: [], sizes: [], nodes: [], chords: [] };
  const { vertices, sizes, chords } = skeleton;
  const vertexOfNode = new Map<number, number>();
  const vertexAt = (node: number): number => {
    if (!vertexOfNode.has(node)) {
      vertexOfNode.set(node, vertices.length);
      vertices.push(outline.frame.toLocal(table.pointOf(node)));
      skeleton.nodes.push(node);
    }
    return vertexOfNode.get(node) as number;
  };

  for (const border of outline.freeBorders) {
    const { curve, order } = border;
    const { nodes, parameters } = table.along(border);
    const regions: Chord["regions"] = [filled(border.regions[0]), filled(border.regions[1])];
    if (regions[0] === EMPTY && regions[1] === EMPTY) continue;
    for (let i = 0; i + order < nodes.length; i += order) {
      const along = subtract(pointAt(curve, parameters[i + order]), pointAt(curve, parameters[i]));
      const bulge = order === 1 || curve.kind === "line" ? 0 : angleBetween(along, tangentAt(curve, parameters[i]));
      chords.push({
        from: vertexAt(nodes[i]),
        to: vertexAt(nodes[i + order]),
        regions,
        bulge,
        border,
        index: i / order,
      });
    }
  }

  // Rounding and grids make the chords differ from the field, and the cells beside them must suit the chords.
  const sums = new Float64Array(vertices.length);
  const counts = new Int32Array(vertices.length);
  for (const { from, to } of chords) {
    for (const vertex of [from, to]) {
      sums[vertex] += distance(vertices[from], vertices[to]);
      counts[vertex]++;
    }
  }
  for (let vertex = 0; vertex < sums.length; vertex++) sizes.push(sums[vertex] / counts[vertex]);

  for (const anchor of anchors) {
    if (anchor.kind !== "inside" || filled(anchor.region) === EMPTY) continue;
    sizes[vertexAt(table.at(anchor))] = field.at(...planar(anchor.point), field.regionSizes[anchor.region]);
  }
  return skeleton;
}

/** Straight-sided cells that fill the free regions, all of one shape with k corners. */
export interface Tiling {
  /** Local x and y of vertex v, at 2v and 2v + 1. The skeleton's vertices come first. */
  coordinates: Float64Array;
  /** The cells of each region, in an order that keeps neighbours close. */
  cellsOfRegion: Int32Array[];
  /** The vertex at which side s of cell c starts, at kc + s, which also numbers that side. Anticlockwise. */
  corners: Int32Array;
  /** The same side as the neighbouring cell numbers it. */
  twins: Int32Array;
  /** The chord on which each side lies, or -1. */
  chords: Int32Array;
}
