import { isSpatial } from "../../model/physics.ts";
import { isSwept } from "../../model/resolve/solid.ts";
import type { Model } from "../../model/schema.ts";
import { useChrome } from "./chrome.ts";
import { useDocument } from "./document.ts";

/** Whether a model in space has a flat drawing for the tools to work on. A mesh or a frame that leaves the plane has none. */
export const hasFlatDrawing = (model: Model): boolean =>
  model.physics === "plate" ||
  isSwept(model) ||
  (!model.nodes && Object.values(model.points).every((at) => (at[2] ?? 0) === 0));

/** Whether its results lie in its drawing, where a line can be drawn across them. */
export const hasLinePlot = ({ physics }: Model): boolean => physics === "plate" || !isSpatial(physics);

/** Whether the 3D view is on the screen, in place of the drawing. */
export const showsSpace = (model: Model, sketching: boolean): boolean =>
  isSpatial(model.physics) && !(sketching && hasFlatDrawing(model));

export function useShowsSpace(): boolean {
  const sketching = useChrome((state) => state.sketching);
  return useDocument(({ model }) => showsSpace(model, sketching));
}
