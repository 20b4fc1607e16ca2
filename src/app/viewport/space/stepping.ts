// Steps the keyboard's cursor through what the 3D view shows, whether it faces the viewer or not.
import type { Feature, SolidPicture } from "../../../../workers/protocol.ts";
import { add, distance, lerp, scale, type Vec } from "../../../model/geometry/vector.ts";
import { cursor, nextStop, type Stop, useCursor } from "../../state/cursor.ts";
import { currentModel } from "../../state/document.ts";
import { editor, useEditor } from "../../state/editor.ts";
import { useResults } from "../../state/results.ts";
import { hover } from "../../state/selection.ts";
import { clickInSpace } from "../../tools/space.ts";
import { stopAt } from "../../tools/stops.ts";
import { sightNow, usePointed } from "./pointing.ts";
import { pinsOf } from "./probes.ts";
import type { Sight } from "./sight.ts";
import { framework } from "./wires.ts";

const meanOf = (places: Vec[]): Vec => scale(places.reduce(add), 1 / places.length);

/** A place on a feature, near its middle. The middle itself may be in a hole. */
function placeOn({ tiles, segments, vertex }: Feature, { starts, triangles }: SolidPicture, sight: Sight): Vec[] {
  const pieces =
    vertex !== undefined
      ? [[vertex]]
      : tiles.length > 0
        ? tiles.map((tile) => [...triangles.subarray(3 * starts[tile], 3 * starts[tile] + 3)])
        : segments.map((each) => [each]);
  const places = pieces.map((piece) => meanOf(piece.map((each) => sight.vertex(each).at)));
  if (places.length === 0) return [];
  const middle = meanOf(places);
  return [places.reduce((best, at) => (distance(at, middle) < distance(best, middle) ? at : best))];
}

/** Faces, edges, vertices and parts; members and joints; and probes. */
function spaceStops(sight: Sight): Stop[] {
  const [model, { solid }] = [currentModel(), sight];
  const { wires, joints } = framework(model);
  const rank = ({ tiles, vertex }: Feature): number => (tiles.length > 0 ? 0 : vertex === undefined ? 1 : 2);
  const features = (solid?.features.toSorted((a, b) => rank(a) - rank(b)) ?? []).flatMap((feature) =>
    (solid ? placeOn(feature, solid, sight) : []).map((at) => ({ ...feature, at })),
  );
  const halfway = (places: Vec[]): Vec => lerp(places[(places.length - 1) >> 1], places[places.length >> 1], 0.5);
  const stops = [
    ...features.map(({ name, at }) => stopAt(name, at)),
    ...features.flatMap(({ part, at }) => (part === undefined ? [] : stopAt({ kind: "region", key: part }, at))),
    ...wires.map(({ ref, places }) => stopAt(ref, halfway(places))),
    ...[...joints].map(([key, at]) => stopAt({ kind: "point", key }, at)),
    ...(editor().tool === "select" ? pinsOf(model, useResults.getState().shown, sight) : []).map(({ name, at }) =>
      stopAt({ kind: "probe", key: name }, at),
    ),
  ];
  const titles = new Set<string>();
  return stops.filter(({ title }) => !titles.has(title) && titles.add(title));
}

/** Lights the cursor's item and reads the value there, wherever the camera now shows it. */
export function pointAtCursor(): void {
  const { at, ref } = cursor().stop ?? {};
  if (!at || !ref) return;
  const sight = sightNow();
  hover([ref]);
  usePointed.setState({ pointed: { at, screen: sight.place(at, sight.displacementNear(at)) } });
  useEditor.setState({ pointer: at });
}

/** Returns whether the key was the cursor's. */
export function stepByKey(chord: string, { shift }: { shift: boolean }): boolean {
  const { at, ref } = cursor().stop ?? {};
  if (chord === "n" || chord === "shift+n") {
    const stop = nextStop(spaceStops(sightNow()), shift, () => 0);
    useCursor.setState({ at: stop?.at, stop });
    pointAtCursor();
  } else if (ref && (chord === "enter" || chord === " ")) clickInSpace(ref, at, shift);
  else return false;
  return true;
}
