/** The degrees of freedom that a node can carry, in the order in which it numbers them. rz is its turn, anticlockwise. */
export const DOF_NAMES = ["ux", "uy", "rz"] as const;
export type DofName = (typeof DOF_NAMES)[number];
