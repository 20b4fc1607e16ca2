// What the panes share: a colour scale, a deformation scale, and a box that holds them all.

import type { ColourScale } from "../../model/colours.ts";
import { type Box, boxAround, diagonal, unionOf } from "../../model/geometry/box.ts";
import { add, scale, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { tidy } from "../../model/numbers.ts";
import { bodyBox } from "../state/orbit.ts";
import type { View } from "../state/view.ts";
import { colourScale } from "../viewport/colours.ts";
import { isShape } from "../viewport/motion.ts";
import type { Answer } from "./batch.ts";

/** The largest displacement of all is drawn as this share of the drawing's size. A free motion has its own. */
const SHARE = { loaded: 0.08, free: 0.035 };

const boxOf = ({ request }: Answer): Box => bodyBox(request.model);

export function sharedColours(
  answers: Answer[],
  view: Pick<View, "bands" | "min" | "max" | "field">,
): ColourScale | undefined {
  const coloured = answers.filter(({ extremes, request }) => extremes && request.field === view.field);
  const ends = coloured.flatMap(({ extremes }) => (extremes ? [extremes.min, extremes.max] : []));
  const sorted = ends.toSorted((a, b) => a.value - b.value);
  const loaded = coloured.find(({ results }) => results?.reactions.magnitude) ?? coloured[0];
  const extremes = { min: sorted[0], max: sorted[sorted.length - 1] };
  return loaded && colourScale({ ...loaded, extremes, magnification: 1 }, view);
}

/** One factor on every pane's displacements, so that a stiffer pane is seen to move less. */
export function sharedFactor(answers: Answer[], deformation: View["deformation"]): number {
  if (deformation === "true") return 1;
  const solved = answers.filter(({ results }) => results);
  const reach = Math.max(0, ...solved.map(({ motion }) => motion?.reach ?? 0));
  const size = diagonal(unionOf(solved.map(boxOf)));
  return reach > 0 ? tidy(tidy((SHARE.loaded * size) / reach, 2) * deformation, 3) : 0;
}

export function factorOf(answer: Answer, shared: number): number {
  const { motion, results } = answer;
  if (motion?.free) return motion.reach > 0 ? (SHARE.free * diagonal(boxOf(answer))) / motion.reach : 0;
  return results ? shared : 0;
}

/** Around the body, both at rest and as it is drawn. */
export function extentOf(answer: Answer, shared: number): Box {
  const { motion, solid } = answer;
  const [picture, dimension] = solid ? [solid, 3] : [answer.picture, 2];
  const factor = factorOf(answer, shared);
  function* places(): Generator<Vec> {
    yield* Object.values(boxOf(answer));
    for (const sign of isShape(answer) ? [1, -1] : [1]) {
      for (const { at, displacement } of motion?.members.flatMap(({ stations }) => stations) ?? [])
        yield add(at, scale(displacement, sign * factor));
      if (!picture) continue;
      const { origin, positions, displacements, outline } = picture;
      const reach = sign * factor * (motion?.reach ?? 0);
      const along = (i: number, k: number): number =>
        origin[k] + positions[dimension * i + k] + reach * displacements[dimension * i + k];
      for (const i of outline) yield vectorOf(dimension, (k) => along(i, k));
    }
  }
  return boxAround(places());
}
