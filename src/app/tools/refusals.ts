// Which tools a model has no use for, and why.

import { isLoaded } from "../../model/analyses/analyses.ts";
import { familyOf, isStructural } from "../../model/analyses/scalar.ts";
import { isFrame } from "../../model/edits/physics.ts";
import { NO_PARTS_IN_FRAME } from "../../model/edits/regions.ts";
import { isSurface } from "../../model/physics.ts";
import { isSwept } from "../../model/resolve/solid.ts";
import type { Model } from "../../model/schema.ts";
import type { ToolName } from "../state/editor.ts";
import { hasFlatDrawing } from "../state/space.ts";

export const SHAPE_TOOLS: ToolName[] = ["rectangle", "circle", "ellipse", "polyline"];

/** These work on the flat drawing, and not in the 3D view. */
export const DRAWING_TOOLS: ToolName[] = [...SHAPE_TOOLS, "member", "fillet", "split", "refine"];

export function toolRefusal(model: Model, tool: ToolName): string | undefined {
  const inSpace = model.physics === "solid";
  if (tool === "section" && model.physics === "shell") return "A plot along a line needs a plane model or a plate.";
  if (tool === "member" && isSurface(model.physics)) return `A ${model.physics} cannot have bars or beams.`;
  if (tool === "section" && inSpace)
    return "A plot along a line needs a plane model. Cut a solid with the section plane.";
  if ((tool === "support" || tool === "load") && !isStructural(model))
    return familyOf(model) === "torsion"
      ? "Torsion needs no supports or loads. Its torque is under Analysis."
      : "This analysis has no supports or loads. Select an edge, a face, a point or a part, and add a condition in the inspector.";
  if (tool === "load" && !isLoaded(model))
    return "Loads play no part in natural modes. Solve for something else to add one.";
  if (!DRAWING_TOOLS.includes(tool)) return undefined;
  if (model.nodes) return "This model is a list of nodes and elements, with no drawing to change.";
  if (!inSpace) return undefined;
  if (!hasFlatDrawing(model)) return "This frame leaves the plane z = 0, so it has no flat drawing to work on.";
  if (tool === "member" && isSwept(model)) return "A bar or a beam cannot be part of an extruded or revolved solid.";
  return SHAPE_TOOLS.includes(tool) && isFrame(model) ? NO_PARTS_IN_FRAME : undefined;
}
