import { type ColourScale, scaleFor } from "../../model/colours.ts";
import type { Shown } from "../state/results.ts";
import type { View } from "../state/view.ts";

export function colourScale(
  { results, extremes, request, run, span }: Shown,
  view: Pick<View, "bands" | "min" | "max" | "field">,
): ColourScale | undefined {
  // With no load there is nothing to colour.
  if (!extremes || (results?.reactions.magnitude === 0 && !run && request.field !== "quality")) return undefined;
  const [least, most] = span ?? [extremes.min.value, extremes.max.value];
  const asked = view.field === request.field ? [view.min ?? least, view.max ?? most] : undefined;
  return scaleFor(request.field, [least, most], asked, view.bands);
}
