// What the support and load tools ask for, in the drawing and in the 3D view.

import type { SupportKind } from "../../model/edits/conditions.ts";
import { isSurface } from "../../model/physics.ts";
import type { LoadEntry } from "../../model/schema.ts";
import { useChrome } from "../state/chrome.ts";
import { currentModel } from "../state/document.ts";
import { showsSpace } from "../state/space.ts";

const SUPPORT_HINTS: Record<SupportKind, [flat: string, inSpace?: string]> = {
  hard: ["Click an edge to rest it on a knife edge. It can turn about itself, but not twist"],
  soft: ["Click an edge to hold only its deflection. It can turn and twist"],
  sliding: ["Click an edge. It cannot deflect or turn, but can move in its own plane"],
  column: ["Click any place to prop it up there"],
  fixed: [
    "Click an edge, a hole or the end of a beam to hold it still",
    "Click a face, an edge or a point to hold it still",
  ],
  pinned: [
    "Click a point or a round hole to pin it. The part can still turn about it",
    "Click a point, an edge or a round hole to pin it. The part can still turn about it",
  ],
  roller: [
    "Click an edge or a point. It can slide along, but not lift off or sink in",
    "Click a face, an edge or a point. It can slide along, but not lift off or sink in",
  ],
  symmetry: [
    "Click the straight edge where the part is cut in half",
    "Click the flat face where the part is cut in half",
  ],
  displacement: [
    "Click an edge or a point to move it by a given amount",
    "Click a face, an edge or a point to move it by a given amount",
  ],
};

const LOAD_HINTS: Record<LoadEntry["type"], [flat: string, inSpace?: string]> = {
  "temperature-difference": ["Click a part to warm its top"],
  moisture: ["Click a part to wet it"],
  "nodal-temperature": ["Click a part to heat it"],
  force: [
    "Click an edge, a hole or a point, or drag from it to aim. The force is the total",
    "Click a face, an edge or a point. The force is the total",
  ],
  traction: [
    "Click an edge, or drag from it to aim. Traction is force per area",
    "Click a face. Traction is force per area",
  ],
  pressure: [
    "Click an edge or a hole. Pressure pushes square to the surface",
    "Click a face. Pressure pushes square to it",
  ],
  distributed: [
    "Click a member, or drag from it to aim. The load is force per length",
    "Click a member, or an edge of a solid. The load is force per length",
  ],
  moment: ["Click a point of a beam to turn it"],
  gravity: ["Click a part or a member to give it weight"],
  spin: ["Click a part to spin it"],
  temperature: ["Click a part or a member to heat it"],
  body: ["Click a part to put a force on all its volume"],
  "initial-stress": ["Click a part to give it a stress before it deforms"],
  "initial-strain": ["Click a part to give it a strain that costs no stress"],
  "lack-of-fit": ["Click a member that was made too long or too short"],
};

const SURFACE_HINTS: Partial<Record<SupportKind | LoadEntry["type"], string>> = {
  fixed: "Click an edge to clamp it. An edge with no support is free",
  pinned: "Click an edge or any place to hold it still. It can still turn",
  symmetry: "Click the edge where it is cut in half",
  displacement: "Click an edge or a point to move it by a given amount",
  pressure: "Click a face. Pressure pushes on its top",
  force: "Click any place for a point force, or an edge to spread it along",
  traction: "Click a face. Traction is force per area, in a fixed direction",
  distributed: "Click an edge. The load is force per length",
  moment: "Click an edge or a point to turn it. The moment is the total",
  gravity: "Click a face to give it weight",
  temperature: "Click a face to heat it right through",
  "temperature-difference": "Click a face to make its top warmer than its bottom",
  moisture: "Click a face to make it swell with moisture",
};

const onSurface = (key: keyof typeof SURFACE_HINTS): string | undefined =>
  isSurface(currentModel().physics) ? SURFACE_HINTS[key] : undefined;

const chosen = ([flat, inSpace = flat]: [string, string?]): string =>
  showsSpace(currentModel(), useChrome.getState().sketching) ? inSpace : flat;

export const supportHint = (kind: SupportKind): string => onSurface(kind) ?? chosen(SUPPORT_HINTS[kind]);
export const loadHint = (type: LoadEntry["type"]): string => onSurface(type) ?? chosen(LOAD_HINTS[type]);
