/** The degrees of freedom that a node can carry, in the order in which it numbers them. */
export const DOF_NAMES = ["ux", "uy"] as const;
export type DofName = (typeof DOF_NAMES)[number];
