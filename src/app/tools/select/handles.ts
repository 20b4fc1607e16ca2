import { bend, withSemiAxes } from "../../../model/edits/dimensions.ts";
import { filletRadius, resizeFillet } from "../../../model/edits/fillet.ts";
import { boxOfNames, rotated } from "../../../model/edits/transform.ts";
import { boxCenter } from "../../../model/geometry/box.ts";
import { type Arc, isCircular, isClosed, pointAt } from "../../../model/geometry/curve.ts";
import {
  angleBetween,
  distance,
  dot,
  lerp,
  norm,
  subtract,
  toDegrees,
  unit,
  type Vec,
} from "../../../model/geometry/vector.ts";
import { roundTo } from "../../../model/numbers.ts";
import type { Model } from "../../../model/schema.ts";
import { camera, gap, toScreen } from "../../state/camera.ts";
import { currentModel, sketchFor } from "../../state/document.ts";
import type { Screen } from "../../state/screen.ts";
import { geometryOf, type Ref, selection } from "../../state/selection.ts";
import { currentGlyphs } from "../../viewport/symbols/layout.ts";
import type { Pointer } from "../machine.ts";
import { snapValue } from "../snapping.ts";
import { dragged } from "./arrows.ts";

/** A grip on the drawing. */
export interface Handle {
  kind: "size" | "bend" | "turn" | "arrow";
  at: Screen;
  /** What taking hold of it selects. */
  ref?: Ref;
  /** The model with the handle dragged to the pointer. It may throw a ModelError, and then the last one stands. */
  drag(pointer: Pointer): Model;
}

function sizeHandles(model: Model, name: string, curve: Arc): Handle[] {
  const sized = (t: number, axes: (pointer: Pointer) => Vec): Handle => ({
    kind: "size",
    at: toScreen(pointAt(curve, t)),
    drag: (pointer) => withSemiAxes(model, name, axes(pointer)),
  });
  const along = (pointer: Pointer, axis: Vec): number =>
    snapValue(Math.abs(dot(subtract(pointer.world, curve.center), unit(axis))), pointer);
  if (!isCircular(curve)) {
    return [
      sized(0, (pointer) => [along(pointer, curve.u), norm(curve.v)]),
      sized(0.25, (pointer) => [norm(curve.u), along(pointer, curve.v)]),
    ];
  }
  return [
    sized(0.125, (pointer) => {
      const radius = snapValue(distance(pointer.world, curve.center), pointer);
      return [radius, radius];
    }),
  ];
}

function curveHandles(model: Model, name: string): Handle[] {
  const curve = sketchFor(model).curves.get(name);
  if (!curve) return [];
  if (curve.kind === "arc" && isClosed(curve)) return sizeHandles(model, name, curve);
  const middle = pointAt(curve, 0.5);
  const radius = filletRadius(model, sketchFor(model), name);
  if (radius && curve.kind === "arc") {
    // The arc's middle leaves the corner at (sec(sweep / 2) - 1) times the rate at which the radius grows.
    const inwards = unit(subtract(curve.center, middle));
    const grown = ({ world }: Pointer): number =>
      radius + dot(subtract(world, middle), inwards) / (1 / Math.cos(curve.sweep / 2) - 1);
    return [
      {
        kind: "size",
        at: toScreen(middle),
        drag: (pointer) => resizeFillet(model, name, snapValue(grown(pointer), pointer)),
      },
    ];
  }
  const drag = (pointer: Pointer): Model => {
    const straight = distance(pointer.world, lerp(curve.start, curve.end, 0.5)) * camera().zoom < 6;
    return bend(model, name, straight ? curve.start : pointer.world, pointer.shift ? 15 : pointer.free ? 0.5 : 5);
  };
  return [{ kind: "bend", at: toScreen(middle), drag }];
}

function turnHandle(model: Model, names: string[]): Handle {
  const box = boxOfNames(model, sketchFor(model), names);
  const center = boxCenter(box);
  const top = toScreen([center[0], box.max[1]]);
  const drag = (pointer: Pointer): Model => {
    const degrees = -toDegrees(angleBetween(subtract(pointer.world, center), [0, 1]));
    const square = Math.abs(degrees - roundTo(degrees, 90)) < 2 && !pointer.free;
    return rotated(model, names, roundTo(degrees, square ? 90 : pointer.shift ? 15 : 1), center);
  };
  return { kind: "turn", at: { x: top.x, y: top.y - 44 }, drag };
}

/** The handles of the selection, and of every load's arrow. */
export function currentHandles(): Handle[] {
  const model = currentModel();
  const refs = selection();
  const names = model.nodes ? [] : geometryOf(refs);
  const single = refs.length === 1 && refs[0].kind === "curve";
  const turns = names.length > 1 || (names.length === 1 && refs[0].kind === "region");
  return [
    ...(single ? curveHandles(model, names[0]) : []),
    ...(turns ? [turnHandle(model, names)] : []),
    ...currentGlyphs().flatMap(({ ref, grip }): Handle[] =>
      grip
        ? [{ kind: "arrow", at: grip.at, ref, drag: (pointer) => dragged(model, Number(ref.key), grip, pointer) }]
        : [],
    ),
  ];
}

export const handleAt = ({ screen, touch }: Pointer): Handle | undefined =>
  currentHandles().find(({ at }) => gap(at, screen) <= (touch ? 20 : 9));
