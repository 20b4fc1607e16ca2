import { create } from "zustand";
import type { Operation } from "../../model/edits/combine.ts";
import type { SupportKind } from "../../model/edits/conditions.ts";
import type { Box } from "../../model/geometry/box.ts";
import type { Shape } from "../../model/geometry/shapes.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { LoadEntry } from "../../model/schema.ts";
import type { Quantity } from "../../model/units.ts";

export type ToolName =
  | "select"
  | "hand"
  | "rectangle"
  | "circle"
  | "ellipse"
  | "polyline"
  | "member"
  | "fillet"
  | "split"
  | "support"
  | "load"
  | "refine"
  | "probe"
  | "section"
  | "retarget";

/** A place that the pointer was drawn to, and what drew it. */
export interface Snap {
  at: Vec;
  kind: "point" | "midpoint" | "curve" | "aligned" | "grid" | "free";
  /** The point or curve. */
  name?: string;
  /** Points that it lines up with. */
  guides?: Vec[];
}

/** A number that can be typed while drawing, with its value at the pointer. */
export interface EntryField {
  label: string;
  quantity: Quantity;
  value: number;
}

/** What the active tool draws over the model. */
export interface Overlay {
  snap?: Snap;
  shape?: Shape;
  operation?: Operation;
  brush?: Box;
  entry?: EntryField[];
}

interface EditorState {
  tool: ToolName;
  operation: Operation | "auto";
  memberKind: "truss" | "beam" | "spring";
  supportKind: SupportKind;
  loadType: LoadEntry["type"];
  /** The polyline's next segment is an arc. */
  arcs: boolean;
  snapping: boolean;
  hint?: string;
  cursor: string;
  overlay: Overlay;
  /** The entry fields that have been typed in, by label. */
  typed: Record<string, number>;
  /** Counts the states that the tools have entered. */
  step: number;
  pointer?: Vec;
}

/** What each document starts with. A Cut that was left over would swallow the first shape of a new drawing. */
export const FIRST_CHOICES = {
  tool: "select",
  operation: "auto",
  memberKind: "beam",
  supportKind: "fixed",
  loadType: "force",
  arcs: false,
} as const;

export const useEditor = create<EditorState>(() => ({
  ...FIRST_CHOICES,
  snapping: true,
  cursor: "default",
  overlay: {},
  typed: {},
  step: 0,
}));

export const editor = (): EditorState => useEditor.getState();
export const chooseTool = (tool: ToolName): void => useEditor.setState({ tool });
export const showOverlay = (overlay: Overlay): void => useEditor.setState({ overlay });
