import { create } from "zustand";
import type { Outcome, Progress, Request } from "../../../workers/protocol.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { tidy } from "../../model/numbers.ts";
import { sketchFor } from "./document.ts";
import type { View } from "./view.ts";

/** An outcome with the request that it answers, so that it is never labelled with a newer field or newer units. */
export interface Shown extends Outcome {
  request: Request;
  /** The automatic deformation scale. */
  magnification: number;
}

interface ResultsState {
  shown?: Shown;
  /** `solving` and `cancelled` mean that what is shown is out of date. */
  status: "ready" | "solving" | "cancelled";
  progress?: Progress;
}

export const useResults = create<ResultsState>(() => ({ status: "ready" }));

/** The largest displacement is drawn as this share of the drawing's size. */
const VISIBLE_SHARE = 0.035;

export function showOutcome(outcome: Outcome, request: Request): void {
  const before = useResults.getState().shown;
  const reach = outcome.results?.reach ?? 0;
  const own = reach > 0 ? tidy((VISIBLE_SHARE * diagonal(sketchFor(request.model).box)) / reach, 2) : 1;
  // During a drag the scale holds, so that a growing load is seen to bend the part further.
  const holds =
    request.preview &&
    before &&
    (!outcome.results || (own > before.magnification / 5 && own < 50 * before.magnification));
  useResults.setState({ shown: { ...outcome, request, magnification: holds ? before.magnification : own } });
}

/** The factor on the displacements in the picture. */
export function deformationScale(shown: Shown | undefined, deformation: View["deformation"]): number {
  if (!shown?.results) return 0;
  return deformation === "true" ? 1 : tidy(shown.magnification * deformation, 3);
}
