// The rows of B and D in a plate or a shell, by name.
import type { Section } from "../../model/resolve/sections.ts";
import { GX, KXX } from "../elements/surfaces/facet.ts";
import { surfaceOf } from "../elements/surfaces/flat-shell.ts";

export const SURFACE_STRAINS = ["εxx", "εyy", "γxy", "κxx", "κyy", "κxy", "γxz", "γyz"];
export const SURFACE_RESULTANTS = ["Nxx", "Nyy", "Nxy", "Mxx", "Myy", "Mxy", "Qx", "Qy"];

/** A plate that only bends has none of the first three, and a thin one neither of the last two. */
export const usedResultants = (sections: Section[]): number[] =>
  [...SURFACE_STRAINS.keys()].filter((k) =>
    sections.map(surfaceOf).some(({ freedom, thin }) => (k >= KXX || freedom !== "bending") && (k < GX || !thin)),
  );
