// One table feeds the toolbar, the menus, the keys and the help.

import {
  ArrowDownToLine,
  Box,
  ChartLine,
  ChartSpline,
  Circle,
  CircleHelp,
  ClipboardPaste,
  Code,
  Columns2,
  Copy,
  CopyPlus,
  Cylinder,
  Download,
  FilePlus,
  FlaskConical,
  FlipHorizontal2,
  FlipVertical2,
  Focus,
  FolderOpen,
  GraduationCap,
  Grid2x2,
  Hand,
  Library,
  type LucideIcon,
  MapPin,
  Maximize,
  MousePointer2,
  PaintBucket,
  Redo2,
  RotateCcw,
  Scissors,
  Slice,
  Square,
  SquareRoundCorner,
  SunMoon,
  Trash2,
  Undo2,
  Waypoints,
  ZoomIn,
  ZoomOut,
} from "lucide-react";
import { closeAndFill, strayCurves } from "../../model/edits/fill.ts";
import type { SolidEntry } from "../../model/schema.ts";
import { focusPanel, focusStage } from "../focus.ts";
import { camera, fitDrawing, toScreen, zoomAt } from "../state/camera.ts";
import { useChrome } from "../state/chrome.ts";
import { cursor } from "../state/cursor.ts";
import { currentModel, redo, undo, useDocument } from "../state/document.ts";
import { apply } from "../state/edit.ts";
import { chooseTool, editor, type ToolName } from "../state/editor.ts";
import { notify, reportFailure } from "../state/notices.ts";
import { select, selection } from "../state/selection.ts";
import { openWorkbench, useView, type WorkbenchName } from "../state/view.ts";
import { newDocument } from "../storage/documents.ts";
import { switchTheme } from "../theme.ts";
import { gestures } from "../tools/gestures.ts";
import { isAtRest } from "../tools/machine.ts";
import { toolRefusal } from "../tools/refusals.ts";
import { EllipseIcon, SupportIcon, TrussIcon } from "../widgets/icons.ts";
import { chooseFile, EXPORT_COMMANDS, saveModelFile } from "./files.ts";
import { openLabAtPointer } from "./lab.ts";
import {
  deleteSelection,
  duplicateSelection,
  isRemovable,
  mirrorSelection,
  nudge,
  selectAll,
  selectedGeometry,
  turnSelection,
} from "./selection.ts";
import { chooseSweep } from "./switching.ts";

export interface Command {
  label: string;
  group: "Tools" | "Edit" | "View" | "File";
  /** `mod` is Ctrl or Cmd. The first is the one shown. */
  keys?: string[];
  icon?: LucideIcon;
  /** None where the browser's own copy and paste events do the work. */
  run?(): unknown;
  enabled?(): boolean;
}

const tool = (name: ToolName, label: string, key: string, icon: LucideIcon): Command => ({
  label,
  group: "Tools",
  keys: [key],
  icon,
  run() {
    const refusal = toolRefusal(currentModel(), name);
    if (refusal) notify({ tone: "info", text: refusal });
    else chooseTool(name);
  },
});
const sweep = (type: SolidEntry["type"], label: string, key: string, icon: LucideIcon): Command => ({
  label,
  group: "Edit",
  keys: [key],
  icon,
  run() {
    chooseSweep(type);
    select([]);
    useChrome.setState({ sketching: false });
  },
});
const workbench = (name: WorkbenchName, label: string, icon: LucideIcon): Command => ({
  label,
  group: "View",
  icon,
  run: () => openWorkbench(name),
});
const onGeometry = { group: "Edit", enabled: (): boolean => selectedGeometry().length > 0 } as const;

/** About the keyboard's cursor, if it is in the drawing. */
function zoomBy(factor: number): void {
  const { at } = cursor();
  zoomAt(at?.length === 2 ? toScreen(at) : { x: camera().width / 2, y: camera().height / 2 }, factor);
}

/** Closes a workbench; else ends what is under way; else goes back to selecting; else selects nothing. */
function stepBack(): void {
  if (useView.getState().workbench) useView.setState({ workbench: undefined });
  else if (!isAtRest()) gestures.abort();
  else if (editor().tool !== "select") chooseTool("select");
  else select([]);
}

/** In the middle of a gesture, only the gesture is taken back. */
function stepHistory(move: () => void): void {
  if (isAtRest()) move();
  else gestures.abort();
}

