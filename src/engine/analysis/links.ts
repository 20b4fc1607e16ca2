import type { DofName } from "../../model/dofs.ts";
import { fault } from "../../model/expression/scope.ts";
import { tangentAt } from "../../model/geometry/curve.ts";
import { unit } from "../../model/geometry/vector.ts";
import type { Spring } from "../../model/resolve/links.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { LineElement } from "../elements/lines/line-element.ts";
import type { LineCell, Mesh } from "../mesh/mesh.ts";
import { onlyNode, positionOf } from "./selection.ts";

/** A stiffness on some nodes' DOFs. There are few of these beside the cells, so each keeps its own matrix. */
export interface Link {
  dofs: [node: number, name: DofName][];
  stiffness: Float64Array;
}

export interface Line extends Link {
  cell: LineCell;
  element: LineElement;
}

export function linesOf(mesh: Mesh, { members }: Pick<Problem, "members">): Line[] {
  const spans = members.map((member) => new Map(member.spans.map((span) => [span.name, span])));
  return (mesh.lines ?? []).flatMap((cell) => {
    const { nodes, range, hinged } = cell;
    const span = spans[cell.member].get(cell.curve);
    if (!span) return [];
    const onCurve = (t: number): number => range[0] + t * (range[1] - range[0]);
    const element = new LineElement(members[cell.member], {
      ends: [positionOf(mesh, nodes[0]), positionOf(mesh, nodes[1])],
      hinged,
      sectionAt: (t) => span.sectionAt(onCurve(t)),
      tangentAt: span.curve.kind === "arc" ? (t) => unit(tangentAt(span.curve, onCurve(t))) : undefined,
    });
    return {
      cell,
      element,
      stiffness: element.stiffness,
      dofs: element.dofs.map(([a, name]): Link["dofs"][0] => [nodes[a], name]),
    };
  });
}

/** Each coil adds k c cᵀ, where c · u is its stretch. */
export function springLink(mesh: Mesh, { points, coils, item, rolling = [] }: Spring): Link {
  const nodes = points.map((point) => onlyNode(mesh, point, item));
  if (nodes[0] === nodes[1]) throw fault(item, "both its ends are one point.");
  const names = coils.flatMap(({ along }) => Object.keys(along) as DofName[]);
  const dofs = nodes.flatMap((node, k) =>
    [...new Set(rolling.includes(points[k]) ? [...names, "ux" as const, "uy" as const] : names)].map(
      (name): Link["dofs"][0] => [node, name],
    ),
  );
  const stiffness = new Float64Array(dofs.length ** 2);
  for (const { stiffness: k, along } of coils) {
    const c = dofs.map(([node, name]) => (node === nodes[0] ? 1 : -1) * (along[name] ?? 0));
    for (const [i, left] of c.entries())
      for (const [j, right] of c.entries()) stiffness[i * c.length + j] += k * left * right;
  }
  return { dofs, stiffness };
}
