import type { Steps } from "../../../workers/system/protocol.ts";
import { DOF_LETTERS } from "../../model/dofs.ts";
import { formatCount, formatTick, tidy } from "../../model/numbers.ts";

/** With no trailing zeros, so that a round number looks it. */
export const short = (value: number, digits = 4): string => formatTick(tidy(value, digits)).replace(/^-/, "−");

export const amount = (count: number): string => (count < 1e9 ? formatCount(count) : short(count, 3));

/** Of so many double-precision numbers. */
export function memory(numbers: number): string {
  const power = Math.min(4, Math.floor(Math.log2(Math.max(1, 8 * numbers)) / 10));
  return `${short((8 * numbers) / 1024 ** power, 3)} ${["B", "KiB", "MiB", "GiB", "TiB"][power]}`;
}

/** As in a textbook: u3, v3 and θ3 belong to node 3. */
export const dofLabels = ({ dofs, nodes }: Steps): string[] =>
  dofs.map(({ node, name }) => `${DOF_LETTERS[name]}${nodes[node].label}`);
