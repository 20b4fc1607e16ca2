import { line } from "../../model/geometry/curve.ts";
import { crossInSpace, distance, norm, planar, scale, toRadians, unit, type Vec } from "../../model/geometry/vector.ts";
import { bent } from "../outline/arcs.ts";
import { composed, conic, type Frame, placed, type Stroke, shift, TURN } from "../outline/stroke.ts";
import type { DxfRecord } from "./records.ts";
import { splineOf } from "./spline.ts";

/** The entity's own coordinate system, from its extrusion direction by DXF's arbitrary axis algorithm. */
export function objectFrame(entity: DxfRecord): Frame {
  const normal = entity.point(210, [0, 0, 1]);
  const z: Vec = norm(normal) > 0 ? unit(normal) : [0, 0, 1];
  const x = unit(crossInSpace(Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64 ? [0, 1, 0] : [0, 0, 1], z));
  return { origin: [0, 0, 0], x, y: crossInSpace(z, x), z };
}

/** Anticlockwise from one angle to the other. Angles a turn apart, to the digits that files give, make a whole turn. */
function sweepBetween(from: number, to: number): number {
  const sweep = (((to - from) % TURN) + TURN) % TURN;
  return sweep > TURN - 1e-6 || (sweep < 1e-6 && Math.abs(to - from) > 1) ? TURN : sweep;
}

function circular(entity: DxfRecord, from: number, to: number): Stroke[] {
  const radius = entity.number(40);
  if (radius < 0) throw entity.fault(`has a negative radius, ${radius}.`);
  return [placed(conic(entity.point(10), [radius, 0], [0, radius], from, sweepBetween(from, to)), objectFrame(entity))];
}

function elliptical(entity: DxfRecord): Stroke[] {
  const major = entity.point(11);
  const minor = scale(crossInSpace(objectFrame(entity).z, major), entity.number(40));
  const from = entity.number(41, 0);
  return [conic(entity.point(10), major, minor, from, sweepBetween(from, entity.number(42, TURN)) || TURN)];
}

const segmentsOf = (entity: DxfRecord, vertices: DxfRecord[]): DxfRecord[][] =>
  vertices
    .slice(0, entity.number(70, 0) & 1 ? undefined : -1)
    .map((vertex, i) => [vertex, vertices[(i + 1) % vertices.length]]);

/** A vertex's bulge is the tangent of a quarter of the sweep to the next. */
function bulged(entity: DxfRecord, vertices: DxfRecord[], elevation: number): Stroke[] {
  const frame = composed(objectFrame(entity), shift([0, 0, elevation]));
  return segmentsOf(entity, vertices).flatMap(([from, to]) => {
    const [start, end] = [planar(from.point(10)), planar(to.point(10))];
    return distance(start, end) > 0 ? [placed(bent(start, end, 4 * Math.atan(from.number(42, 0))), frame)] : [];
  });
}

function lightPolyline(entity: DxfRecord): Stroke[] {
  const vertices = entity.items(10);
  const count = entity.number(90, vertices.length);
  if (count > vertices.length) throw entity.fault(`should have ${count} vertices, but has ${vertices.length}.`);
  return bulged(entity, vertices, entity.number(38, 0));
}

function polyline(entity: DxfRecord): Stroke[] | undefined {
  const [IN_SPACE, MESH, SPLINE_FRAME] = [8, 16 | 64, 16];
  const flags = entity.number(70, 0);
  if (flags & MESH) return undefined;
  const vertices = entity.children.filter((vertex) => !(vertex.number(70, 0) & SPLINE_FRAME));
  if (flags & IN_SPACE) return segmentsOf(entity, vertices).map(([from, to]) => line(from.point(10), to.point(10)));
  return bulged(entity, vertices, entity.number(30, 0));
}

/** What an entity draws, in the coordinates of its block; undefined if it is no curve. */
export function strokesOf(entity: DxfRecord): Stroke[] | undefined {
  switch (entity.type) {
    case "LINE":
      return [line(entity.point(10), entity.point(11))];
    case "CIRCLE":
      return circular(entity, 0, TURN);
    case "ARC":
      return circular(entity, toRadians(entity.number(50)), toRadians(entity.number(51)));
    case "ELLIPSE":
      return elliptical(entity);
    case "LWPOLYLINE":
      return lightPolyline(entity);
    case "POLYLINE":
      return polyline(entity);
    case "SPLINE":
      return [splineOf(entity)];
    default:
      return undefined;
  }
}
