// The plate or shell element that a link's settings ask for. It lies in its own plane, so its nodes have only x and y.

import { SURFACE_CATALOGUE, type SurfaceElementName } from "../../model/catalogue/surfaces.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { laminateOf } from "../../model/laminate.ts";
import type { Material } from "../../model/resolve/materials.ts";
import type { Section, Surface } from "../../model/resolve/sections.ts";
import { interpolationOf } from "../elements/parts.ts";
import { FacetValues } from "../elements/surfaces/facet.ts";

/** A tenth of the side of the reference cell. */
const USUAL_THICKNESS = 0.2;

/** A cell in space, on its mean plane and in its own axes. */
export function inOwnAxes({ element, surface }: Section, nodes: Vec[]): Vec[] {
  const values = new FacetValues(interpolationOf(element), { points: [], weights: [] }, surface?.sweep);
  values.moveTo(Float64Array.from(nodes.flat()));
  return nodes.map((_, a) => [values.flat[2 * a], values.flat[2 * a + 1]]);
}

/** `own` is that of a model's element. Its plies are kept as they are, if it has more than one. */
export function surfaceFor(isShell: boolean, material: Material, thickness?: number, own?: Surface): Surface {
  const freedom = isShell ? "space" : own?.freedom === "stretching" ? "stretching" : "bending";
  if (own && own.laminate.plies.length > 1) return { laminate: own.laminate, freedom };
  const [ply] = own?.laminate.plies ?? [];
  const depth = thickness ?? own?.laminate.thickness ?? USUAL_THICKNESS;
  return {
    laminate: laminateOf([
      { material: material.isotropic || !ply ? material : ply.material, angle: ply?.angle ?? 0, thickness: depth },
    ]),
    freedom,
  };
}

export const cautionOf = (element: SurfaceElementName): string =>
  SURFACE_CATALOGUE[element].needs ? `. Valid only on ${SURFACE_CATALOGUE[element].needs}` : "";
