import { isBar } from "../../model/catalogue/lines.ts";
import type { DofName } from "../../model/dofs.ts";
import { fault } from "../../model/expression/scope.ts";
import { ModelError } from "../../model/finding.ts";
import { tangentAt } from "../../model/geometry/curve.ts";
import { unit } from "../../model/geometry/vector.ts";
import type { Spring } from "../../model/resolve/links.ts";
import type { Span } from "../../model/resolve/members.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { quote } from "../../model/spelling.ts";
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
  span: Span;
  element: LineElement;
}

export function linesOf(mesh: Mesh, { members }: Pick<Problem, "members">): Line[] {
  const spans = members.map((member) => new Map(member.spans.map((span) => [span.name, span])));
  const rigid = new Set(
    mesh.lines?.flatMap(({ member, nodes, hinged }) =>
      isBar(members[member].element) ? [] : nodes.filter((_, a) => !hinged[a]),
    ),
  );
  return (mesh.lines ?? []).flatMap((cell) => {
    const { nodes, range, hinged } = cell;
    const span = spans[cell.member].get(cell.curve);
    if (!span) return [];
    const onCurve = (t: number): number => range[0] + t * (range[1] - range[0]);
    const { upAt } = span;
    const balls = hinged.map((isHinged, a) => isHinged && !rigid.has(nodes[a]));
    // Its twist would be condensed out of the matrix, where the solver could not find that nothing resists it.
    if (mesh.dimension === 3 && balls[0] && balls[1] && !isBar(members[cell.member].element)) {
      throw new ModelError(
        `The beam ${quote(cell.curve)} has a ball joint at each end, so it can spin about its own axis. Take out a hinge, or make it a bar.`,
        { on: [cell.curve], at: positionOf(mesh, nodes[0]) },
        "mechanism",
      );
    }
    const element = new LineElement(members[cell.member], {
      ends: [positionOf(mesh, nodes[0]), positionOf(mesh, nodes[1])],
      hinged,
      balls,
      upAt: upAt && ((t) => upAt(onCurve(t))),
      sectionAt: (t) => span.sectionAt(onCurve(t)),
      tangentAt: span.curve.kind === "arc" ? (t) => unit(tangentAt(span.curve, onCurve(t))) : undefined,
    });
    return {
      cell,
      span,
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
    [...new Set([...names, ...(rolling[k] ?? [])])].map((name): Link["dofs"][0] => [node, name]),
  );
  const stiffness = new Float64Array(dofs.length ** 2);
  for (const { stiffness: k, along } of coils) {
    const c = dofs.map(([node, name]) => (node === nodes[0] ? 1 : -1) * (along[name] ?? 0));
    for (const [i, left] of c.entries())
      for (const [j, right] of c.entries()) stiffness[i * c.length + j] += k * left * right;
  }
  return { dofs, stiffness };
}
