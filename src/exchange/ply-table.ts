import { positionOf } from "../engine/analysis/selection.ts";
import type { Solution } from "../engine/analysis/solution.ts";
import { axisHeadings, fieldHeading } from "../engine/results/node-table.ts";
import { nodeNumber } from "../engine/results/numbering.ts";
import { STATE_SIZE } from "../engine/results/state.ts";
import { plyStresses } from "../engine/results/surfaces/layers.ts";
import type { Table } from "../formats/csv.ts";
import { ModelError } from "../model/finding.ts";
import { tidy } from "../model/numbers.ts";
import { isSurface } from "../model/physics.ts";
import { withUnit } from "../model/units.ts";

/** At every node, the stresses on the two faces of each ply, in the axes of its fibres. */
export function plyTable({ problem, mesh, recovery }: Solution): Table {
  if (!isSurface(problem.physics))
    throw new ModelError("The model is no plate or shell, so there is no table of plies.");
  const { nodes, blocks } = recovery.slots;
  const table: Table = [
    [
      ...["node", "region", ...axisHeadings(problem), "ply", "material", "angle (°)", "face"],
      withUnit("height", problem.model.units, "length"),
      ...(["s11", "s22", "s12", "mises"] as const).map((field) => fieldHeading(problem, field)),
    ],
  ];
  const state = new Float64Array(STATE_SIZE);
  for (const slot of [...nodes.keys()].sort((a, b) => nodes[a] - nodes[b])) {
    const { name, surface } = problem.sections[blocks[slot]];
    if (!surface) continue;
    recovery.slotState(slot, state);
    const stresses = plyStresses(surface.laminate, state);
    const place = [nodeNumber(mesh, nodes[slot]), name, ...positionOf(mesh, nodes[slot])];
    for (const [k, ply] of surface.laminate.plies.entries()) {
      const own = [k + 1, ply.material.name, tidy((ply.angle * 180) / Math.PI, 12)];
      for (const [f, face] of (["bottom", "top"] as const).entries())
        table.push([...place, ...own, face, ply[face], ...stresses[k][f]]);
    }
  }
  return table;
}
