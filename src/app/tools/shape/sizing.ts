import type { Shape } from "../../../model/geometry/shapes.ts";
import { subtract, type Vec } from "../../../model/geometry/vector.ts";
import { shorten } from "../../../model/numbers.ts";
import { gap } from "../../state/camera.ts";
import { editor, type Snap, showOverlay } from "../../state/editor.ts";
import { dragDistance, type Pointer, rest, type ToolState } from "../machine.ts";
import { operationFor, placeShape } from "../placing.ts";
import { snap, snapValue } from "../snapping.ts";
import type { Figure } from "./figures.ts";

/** The first point is down. A drag ends at its release; a click, at the next click or with typed sizes. */
export function sizing(figure: Figure, start: Vec, pressed?: Pointer): ToolState {
  let press = pressed;

  function drawn(pointer: Pointer): { snapped: Snap; sizes: number[]; shape?: Shape } {
    const snapped = snap(pointer.world, pointer);
    const offset = subtract(snapped.at, start);
    let measured = figure.measure(offset);
    // A circle passes through what it snaps to. Otherwise it is the radius that should be round.
    if (measured.length === 1 && snapped.name === undefined)
      measured = [snapValue(figure.measure(subtract(pointer.world, start))[0], pointer)];
    if (pointer.shift) measured = measured.map(() => Math.max(...measured));
    const sizes = figure.sizes.map((label, k) => editor().typed[label] ?? shorten(measured[k]));
    // A corner that was typed has nothing to do with where the pointer happens to be.
    const typedWhole = !pressed && figure.sizes.every((label) => label in editor().typed);
    const [sx, sy] = offset.map((part) => (part < 0 && !typedWhole ? -1 : 1));
    return {
      snapped,
      sizes,
      shape: sizes.every((size) => size !== 0) ? figure.shape(start, sizes, [sx, sy]) : undefined,
    };
  }

  function finish(pointer: Pointer): void {
    const { shape } = drawn(pointer);
    if (!shape || !placeShape(shape, pointer)) rest();
  }

  return {
    hint: `Type the ${figure.sizes.join(" and ").toLowerCase()} and press Enter, or let the pointer set ${figure.sizes.length > 1 ? "them" : "it"}`,
    move(pointer) {
      const { snapped, sizes, shape } = drawn(pointer);
      const entry = figure.sizes.map((label, k) => ({ label, quantity: "length" as const, value: sizes[k] }));
      const marked = sizes.length > 1 || snapped.name !== undefined;
      showOverlay({
        snap: marked ? snapped : undefined,
        shape,
        operation: shape && operationFor(shape, pointer),
        entry,
      });
    },
    up(pointer) {
      if (press && gap(pointer.screen, press.screen) < dragDistance(pointer)) press = undefined;
      else finish(pointer);
    },
    confirm: finish,
  };
}
