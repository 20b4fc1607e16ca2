import { arc, type Curve, line } from "../../../model/geometry/curve.ts";
import { isClosedShape, type Shape, tangentArc } from "../../../model/geometry/shapes.ts";
import { distance, subtract, type Vec } from "../../../model/geometry/vector.ts";
import { camera } from "../../state/camera.ts";
import { currentModel } from "../../state/document.ts";
import { editor, type Snap, showOverlay, useEditor } from "../../state/editor.ts";
import { enter, type Pointer, rest, type ToolState } from "../machine.ts";
import { reachOf } from "../picking.ts";
import { hasTyped, operationFor, placeShape, segmentEnd, segmentFields } from "../placing.ts";

/** A polyline that has its first point, and perhaps more. Each release adds a corner. */
export function tracing(start: Vec, shape: Shape = [], pressed?: Pointer): ToolState {
  const last = shape.at(-1)?.end ?? start;
  const isAt = (place: Vec, other: Vec, pointer: Pointer): boolean =>
    distance(place, other) * camera().zoom <= reachOf(pointer);

  function target(pointer: Pointer): Snap {
    if (!hasTyped() && shape.length > 0 && isAt(pointer.world, start, pointer)) return { at: start, kind: "point" };
    const end = segmentEnd(pointer, last, [start, ...shape.map((curve) => curve.end)]);
    return shape.length > 0 && distance(end.at, start) <= 1e-9 * distance(last, start)
      ? { at: start, kind: "point" }
      : end;
  }

  function segmentTo(end: Vec): Curve {
    const before = shape.at(-1);
    if (!editor().arcs) return line(last, end);
    return before ? tangentArc(before, end) : arc(last, end, -Math.PI / 2);
  }

  /** One segment, or any number when partitioning, is a line to divide along, and a shell may be open. Anything else is closed. */
  function finish(pointer: Pointer): boolean {
    const open =
      editor().operation === "partition" ||
      currentModel().physics === "shell" ||
      (shape.length === 1 && shape[0].kind === "line");
    return shape.length > 0 && placeShape(open ? shape : [...shape, line(last, start)], pointer);
  }

  function goOn(next: Shape, pointer?: Pointer): void {
    const state = tracing(start, next);
    enter(state);
    if (pointer) state.move?.(pointer);
    else showOverlay({ shape: next });
  }

  function extend(pointer: Pointer): void {
    const { at } = target(pointer);
    if (distance(at, last) === 0) return;
    const next = [...shape, segmentTo(at)];
    if (isClosedShape(next)) placeShape(next, pointer);
    else goOn(next, pointer);
  }

  return {
    hint: `Click each corner${currentModel().physics === "shell" ? "" : ", then the first again"}. A draws arcs, Shift locks the angle, Enter finishes`,
    move(pointer) {
      const snapped = target(pointer);
      const [dx, dy] = subtract(snapped.at, last);
      const next = dx === 0 && dy === 0 ? shape : [...shape, segmentTo(snapped.at)];
      showOverlay({
        snap: snapped,
        shape: next,
        operation: next.length > 1 && isClosedShape(next) ? operationFor(next, pointer) : undefined,
        entry: segmentFields(last, snapped.at),
      });
    },
    up(pointer) {
      // The first corner may have snapped some way from where it was pressed.
      const stays = [last, pressed?.world ?? last].some((place) => isAt(pointer.world, place, pointer));
      if (hasTyped() || !stays) extend(pointer);
      else if (shape.length > 0) finish(pointer);
    },
    confirm: (pointer) => (hasTyped() ? extend(pointer) : finish(pointer)),
    key(key, pointer) {
      // Esc keeps an outline that can be closed, since undo could not bring it back.
      if (key === "escape") return shape.length > 1 && finish(pointer);
      if (key === "a") useEditor.setState({ arcs: !editor().arcs });
      else if (key !== "backspace" && key !== "delete" && key !== "mod+z") return false;
      else if (shape.length > 0) goOn(shape.slice(0, -1));
      else rest();
      return true;
    },
    // A pinch takes back only its own first finger, and not the corners before it.
    interrupt: () => (shape.length === 0 && pressed ? rest() : showOverlay({ shape })),
    cancel: () => useEditor.setState({ arcs: false }),
  };
}
