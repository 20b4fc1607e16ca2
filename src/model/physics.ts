/** What a drawing stands for, when the analysis stays in its plane. */
export const PLANE_PHYSICS = ["plane-stress", "plane-strain", "axisymmetric"] as const;
export type PlanePhysics = (typeof PLANE_PHYSICS)[number];

/** A plate is a drawing that bends out of its plane. A shell is swept curves, or a mesh of surfaces in space. */
export const SURFACE_PHYSICS = ["plate", "shell"] as const;

/** `solid` is a swept drawing, a mesh of solid cells, or a space frame. */
export const PHYSICS = [...PLANE_PHYSICS, "solid", ...SURFACE_PHYSICS] as const;
export type Physics = (typeof PHYSICS)[number];

export type Dimension = 2 | 3;
export const isSurface = (physics: Physics): boolean => physics === "plate" || physics === "shell";
/** Its places, forces and displacements have a z. */
export const isSpatial = (physics: Physics | undefined): boolean =>
  physics === "solid" || physics === "plate" || physics === "shell";
export const dimensionOf = (physics: Physics): Dimension => (isSpatial(physics) ? 3 : 2);
