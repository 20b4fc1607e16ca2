// What cells hold before they move: thermal strain, and given strains and stresses.
import type { Load } from "../../../model/resolve/loads.ts";
import type { Prestate } from "../../elements/element.ts";
import { type Interpolation, shapeValues } from "../../elements/interpolations/interpolation.ts";
import { cornerInterpolation } from "../../elements/parts.ts";
import type { Mesh } from "../../mesh/mesh.ts";
import type { Discretization } from "../discretization.ts";
import { cellNodes } from "../selection.ts";
import { needed } from "./volume.ts";

/**
 * Each node's share in the temperature at ξ, as CalculiX has it. A quadrilateral or a brick cannot strain as its shape
 * functions vary, so it takes a field an order lower: even in a linear cell, and in a quadratic one multilinear through
 * the values at its 2 x 2 (x 2) Gauss points.
 */
function temperatureShares(interpolation: Interpolation, xi: number[]): Float64Array {
  const { cell, order } = interpolation;
  if (order === 1 && cell.name !== "wedge") return shapeValues(interpolation, cell.center);
  if (order > 2 || (cell.name !== "quadrilateral" && cell.name !== "hexahedron")) return shapeValues(interpolation, xi);
  const shares = new Float64Array(interpolation.nodes.length);
  const weights = shapeValues(
    cornerInterpolation(interpolation),
    xi.map((part) => part * Math.sqrt(3)),
  );
  for (const [q, corner] of cell.corners.entries()) {
    const N = shapeValues(
      interpolation,
      corner.map((part) => part / Math.sqrt(3)),
    );
    for (let a = 0; a < N.length; a++) shares[a] += weights[q] * N[a];
  }
  return shares;
}

/** A node's name among nodal temperatures. One that was added to a numbered mesh must not take another's number. */
export const riseKey = ({ nodeNumbers }: Mesh, node: number): string =>
  nodeNumbers ? (nodeNumbers[node] ?? `added ${node}`) : String(node + 1);

/** The rise in each cell, from those of its nodes. A node that is not listed has none. */
export function nodalRise(
  rises: Map<string, number>,
  { mesh }: Discretization,
  block: number,
): (cell: number, xi: number[]) => number {
  const known = new WeakMap<number[], Float64Array>();
  return (cell, xi) => {
    const shares = known.get(xi) ?? temperatureShares(mesh.blocks[block].interpolation, xi);
    known.set(xi, shares);
    return cellNodes(mesh, block, cell).reduce(
      (sum, node, a) => sum + shares[a] * (rises.get(riseKey(mesh, node)) ?? 0),
      0,
    );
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
