// What cells hold before they move: thermal strain, and given strains and stresses.
import type { Load } from "../../../model/resolve/loads.ts";
import type { Prestate } from "../../elements/element.ts";
import { shapeValues } from "../../elements/interpolations/interpolation.ts";
import { cornerInterpolation } from "../../elements/parts.ts";
import type { Discretization } from "../discretization.ts";
import { cellNodes } from "../selection.ts";
import { needed } from "./volume.ts";

/**
 * The rise in each cell, from that of its corners. It is an order lower than the displacements, as their strains are:
 * even in a linear cell, and linear in a quadratic one. A node that is not listed has none.
 */
function nodalRise(
  rises: Map<string, number>,
  { mesh }: Discretization,
  block: number,
): (cell: number, xi: number[]) => number {
  const { interpolation } = mesh.blocks[block];
  const linear = cornerInterpolation(interpolation);
  return (cell, xi) => {
    const nodes = cellNodes(mesh, block, cell);
    const N = shapeValues(linear, interpolation.order === 1 ? linear.cell.center : xi);
    return N.reduce((sum, share, a) => sum + share * (rises.get(mesh.nodeNumbers?.[nodes[a]] ?? "") ?? 0), 0);
  };
}

/** The prestate that a load gives each cell of a block, if it is of that kind. */
export function prestatesOf(
  load: Load,
  discretization: Discretization,
  block: number,
): ((cell: number) => Prestate) | undefined {
  const { material } = discretization.elements[block].section;
  if (load.type === "temperature" || load.type === "nodal-temperature") {
    const expansion = needed(material, "expansion", load);
    const atNodes = load.type === "nodal-temperature" ? nodalRise(load.value, discretization, block) : undefined;
    return (cell) =>
      ({ x, y, z, xi }, strain) => {
        const rise = load.type === "temperature" ? load.value(x, y, z) : (atNodes?.(cell, xi) ?? 0);
        for (let k = 0; k < strain.length; k++) strain[k] += expansion[k] * rise;
      };
  }
  if (load.type !== "initial-strain" && load.type !== "initial-stress") return undefined;
  const prestate: Prestate = ({ x, y, z }, strain, stress) => {
    const into = load.type === "initial-strain" ? strain : stress;
    for (let k = 0; k < into.length; k++) into[k] += load.value[k](x, y, z);
  };
  return () => prestate;
}
