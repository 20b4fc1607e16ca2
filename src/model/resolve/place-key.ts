import type { Target, Value } from "../schema.ts";

/** The same for the supports, loads and ties that are written as being in the same place. */
export const placeKey = ({ on = [], level }: { on?: Target[]; level?: Value }): string =>
  JSON.stringify([on.map(String), level]);
