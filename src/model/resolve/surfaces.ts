// What a plate or a shell needs of the whole model.
import { ANALYSES, type AnalysisType, typeOf } from "../analyses/analyses.ts";
import { fault } from "../expression/scope.ts";
import { ModelError } from "../finding.ts";
import { zOf } from "../geometry/vector.ts";
import type { Model } from "../schema.ts";
import { type Drawing, itemOf } from "./drawing.ts";
import type { Section } from "./sections.ts";
import { stretches } from "./stretching.ts";

export const SURFACE_ANALYSES: AnalysisType[] = ["static", "modes", "buckling", "dynamics", "harmonic", "wing"];

const INSTEAD: Partial<Record<AnalysisType, string>> = { torsion: "plane stress", fourier: "axisymmetric" };

export function checkNeedsNoSurface(model: Model): void {
  const { title, surfacesOnly } = ANALYSES[typeOf(model)];
  if (surfacesOnly)
    throw new ModelError(
      `${title} is only for a plate or a flat shell. Make this a plate, or choose another analysis.`,
    );
}

/** Checks the model, and takes the DOFs of its plane from a plate that only bends. */
export function settleSurfaces(model: Model, sections: Section[], { points, tolerance }: Drawing): void {
  const { physics, members = {}, probes, nodes } = model;
  if (!SURFACE_ANALYSES.includes(typeOf(model)))
    throw new ModelError(
      `${ANALYSES[typeOf(model)].title} is not available for a ${physics}. Choose another analysis, or the physics ${INSTEAD[typeOf(model)] ?? "plane stress or solid"}.`,
    );
  if (sections.length === 0)
    throw new ModelError(
      physics === "plate"
        ? "A plate needs a region, and the model has none."
        : 'A shell needs curves to sweep, in "shells", and the model has none.',
    );
  const surfaces = sections.flatMap(({ surface }) => surface ?? []);
  const plies = Math.max(...surfaces.map(({ laminate }) => laminate.plies.length));
  for (const [name, { layer }] of Object.entries(probes))
    if (typeof layer === "number" && layer > plies)
      throw fault(itemOf("probes", name), `there is no ply ${layer}: the most in any part is ${plies}.`);
  if (physics === "shell") return;
  const [member] = Object.keys(members);
  if (member !== undefined)
    throw fault(
      itemOf("members", member),
      "a plate cannot have bars or beams. Draw it as a thicker region, or remove it.",
    );
  for (const [name, at] of points)
    if (Math.abs(zOf(at)) > tolerance)
      throw fault(
        itemOf(nodes ? "nodes" : "points", name),
        'it has a z, but a plate lies in the plane z = 0. Use the physics "shell".',
      );
  if (
    !stretches(
      model,
      surfaces.map(({ laminate }) => laminate),
    )
  )
    for (const surface of surfaces) surface.freedom = "bending";
}