const TABLE = {
  select: tool("select", "Select", "v", MousePointer2),
  hand: tool("hand", "Pan", "h", Hand),
  rectangle: tool("rectangle", "Rectangle", "r", Square),
  circle: tool("circle", "Circle", "o", Circle),
  ellipse: tool("ellipse", "Ellipse", "e", EllipseIcon),
  polyline: tool("polyline", "Polygon or line", "l", Waypoints),
  member: tool("member", "Bar, beam or spring", "b", TrussIcon),
  fillet: tool("fillet", "Round a corner", "c", SquareRoundCorner),
  split: tool("split", "Split an edge", "x", Slice),
  support: tool("support", "Support", "s", SupportIcon),
  load: tool("load", "Load", "a", ArrowDownToLine),
  refine: tool("refine", "Refine the mesh", "m", Focus),
  probe: tool("probe", "Probe", "p", MapPin),
  section: tool("section", "Plot along a line", "g", ChartSpline),
  extrude: sweep("extrude", "Extrude into a solid", "shift+e", Box),
  revolve: sweep("revolve", "Revolve into a solid", "shift+o", Cylinder),

  lessons: {
    label: "Lessons",
    group: "View",
    icon: GraduationCap,
    run: () => useChrome.setState({ dialog: "lessons" }),
  },
  compare: workbench("compare", "Compare side by side", Columns2),
  sweep: workbench("sweep", "Sweep a parameter", ChartLine),
  lab: workbench("lab", "Element lab", FlaskConical),
  system: workbench("system", "The system, step by step", Grid2x2),

  undo: {
    label: "Undo",
    group: "Edit",
    keys: ["mod+z"],
    icon: Undo2,
    run: () => stepHistory(undo),
    enabled: () => useDocument.getState().past.length > 0 || !isAtRest(),
  },
  redo: {
    label: "Redo",
    group: "Edit",
    keys: ["mod+shift+z", "mod+y"],
    icon: Redo2,
    run: () => stepHistory(redo),
    enabled: () => useDocument.getState().future.length > 0,
  },
  copy: { ...onGeometry, label: "Copy", keys: ["mod+c"], icon: Copy },
  cut: { ...onGeometry, label: "Cut", keys: ["mod+x"], icon: Scissors },
  paste: { label: "Paste", group: "Edit", keys: ["mod+v"], icon: ClipboardPaste },
  duplicate: { ...onGeometry, label: "Duplicate", keys: ["mod+d"], icon: CopyPlus, run: duplicateSelection },
  delete: {
    label: "Delete",
    group: "Edit",
    keys: ["delete", "backspace"],
    icon: Trash2,
    run: deleteSelection,
    enabled: () => selection().some(isRemovable),
  },
  fill: {
    label: "Close and fill",
    group: "Edit",
    keys: ["shift+f"],
    icon: PaintBucket,
    run: () => apply(closeAndFill),
    enabled: () => strayCurves(currentModel()).length > 0,
  },
  selectAll: { label: "Select all", group: "Edit", keys: ["mod+a"], run: selectAll },
  turn: { ...onGeometry, label: "Turn 90°", keys: ["shift+r"], icon: RotateCcw, run: () => turnSelection(90) },
  mirrorX: {
    ...onGeometry,
    label: "Mirror left to right",
    keys: ["shift+h"],
    icon: FlipHorizontal2,
    run: () => mirrorSelection("x"),
  },
  mirrorY: {
    ...onGeometry,
    label: "Mirror top to bottom",
    keys: ["shift+v"],
    icon: FlipVertical2,
    run: () => mirrorSelection("y"),
  },
  left: { ...onGeometry, label: "Move left", keys: ["arrowleft"], run: () => nudge([-1, 0]) },
  right: { ...onGeometry, label: "Move right", keys: ["arrowright"], run: () => nudge([1, 0]) },
  up: { ...onGeometry, label: "Move up", keys: ["arrowup"], run: () => nudge([0, 1]) },
  down: { ...onGeometry, label: "Move down", keys: ["arrowdown"], run: () => nudge([0, -1]) },
  escape: { label: "Cancel, or select nothing", group: "Edit", keys: ["escape"], run: stepBack },

  fit: { label: "Fit the drawing", group: "View", keys: ["f"], icon: Maximize, run: fitDrawing },
  zoomIn: { label: "Zoom in", group: "View", keys: ["+", "="], icon: ZoomIn, run: () => zoomBy(1.25) },
  zoomOut: { label: "Zoom out", group: "View", keys: ["-"], icon: ZoomOut, run: () => zoomBy(0.8) },
  toDrawing: { label: "Go to the drawing", group: "View", keys: ["d"], run: focusStage },
  toPanel: { label: "Go to the side panel", group: "View", keys: ["i"], run: focusPanel },
  labHere: { label: "This element in the lab", group: "View", keys: ["shift+l"], run: openLabAtPointer },
  theme: { label: "Light or dark", group: "View", icon: SunMoon, run: switchTheme },
  help: {
    label: "Keys and gestures",
    group: "View",
    keys: ["?"],
    icon: CircleHelp,
    run: () => useChrome.setState({ dialog: "help" }),
  },

  new: { label: "New drawing", group: "File", icon: FilePlus, run: newDocument },
  documents: {
    label: "Documents…",
    group: "File",
    icon: Library,
    run: () => useChrome.setState({ dialog: "documents" }),
  },
  open: { label: "Open a file…", group: "File", keys: ["mod+o"], icon: FolderOpen, run: chooseFile },
  save: { label: "Save as a file", group: "File", keys: ["mod+s"], icon: Download, run: saveModelFile },
  text: {
    label: "Edit as JSON",
    group: "File",
    keys: ["j"],
    icon: Code,
    run: () => useChrome.setState(({ textView }) => ({ textView: !textView })),
  },
  ...EXPORT_COMMANDS,
} satisfies Record<string, Command>;

export type CommandName = keyof typeof TABLE;
export const COMMANDS: Record<CommandName, Command> = TABLE;

/** Runs a command, and says why if it is refused. */
export async function execute({ run, enabled }: Pick<Command, "run" | "enabled">): Promise<void> {
  try {
    if (enabled?.() !== false) await run?.();
  } catch (error) {
    reportFailure(error);
  }
}

const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? "");
const KEY_NAMES: Record<string, string> = {
  mod: IS_APPLE ? "⌘" : "Ctrl",
  escape: "Esc",
  arrowleft: "←",
  arrowright: "→",
  arrowup: "↑",
  arrowdown: "↓",
};

export const keyLabel = (key: string): string =>
  key
    .split(/\+(?=.)/)
    .map((part) => KEY_NAMES[part] ?? part[0].toUpperCase() + part.slice(1))
    .join(" ");
