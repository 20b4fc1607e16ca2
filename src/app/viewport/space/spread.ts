import type { Feature, SolidPicture } from "../../../../workers/protocol.ts";
import { placeKey } from "../../../model/resolve/place-key.ts";
import type { Model } from "../../../model/schema.ts";
import { isListed, LISTS, type Ref, sameRef } from "../../state/selection.ts";

type Spread = Pick<Feature, "tiles" | "segments" | "vertex">;

function spreadsOf(ref: Ref, { features, stands }: SolidPicture, model: Model): Spread[] {
  if (isListed(ref.kind)) {
    const entry = model[LISTS[ref.kind]]?.[Number(ref.key)];
    if (!entry || "from" in entry) return [];
    const stand = stands.get(placeKey(entry));
    const isOnParts = !("level" in entry) || entry.level === undefined;
    return [...(stand ? [stand] : []), ...features.filter(({ part }) => isOnParts && part && entry.on?.includes(part))];
  }
  if (ref.kind === "region" && ref.level === undefined) return features.filter(({ part }) => part === ref.key);
  const own = features.filter(({ name }) => sameRef(name, ref));
  const stand = ref.kind === "set" ? stands.get(placeKey({ on: [ref.key] })) : undefined;
  return own.length === 0 && stand ? [stand] : own;
}

/** What some selections cover of a solid's picture. A support or a load covers what it is on. */
export function spreadOf(
  refs: Ref[],
  picture: SolidPicture,
  model: Model,
): { tiles: number[]; segments: number[]; vertices: number[] } {
  const spreads = refs.flatMap((ref) => spreadsOf(ref, picture, model));
  return {
    tiles: spreads.flatMap(({ tiles }) => tiles),
    segments: spreads.flatMap(({ segments }) => segments),
    vertices: spreads.flatMap(({ vertex }) => vertex ?? []),
  };
}
