/** Where through the thickness a stress or a strain is read. A number is a ply, from 1 at the bottom. */
export type Layer = (typeof SIDES)[number] | number;
export const SIDES = ["top", "middle", "bottom"] as const;
