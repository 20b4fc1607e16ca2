/** What a drawing stands for, when the analysis stays in its plane. */
export const PLANE_PHYSICS = ["plane-stress", "plane-strain", "axisymmetric"] as const;
export type PlanePhysics = (typeof PLANE_PHYSICS)[number];

/** `solid` is anything in three dimensions: a swept drawing, a mesh of solid cells, a space frame. */
export const PHYSICS = [...PLANE_PHYSICS, "solid"] as const;
export type Physics = (typeof PHYSICS)[number];

export type Dimension = 2 | 3;
export const dimensionOf = (physics: Physics): Dimension => (physics === "solid" ? 3 : 2);
