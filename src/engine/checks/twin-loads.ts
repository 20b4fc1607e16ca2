import type { Load } from "../../model/resolve/loads.ts";
import { riseKey } from "../analysis/loads/prestates.ts";
import { cellNodes, positionOf } from "../analysis/selection.ts";
import { shapeValues } from "../elements/interpolations/interpolation.ts";
import { Locator } from "../mesh/locate.ts";
import { type Mesh, nodeCount } from "../mesh/mesh.ts";

/** The loads for a twin that has added nodes to a mesh. Those take the temperature of the cell that they are in. */
export function twinLoads(loads: Load[], own: Mesh, twin: Mesh): Load[] {
  if (nodeCount(twin) === nodeCount(own)) return loads;
  return loads.map((load) => {
    if (load.type !== "nodal-temperature") return load;
    const [value, locator] = [new Map(load.value), new Locator(own)];
    for (let added = nodeCount(own); added < nodeCount(twin); added++) {
      const [place] = locator.near(positionOf(twin, added));
      if (!place) continue;
      const N = shapeValues(own.blocks[place.block].interpolation, place.xi);
      const nodes = cellNodes(own, place.block, place.cell);
      value.set(
        riseKey(twin, added),
        N.reduce((sum, share, a) => sum + share * (load.value.get(riseKey(own, nodes[a])) ?? 0), 0),
      );
    }
    return { ...load, value };
  });
}
