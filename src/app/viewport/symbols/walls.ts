import { sweepOf } from "../../../model/edits/places.ts";
import type { Curve } from "../../../model/geometry/curve.ts";
import { orientWalls, type Wall } from "../../../model/resolve/shells.ts";
import type { Model } from "../../../model/schema.ts";
import type { Sketch } from "../../../model/sketch.ts";

/** The curves that a shell sweeps, by name, each with the way that the engine walks it. */
export function wallsOf(model: Model, sketch: Sketch): Map<string, Wall> {
  const sweep = model.physics === "shell" ? sweepOf(model, sketch) : undefined;
  if (!sweep) return new Map();
  const walls = Object.values(model.shells ?? {}).flatMap(({ curves }) => {
    const drawn = [...new Set(curves)].flatMap((name): [string, Curve][] => {
      const curve = sketch.curves.get(name);
      return curve ? [[name, curve]] : [];
    });
    return orientWalls(drawn, sweep, sketch.tolerance);
  });
  return new Map(walls.map((wall) => [wall.name, wall]));
}
