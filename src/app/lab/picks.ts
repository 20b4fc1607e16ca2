import type { Mode } from "../../../workers/lab/protocol.ts";

/** The place in a list that a setting counts from 1, if there is one. */
export function placeIn(list: unknown[], text?: string): number | undefined {
  const place = Number(text) - 1;
  return Number.isInteger(place) && place >= 0 && place < list.length ? place : undefined;
}

/** A spurious mode and a bending one stand in for each other, since a change of rule turns one into the other. */
export function modeIn(modes: Mode[], text?: string): number {
  // The first constant curvature is a twist, which has no false shear to show.
  const first = [text, "spurious", "bending", "curvature", "constant"].map((kind) =>
    modes[kind === "curvature" ? "findLastIndex" : "findIndex"]((mode) => mode.kind === kind),
  );
  return placeIn(modes, text) ?? first.find((place) => place >= 0) ?? modes.length - 1;
}
