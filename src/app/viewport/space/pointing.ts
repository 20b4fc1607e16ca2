// What the pointer does in the 3D view, when it is not moving the camera.
import { create } from "zustand";
import { distance, type Vec } from "../../../model/geometry/vector.ts";
import { openLabAt } from "../../commands/lab.ts";
import { gap, spaceFrame } from "../../state/camera.ts";
import { cursor, hideCursor } from "../../state/cursor.ts";
import { currentModel } from "../../state/document.ts";
import { editor, useEditor } from "../../state/editor.ts";
import { eyeOf, useOrbit } from "../../state/orbit.ts";
import { useResults } from "../../state/results.ts";
import type { Screen } from "../../state/screen.ts";
import { hover, type Ref, sameRef, selection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { clickInSpace } from "../../tools/space.ts";
import { isMoving, scaleNow } from "../motion.ts";
import { halfWidth, outlinesOf } from "../symbols/glyph.ts";
import { faceAt, nearestOn, type Picked, pickAt } from "./picking.ts";
import { pinsOf } from "./probes.ts";
import { Sight } from "./sight.ts";
import type { Steered } from "./steering.ts";
import { symbolsOf } from "./symbols/layout.ts";

/** The pointer, and the place in the undeformed body that is under it. */
export const usePointed = create<{ pointed?: { screen: Screen; at: Vec } }>(() => ({}));

export function sightNow(): Sight {
  const [{ shown }, view] = [useResults.getState(), useView.getState()];
  const moving = isMoving(shown, view);
  const eye = eyeOf(useOrbit.getState(), spaceFrame());
  return new Sight(eye, shown?.solid, shown?.motion?.reach ?? 0, moving ? 0 : scaleNow(shown, view), moving);
}

function symbolAt(pointer: Screen, sight: Sight, reach: number, overBody: boolean): Ref | undefined {
  const model = currentModel();
  const pin = pinsOf(model, useResults.getState().shown, sight).find(({ pin }) => gap(pin, pointer) < reach + 3);
  if (pin) return { kind: "probe", key: pin.name };
  const glyphs = symbolsOf(model, sight).flatMap(({ front, behind }) => (overBody ? [front] : [front, behind]));
  const touches = (line: Screen[]): boolean =>
    line.slice(1).some((to, i) => nearestOn(line[i], to, pointer).off < reach - 2);
  return glyphs.findLast((glyph) => {
    const { at, text = "" } = glyph.label ?? {};
    return (
      outlinesOf(glyph).some(touches) ||
      (at && Math.abs(at.x - pointer.x) < halfWidth(text) && Math.abs(at.y - pointer.y) < 9)
    );
  })?.ref;
}

/** With Alt, the whole part or member. */
function targetAt(pointer: Screen, event: MouseEvent): Partial<Picked> {
  const sight = sightNow();
  const reach = "pointerType" in event && event.pointerType === "touch" ? 12 : 6;
  const picked = pickAt(pointer, sight, currentModel(), reach);
  if (event.altKey && picked?.whole) return { ...picked, ref: picked.whole };
  const isCorner =
    picked?.ref.kind === "point" &&
    (picked.ref.level !== undefined || !sight.solid || currentModel().physics === "plate");
  const symbol =
    editor().tool === "select" && !isCorner ? symbolAt(pointer, sight, reach, picked !== undefined) : undefined;
  return symbol ? { ref: symbol } : (picked ?? {});
}

export function pointing(isSpaceHeld: () => boolean): Steered {
  return {
    frame: spaceFrame,
    pans: () => isSpaceHeld() || editor().tool === "hand",
    pivot(from) {
      const sight = sightNow();
      const fitted = eyeOf({ ...useOrbit.getState(), place: undefined }, spaceFrame());
      const isClose =
        sight.eye.zoom > 1.6 * fitted.zoom || distance(sight.eye.center, fitted.center) * fitted.zoom > fitted.width;
      return isClose ? (faceAt(from, sight)?.at ?? sight.eye.center) : undefined;
    },
    hover(screen, event) {
      if (cursor().at) hideCursor();
      const { ref, at } = screen ? targetAt(screen, event) : {};
      hover(ref && editor().tool !== "hand" ? [ref] : []);
      usePointed.setState({ pointed: screen && at && { screen, at } });
      useEditor.setState({ pointer: at });
    },
    click(screen, event) {
      const { ref, at, whole } = targetAt(screen, event);
      // A second click widens the selection to the whole part, which a finger has no Alt key for.
      const [only, ...others] = selection();
      const again =
        editor().tool === "select" && !event.shiftKey && ref && only && others.length === 0 && sameRef(only, ref);
      clickInSpace(again ? (whole ?? ref) : ref, at, event.shiftKey);
    },
    doubleClick(screen) {
      const sight = sightNow();
      const at =
        editor().tool === "select"
          ? (faceAt(screen, sight) ?? pickAt(screen, sight, currentModel(), 6))?.at
          : undefined;
      if (at) openLabAt(at);
    },
  };
}
