/** What a drawing stands for. */
export const PHYSICS = ["plane-stress", "plane-strain", "axisymmetric"] as const;
export type Physics = (typeof PHYSICS)[number];
