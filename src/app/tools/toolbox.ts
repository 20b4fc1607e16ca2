import { supportKindsIn } from "../../model/edits/conditions.ts";
import { isSpatial } from "../../model/physics.ts";
import { loadRefusal } from "../../model/resolve/loads.ts";
import { useChrome } from "../state/chrome.ts";
import { currentModel, useDocument } from "../state/document.ts";
import { chooseTool, editor, FIRST_CHOICES, type ToolName, useEditor } from "../state/editor.ts";
import { select } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { loadIdle, refineIdle, retargetIdle, supportIdle } from "./attach.ts";
import { filletIdle } from "./fillet.ts";
import { cancel, install, type ToolState } from "./machine.ts";
import { memberIdle } from "./member.ts";
import { awaitingStart } from "./placing.ts";
import { tracing } from "./polyline/tracing.ts";
import { probeIdle } from "./probe.ts";
import { DRAWING_TOOLS, toolRefusal } from "./refusals.ts";
import { sectioning } from "./section.ts";
import { selectIdle } from "./select/idle.ts";
import { FIGURES, type Figure } from "./shape/figures.ts";
import { sizing } from "./shape/sizing.ts";
import { splitIdle } from "./split.ts";

const shapeIdle = (figure: Figure) => (): ToolState =>
  awaitingStart(figure.hint, (start, pressed) => sizing(figure, start, pressed));

/** Each tool's first state. The hand has none to speak of: panning is a gesture of every tool. */
const TOOLS: Record<ToolName, () => ToolState> = {
  select: selectIdle,
  hand: () => ({ cursor: "grab" }),
  rectangle: shapeIdle(FIGURES.rectangle),
  circle: shapeIdle(FIGURES.circle),
  ellipse: shapeIdle(FIGURES.ellipse),
  polyline: () =>
    awaitingStart("Click the first corner, or type its coordinates", (start, pressed) => tracing(start, [], pressed)),
  member: memberIdle,
  fillet: filletIdle,
  split: splitIdle,
  support: supportIdle,
  load: loadIdle,
  retarget: retargetIdle,
  refine: refineIdle,
  probe: probeIdle,
  section: () => awaitingStart("Drag a line across the part", sectioning),
};

/** The tool works on the flat drawing, which is not what the model usually shows. */
const needsDrawing = (tool: ToolName): boolean =>
  isSpatial(currentModel().physics) && (DRAWING_TOOLS.includes(tool) || tool === "section");

/** Puts down a kind of support or load that the physics does not have. */
function fitKinds(): void {
  const [model, { supportKind, loadType }] = [currentModel(), editor()];
  if (!supportKindsIn(model).includes(supportKind)) useEditor.setState({ supportKind: "fixed" });
  if (loadRefusal(loadType, model.physics)) useEditor.setState({ loadType: "force" });
}

export function startTools(): void {
  install(TOOLS[editor().tool]);
  useEditor.subscribe((now, before) => {
    if (now.tool === before.tool && now.supportKind === before.supportKind && now.loadType === before.loadType) return;
    if (needsDrawing(now.tool)) useChrome.setState({ sketching: true });
    install(TOOLS[now.tool]);
    // A tool needs the drawing in view.
    if (now.tool !== "select") useView.setState({ workbench: undefined });
    if (!["select", "hand", "retarget"].includes(now.tool)) select([]);
  });
  useDocument.subscribe((now, before) => {
    if (now.opened === before.opened) {
      // An undo may take the model to where the tool in hand cannot work.
      if (toolRefusal(now.model, editor().tool)) chooseTool("select");
      else if (now.model.physics !== before.model.physics)
        useChrome.setState({ sketching: needsDrawing(editor().tool) });
      fitKinds();
      return;
    }
    useEditor.setState(FIRST_CHOICES);
    useChrome.setState({ sketching: false });
    cancel();
  });
  useChrome.subscribe((now, before) => {
    if (now.sketching === before.sketching) return;
    if (!now.sketching && needsDrawing(editor().tool)) chooseTool("select");
    else cancel();
  });
}
