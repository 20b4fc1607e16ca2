import { lerp } from "../../../model/geometry/vector.ts";
import { positionOf } from "../../analysis/selection.ts";
import type { LineCell, Mesh } from "../../mesh/mesh.ts";

/** Two three-node lines for each line of the members that are `halved`. Every old node keeps its number. */
export function withHalvedLines(mesh: Mesh, halved: boolean[]): Mesh {
  if (!halved.includes(true)) return mesh;
  const coordinates = Array.from(mesh.coordinates);
  const lines = mesh.lines?.flatMap((line): LineCell[] => {
    if (!halved[line.member]) return [line];
    const { nodes, range, hinged } = line;
    const add = (share: number): number =>
      coordinates.push(...lerp(positionOf(mesh, nodes[0]), positionOf(mesh, nodes[1]), share)) / mesh.dimension - 1;
    const [middle, t] = [nodes[2] ?? add(0.5), (range[0] + range[1]) / 2];
    return [
      { ...line, nodes: [nodes[0], middle, add(0.25)], range: [range[0], t], hinged: [hinged[0], false] },
      { ...line, nodes: [middle, nodes[1], add(0.75)], range: [t, range[1]], hinged: [false, hinged[1]] },
    ];
  });
  return { ...mesh, coordinates: Float64Array.from(coordinates), lines };
}
