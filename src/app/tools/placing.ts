// What the drawing tools share: the first point, the next, and putting the finished shape into the drawing.

import { combine, likelyOperation, type Operation } from "../../model/edits/combine.ts";
import { runsAlong } from "../../model/geometry/intersect.ts";
import { isClosedShape, type Shape } from "../../model/geometry/shapes.ts";
import { add, distance, scale, subtract, toDegrees, toRadians, unit, type Vec } from "../../model/geometry/vector.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import { apply } from "../state/edit.ts";
import { chooseTool, type EntryField, editor, type Snap, showOverlay } from "../state/editor.ts";
import { tryTo } from "../state/notices.ts";
import { refsOf, select } from "../state/selection.ts";
import { enter, type Pointer, type ToolState } from "./machine.ts";
import { heading, snap } from "./snapping.ts";

export const coordinateFields = ([x, y]: Vec): EntryField[] => [
  { label: "x", quantity: "length", value: x },
  { label: "y", quantity: "length", value: y },
];

/** A snapped place, with the coordinates that have been typed. */
export function withTypedCoordinates(snapped: Snap): Snap {
  const { x, y } = editor().typed;
  return x === undefined && y === undefined ? snapped : { at: [x ?? snapped.at[0], y ?? snapped.at[1]], kind: "free" };
}

export const hasTyped = (): boolean => Object.keys(editor().typed).length > 0;

/** Where a segment ends: at the pointer, but for the length, angle and coordinates that have been typed. */
export function segmentEnd(pointer: Pointer, from: Vec, extra: Vec[] = [from]): Snap {
  const { Length, Angle } = editor().typed;
  const snapped = snap(pointer.world, pointer, { from, extra });
  if (Length === undefined && Angle === undefined) return withTypedCoordinates(snapped);
  const direction = Angle === undefined ? unit(subtract(snapped.at, from)) : heading(toRadians(Angle));
  return withTypedCoordinates({ at: add(from, scale(direction, Length ?? distance(snapped.at, from))), kind: "free" });
}

export function segmentFields(from: Vec, to: Vec): EntryField[] {
  const [dx, dy] = subtract(to, from);
  return [
    { label: "Length", quantity: "length", value: Math.hypot(dx, dy) },
    { label: "Angle", quantity: "angle", value: toDegrees(Math.atan2(dy, dx)) },
    ...coordinateFields(to),
  ];
}

/** Waiting for a shape's first point, clicked or typed. */
export function awaitingStart(hint: string, next: (start: Vec, pressed?: Pointer) => ToolState): ToolState {
  const place = (pointer: Pointer): Snap => withTypedCoordinates(snap(pointer.world, pointer));
  const begin = (pointer: Pointer, pressed?: Pointer): void => {
    const state = next(place(pointer).at, pressed);
    enter(state);
    state.move?.(pointer);
  };
  return {
    hint,
    move: (pointer) => showOverlay({ snap: place(pointer), entry: coordinateFields(place(pointer).at) }),
    down: (pointer) => begin(pointer, pointer),
    confirm: (pointer) => begin(pointer),
  };
}

/** Alt turns the automatic choice round. */
export function operationFor(shape: Shape, { alt }: Pointer): Operation {
  const { operation } = editor();
  if (!isClosedShape(shape) || currentModel().physics === "shell") return "partition";
  if (operation !== "auto") return operation;
  const likely = likelyOperation(sketchFor(), shape);
  return alt ? (likely === "cut" ? "add" : "cut") : likely;
}

/** Returns whether the drawing took the shape. If it did, what is new is selected. */
export function placeShape(shape: Shape, pointer: Pointer): boolean {
  const before = currentModel();
  if (!tryTo(() => apply((model) => combine(model, shape, operationFor(shape, pointer))))) return false;
  const added = (key: "regions" | "curves"): string[] =>
    Object.keys(currentModel()[key]).filter((name) => !Object.hasOwn(before[key], name));
  const { curves, tolerance } = sketchFor();
  const drawn = added("curves").filter((name) =>
    shape.some((own) => runsAlong(curves.get(name) ?? own, own, 10 * tolerance)),
  );
  chooseTool("select");
  select(refsOf(added("regions").length > 0 ? added("regions") : drawn));
  return true;
}
