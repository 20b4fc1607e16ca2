import type { Item } from "../../model/expression/scope.ts";
import type { Vec } from "../../model/geometry/vector.ts";

/** At one node, direction · u = value, or the turn = value. */
export interface Hold {
  node: number;
  direction: Vec | "turn";
  /** It holds the twist of a plate, in place of a turn. */
  twists?: boolean;
  /** The axis of a turn, where it is not z. */
  about?: Vec;
  value: number;
  item: Item;
  /** Its place in the model's supports; undefined for the axis. */
  support?: number;
}
