import type { Study } from "../../../workers/protocol.ts";
import { FIELDS } from "../../model/fields.ts";
import { formatNumber, formatPercent } from "../../model/numbers.ts";
import { formatQuantity, type UnitSystem } from "../../model/units.ts";

/** What a finished study comes to, in plain words. */
export function verdictOf(
  { verdict, levels, own, field }: Study,
  units: UnitSystem,
): { title: string; text: string; warns: boolean } {
  const shown = (value: number): string => formatQuantity(value, units, FIELDS[field].quantity);
  const ownMesh = (limit: number, uncertainty: number): string => {
    const gap = Math.abs(levels[own].value - limit);
    const amount = Math.abs(limit) > 2 * uncertainty ? formatPercent(gap / Math.abs(limit)) : shown(gap);
    return `Your mesh gives ${shown(levels[own].value)}, which is ${amount} from that.`;
  };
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
