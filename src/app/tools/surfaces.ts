// Where a support or a load goes on a plate or a shell, for a click in the drawing or in the 3D view.
import type { SupportKind } from "../../model/edits/conditions.ts";
import { shellOn } from "../../model/edits/draft.ts";
import { placeOn, surfaceLoadsOn, surfaceSupportsOn } from "../../model/edits/surfaces/conditions.ts";
import type { LoadEntry } from "../../model/schema.ts";
import { currentModel } from "../state/document.ts";
import type { Snap } from "../state/editor.ts";
import type { Ref } from "../state/selection.ts";

/** What a click would put something on: things that are there, or a new point, in a swept shell at a level. */
export type Site = { refs: Ref[]; spot?: Snap; level?: number };

/** What is under the pointer: the nearest thing, the face there, and the very place. */
export interface Hit {
  ref?: Ref;
  face?: Ref;
  point?: Site;
  /** In the flat drawing a shell's curve stands for its face, and also for its rims. */
  isFlat?: boolean;
}

const NOWHERE: Site = { refs: [] };

/** A patch is not yet in the model, and goes by what it holds. */
function placeOf({ contents, key, level }: Ref): ReturnType<typeof placeOn> {
  if (!contents) return placeOn(currentModel(), key, level);
  return contents.cells ? "face" : contents.sides || contents.edges ? "edge" : "point";
}

const rimOf = ({ ref, isFlat }: Hit, level: number): Site =>
  isFlat && ref && shellOn(currentModel(), ref.key) ? { refs: [{ ...ref, level }] } : NOWHERE;

export function supportSite(hit: Hit, kind: SupportKind): Site {
  const { ref, point } = hit;
  const place = ref && placeOf(ref);
  if (!ref) return NOWHERE;
  if (kind === "column") return place === "point" ? { refs: [ref] } : (point ?? NOWHERE);
  if (place === "face")
    return hit.isFlat && ref.kind === "curve" ? rimOf(hit, 0) : (kind === "pinned" && point) || NOWHERE;
  return ref.contents || surfaceSupportsOn(currentModel(), [ref.key], ref.level).includes(kind)
    ? { refs: [ref] }
    : NOWHERE;
}

export function loadSite(hit: Hit, type: LoadEntry["type"]): Site {
  const { ref, face, point } = hit;
  const place = ref && placeOf(ref);
  if (!ref) return NOWHERE;
  if (!["force", "moment", "distributed"].includes(type))
    return face && surfaceLoadsOn(currentModel(), []).includes(type) ? { refs: [face] } : NOWHERE;
  if (place !== "face")
    return type === "distributed" && place === "point" && ref.kind === "point" ? NOWHERE : { refs: [ref] };
  if (type === "distributed" || (hit.isFlat && ref.kind === "curve")) return rimOf(hit, 1);
  return point ?? (type === "force" ? { refs: [ref] } : NOWHERE);
}
