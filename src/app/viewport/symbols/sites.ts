// The places at which symbols stand.

import { cornerCount } from "../../../model/catalogue/catalogue.ts";
import { isLoose, outwardAt, outwardOf } from "../../../model/edits/conditions.ts";
import { type Box, boxCenter, boxesMeet } from "../../../model/geometry/box.ts";
import {
  boxOf,
  type Curve,
  isClosed,
  lengthOf,
  line,
  partOf,
  pointAt,
  tangentAt,
} from "../../../model/geometry/curve.ts";
import { signedArea } from "../../../model/geometry/loop.ts";
import { loopOf, polygon } from "../../../model/geometry/shapes.ts";
import { dot, leftOf, planar, scale, subtract, unit, type Vec } from "../../../model/geometry/vector.ts";
import type { Wall } from "../../../model/resolve/shells.ts";
import type { Model, Target } from "../../../model/schema.ts";
import { type Sketch, sidesOf } from "../../../model/sketch.ts";
import { type Camera, toScreen, visibleBox } from "../../state/camera.ts";
import type { Screen } from "../../state/screen.ts";
import { wallsOf } from "./walls.ts";

export interface Site {
  world: Vec;
  at: Screen;
  /** Out of the material. */
  normal: Vec;
  /** It is on a truss or a frame, where a symbol may stand on either side. */
  loose?: boolean;
  /** It is a point, and not a place along a curve. */
  isPoint?: boolean;
}

/** A curve or a cell's side that something is on. */
export interface Run {
  curve: Curve;
  normalAt(t: number): Vec;
  loose?: boolean;
}

/** An explicit mesh may put a support on thousands of nodes, and this many say as much. */
const MOST_SYMBOLS = 300;
const thinned = <T>(list: T[]): T[] => list.filter((_, i) => i % Math.ceil(list.length / MOST_SYMBOLS) === 0);

export class Sites {
  readonly walls: Map<string, Wall>;
  private readonly sides: ReturnType<typeof sidesOf>;
  private readonly window: Box;

  constructor(
    readonly model: Model,
    readonly sketch: Sketch,
    readonly view: Camera,
  ) {
    this.sides = sidesOf(sketch);
    this.walls = wallsOf(model, sketch);
    this.window = visibleBox(view, 60);
  }

  points(on: Target[]): Site[] {
    const names = on.flatMap((name) => this.set(name)?.nodes ?? [name]).map(String);
    return thinned(names).flatMap((name) => {
      const world = this.sketch.points.get(name);
      if (!world) return [];
      const normal = this.model.nodes
        ? unit(subtract(world, boxCenter(this.sketch.box)))
        : outwardOf(this.model, this.sketch, name);
      return [{ ...this.site(world, normal), loose: isLoose(this.model, this.sketch, name), isPoint: true }];
    });
  }

  runs(on: Target[]): Run[] {
    return on
      .flatMap((target) => this.model.members?.[target]?.curves ?? target)
      .flatMap((target): Run[] => {
        const name = String(target);
        const curve = this.sketch.curves.get(name);
        const wall = this.walls.get(name);
        // A shell's normal is the way to its top.
        if (wall)
          return [
            {
              curve: wall.curve,
              normalAt: (t) => scale(unit(leftOf(tangentAt(wall.curve, t))), wall.forward ? -1 : 1),
            },
          ];
        if (curve)
          return [
            {
              curve,
              normalAt: (t: number) => outwardAt(this.sketch, name, t, this.sides),
              loose: !this.sides.has(name),
            },
          ];
        const { sides = [], edges = [] } = this.set(name) ?? {};
        return [
          ...thinned(sides).flatMap(([cell, side]) => this.cellSide(cell, side) ?? []),
          ...thinned(edges).flatMap((ends) => this.edge(ends) ?? []),
        ];
      });
  }

  at({ curve, normalAt, loose }: Run, t: number): Site {
    return { ...this.site(pointAt(curve, t), normalAt(t)), loose };
  }

  site(world: Vec, normal: Vec): Site {
    return { world, at: toScreen(world, this.view), normal };
  }

  /** Sites about `spacing` pixels apart, in stretches: those out of view are skipped, however far in the zoom is. */
  along(run: Run, spacing: number, withEnds = true): Site[][] {
    const { curve } = run;
    const count = Math.max(isClosed(curve) ? 4 : 1, Math.round((lengthOf(curve) * this.view.zoom) / spacing));
    const stretches: [number, number][] = [];
    const visit = (from: number, to: number): void => {
      if (!boxesMeet(boxOf(partOf(curve, from / count, to / count)), this.window)) return;
      const last = stretches.at(-1);
      if (to - from > 32) {
        visit(from, Math.floor((from + to) / 2));
        visit(Math.floor((from + to) / 2), to);
      } else if (last?.[1] === from) last[1] = to;
      else stretches.push([from, to]);
    };
    visit(0, count);
    return stretches.map(([from, to]) =>
      Array.from({ length: to - from + Number(withEnds) }, (_, i) =>
        this.at(run, (from + i + (withEnds ? 0 : 0.5)) / count),
      ),
    );
  }

  private set(name: Target): NonNullable<Model["sets"]>[string] | undefined {
    const { sets } = this.model;
    return sets && Object.hasOwn(sets, name) ? sets[name] : undefined;
  }

  /** A pair of nodes names no cell, so its outside is taken to be away from the middle of the mesh. */
  private edge(ends: number[]): Run | undefined {
    const [from, to] = ends.map((node) => this.sketch.points.get(String(node)));
    if (!from || !to) return undefined;
    const left = unit(leftOf(subtract(to, from)));
    const normal = scale(left, dot(left, subtract(from, boxCenter(this.sketch.box))) < 0 ? -1 : 1);
    return { curve: line(planar(from), planar(to)), normalAt: () => normal };
  }

  private cellSide(cell: number, side: number): Run | undefined {
    const group = Object.values(this.model.elements ?? {}).find(({ cells }) => Object.hasOwn(cells, cell));
    const count = group ? cornerCount(group.element) : 0;
    const corners = group?.cells[cell].slice(0, count).map((node) => this.sketch.points.get(String(node)));
    if (corners?.length !== count || !corners.every((corner) => corner !== undefined) || side < 1 || side > count)
      return undefined;
    const [from, to] = [corners[side - 1], corners[side % count]];
    const normal = scale(unit(leftOf(subtract(to, from))), -Math.sign(signedArea(loopOf(polygon(corners)))));
    return { curve: line(from, to), normalAt: () => normal };
  }
}
