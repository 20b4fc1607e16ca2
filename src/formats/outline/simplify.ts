import { type Curve, distanceTo, isClosed, line, partOf } from "../../model/geometry/curve.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { asOneArc, continues } from "./arcs.ts";
import { type Chain, chainsOf, type Edge, junctionsOf, otherEnd } from "./graph.ts";

const leaving = ({ curve }: Edge, from: Vec): Curve => (curve.start === from ? curve : partOf(curve, 1, 0));

function asOneCurve({ edges, points }: Chain, tolerance: number): Curve | undefined {
  const arcs = edges.map((edge, i) => leaving(edge, points[i])).filter((curve) => curve.kind === "arc");
  if (arcs.length > 0) return asOneArc(arcs, tolerance);
  const chord = line(points[0], points[points.length - 1]);
  return points.every((at) => distanceTo(chord, at) <= tolerance) ? chord : undefined;
}

/**
 * Joins the arcs of one ellipse, and the pieces that overlapping lines were cut into. Other points along a straight edge
 * stay: they may be there to carry a load.
 */
export function simplified(edges: Edge[], tolerance: number): Edge[] {
  const junctions = junctionsOf(edges);
  const isNeedless = (a: Edge, b: Edge, at: Vec): boolean => {
    if (a.curve.kind === "arc" || b.curve.kind === "arc")
      return continues(leaving(a, otherEnd(a, at)), leaving(b, at), 1e-3);
    return a.isDoubled !== b.isDoubled && distanceTo(line(otherEnd(a, at), otherEnd(b, at)), at) <= tolerance;
  };
  return chainsOf(edges, isNeedless).flatMap((chain) => {
    const curve = chain.edges.length > 1 && asOneCurve(chain, tolerance);
    // A whole circle has no point for another curve to meet it at.
    if (!curve || (isClosed(curve) && junctions.get(chain.points[0])?.length !== 2)) return chain.edges;
    return [{ curve, ring: chain.edges[0].ring }];
  });
}
