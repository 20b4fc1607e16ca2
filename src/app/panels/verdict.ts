import type { Study } from "../../../workers/protocol.ts";
import { FIELDS } from "../../model/fields.ts";
import { distance, vectorOf } from "../../model/geometry/vector.ts";
import { formatNumber, formatPercent, formatPoint, tidy } from "../../model/numbers.ts";
import { formatQuantity, type UnitSystem } from "../../model/units.ts";

/** A peak stays in its place if it moves by less than this share of the model's size. */
const SAME_PLACE = 0.05;
/** And it is steady there if the last mesh changes it by less than this share. */
const STEADY = 0.02;

/** Tells of a steady peak, as in a fillet, that another overtakes on the finest mesh. The values are then of two places. */
function overtaking({ levels, own }: Study, size: number, shown: (value: number) => string): string | undefined {
  const [{ at: first }, last] = [levels[own], levels[levels.length - 1]];
  if (!first || !last.at) return undefined;
  const there = levels.filter(({ at }) => at && distance(at, first) < SAME_PLACE * size);
  const [before, best] = there.slice(-2).map(({ value }) => value);
  if (there.length < 2 || there.includes(last) || Math.abs(best - before) >= STEADY * Math.abs(best)) return undefined;
  const [from, to] = [first, last.at].map((at) => formatPoint(vectorOf(at.length, (k) => tidy(at[k], 4))));
  return `Your mesh has its peak near ${from}. It is ${shown(best)} on the finest mesh that has it there, a change of ${formatPercent(Math.abs(before / best - 1))} from the one before. Then a peak at ${to} overtakes it. If that is a sharp inner corner, a point load or the end of a fixed edge, it has no limit.`;
}

/** What a finished study comes to, in plain words. `size` is the model's. */
export function verdictOf(
  study: Study,
  units: UnitSystem,
  size: number,
): { title: string; text: string; warns: boolean } {
  const { verdict, levels, own, field } = study;
  const shown = (value: number): string => formatQuantity(value, units, FIELDS[field].quantity);
  const ownMesh = (limit: number, uncertainty: number): string => {
    const gap = Math.abs(levels[own].value - limit);
    const amount = Math.abs(limit) > 2 * uncertainty ? formatPercent(gap / Math.abs(limit)) : shown(gap);
    return `Your mesh gives ${shown(levels[own].value)}, which is ${amount} from that.`;
  };
  const moved = ["diverges", "unsettled"].includes(verdict.kind) && overtaking(study, size, shown);
  if (moved) return { warns: true, title: "The peak moves on finer meshes", text: moved };
  switch (verdict.kind) {
    case "exact":
      return {
        warns: false,
        title: `It is ${shown(verdict.limit)} on every mesh`,
        text: "The elements represent this result exactly.",
      };
    case "converges":
      return {
        warns: false,
        title: `It converges to ${shown(verdict.limit)} ± ${formatNumber(verdict.uncertainty, 1)}`,
        text: `${ownMesh(verdict.limit, verdict.uncertainty)} The observed rate is ${verdict.rate.toFixed(1)}: halving the element size divides the error by ${formatNumber(2 ** verdict.rate, 2)}.`,
      };
    case "settled":
      return {
        warns: false,
        title: `It settles at ${shown(verdict.limit)} ± ${formatNumber(verdict.uncertainty, 1)}`,
        text: `${ownMesh(verdict.limit, verdict.uncertainty)} The last changes are too irregular to give a rate.`,
      };
    case "diverges":
      return {
        warns: true,
        title: "It grows without limit",
        text: `${verdict.rate < -0.05 ? `Each halving of the element size adds about ${formatPercent(2 ** -verdict.rate - 1)}` : "Each finer mesh adds about as much as the last"}, so no mesh gives a value to trust. A sharp inner corner, a point load or the end of a fixed edge does this. Round the corner, spread the load, or read the result a little way off.`,
      };
    case "unsettled":
      return {
        warns: true,
        title: "It has not settled",
        text: "The value still changes a good deal from mesh to mesh, so do not trust it yet. Refine the mesh near it, and study it again.",
      };
    case "too-few":
      return {
        warns: true,
        title: "Too few meshes to tell",
        text: "Finer meshes would be too large to solve here. Start from a coarser one.",
      };
  }
}
