import { isBar, LINE_CATALOGUE } from "../../model/catalogue.ts";
import { distanceTo, isClosed, nearestParameter, pointAt, tangentAt } from "../../model/geometry/curve.ts";
import { dot, leftOf, lerp, subtract, unit, type Vec } from "../../model/geometry/vector.ts";
import type { Member, Span } from "../../model/resolve/members.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { type LineCell, type Mesh, nodeCount, type Tie } from "../mesh/mesh.ts";
import { edgesOf, positionOf } from "./selection.ts";

/** Elements on each curve of a beam or a tapered bar, and on a whole turn of a curved one, unless the model says. */
const [USUAL_DIVISIONS, DIVISIONS_PER_TURN] = [8, 128];

/** The points that need a node wherever they lie: those at which something is held, hinged or joined. */
export function jointsOf({ supports, members, springs, constraints }: Problem): Set<string> {
  return new Set([
    ...supports.flatMap(({ on }) => on.point),
    ...members.flatMap(({ spans, hinges }) => [...hinges, ...spans.flatMap(({ ends }) => ends)]),
    ...springs.flatMap(({ points }) => points),
    ...constraints.flatMap((constraint) =>
      "terms" in constraint ? constraint.terms.map(({ at }) => at) : constraint.on.point,
    ),
  ]);
}

/** A node, and the curve's parameter there. */
interface Stop {
  node: number;
  t: number;
}

class MemberMesher {
  readonly added: number[] = [];
  readonly lines: LineCell[] = [];
  readonly ties: Tie[] = [];
  readonly nodeSets: Mesh["nodeSets"];
  readonly numbers?: string[];
  private readonly joints: Set<string>;

  constructor(
    private readonly base: Mesh,
    private readonly problem: Problem,
    private readonly factor: number,
  ) {
    this.nodeSets = new Map(base.nodeSets);
    this.numbers = base.nodeNumbers && [...base.nodeNumbers];
    this.joints = jointsOf(problem);
  }

  nodeOf(point: string): number {
    const [known] = this.nodeSets.get(point) ?? [];
    if (known !== undefined) return known;
    const node = this.add(this.problem.drawing.points.get(point) ?? [0, 0]);
    this.nodeSets.set(point, [node]);
    this.numbers?.push(point);
    return node;
  }

  mesh(member: Member, index: number, span: Span): void {
    const chains = span.bonded ? this.alongEdge(member, span) : this.alongCurve(member, span);
    const hinged = new Set(member.hinges.map((hinge) => this.nodeOf(hinge)));
    for (const [start, end, middle] of chains) {
      const nodes = [start.node, end.node];
      if (LINE_CATALOGUE[member.element].nodes === 3) {
        nodes.push(middle?.node ?? this.add(lerp(this.placeOf(start.node), this.placeOf(end.node), 0.5)));
        if (!middle && isBar(member.element)) this.keepInLine(nodes[2], start.node, end.node, 0.5);
      }
      this.lines.push({
        member: index,
        memberName: member.name,
        curve: span.name,
        nodes,
        range: [start.t, end.t],
        hinged: [hinged.has(start.node), hinged.has(end.node)],
      });
    }
  }

  private placeOf(node: number): Vec {
    const at = 2 * (node - nodeCount(this.base));
    return at < 0 ? positionOf(this.base, node) : [this.added[at], this.added[at + 1]];
  }

  private add(at: Vec): number {
    return nodeCount(this.base) + this.added.push(...at) / 2 - 1;
  }

  /** Nothing in a bar resists its inner nodes' sideways motion, so they follow its ends. */
  private keepInLine(node: number, from: number, to: number, share: number): void {
    const across = leftOf(unit(subtract(this.placeOf(to), this.placeOf(from))));
    this.ties.push({
      node,
      direction: across,
      follows: [
        [from, 1 - share],
        [to, share],
      ],
    });
  }

  /** A stiffener takes the region's own nodes: a whole side where it has as many, and else each pair in turn. */
  private alongEdge({ element }: Member, { name, curve }: Span): Stop[][] {
    return edgesOf(this.base, this.base.facetSets.get(name) ?? []).flatMap(({ nodes: [first, last, ...between] }) => {
      let stops = [first, ...between, last].map((node) => ({ node, t: nearestParameter(curve, this.placeOf(node)) }));
      if (dot(tangentAt(curve, stops[1].t), subtract(this.placeOf(last), this.placeOf(first))) < 0)
        stops = stops.reverse();
      // Where a circle closes, one node is at both 0 and 1.
      if (stops[0].t > stops[1].t) stops[0].t = 0;
      if (stops[stops.length - 1].t < stops[stops.length - 2].t) stops[stops.length - 1].t = 1;
      const fits = stops.length === 3 && LINE_CATALOGUE[element].nodes === 3 && curve.kind === "line";
      return fits ? [[stops[0], stops[2], stops[1]]] : stops.slice(1).map((stop, i) => [stops[i], stop]);
    });
  }

  private divisionsOf({ element, divisions }: Member, { curve, sectionAt }: Span): number {
    const isPrismatic = [0.25, 0.75].every((t) => sectionAt(t).area === sectionAt(0.5).area);
    if (isBar(element) && isPrismatic && divisions === undefined) return 1;
    const forTurning =
      curve.kind === "arc" ? Math.ceil((DIVISIONS_PER_TURN * Math.abs(curve.sweep)) / (2 * Math.PI) - 1e-9) : 0;
    return Math.max(
      isClosed(curve) ? 3 : 1,
      Math.round((divisions ?? Math.max(USUAL_DIVISIONS, forTurning)) * this.factor),
    );
  }

  /** The span's ends and the joints between them. A beam that is free to choose also takes the points that are loaded. */
  private stopsOn(member: Member, { curve, ends }: Span): Stop[] {
    const { drawing, loads } = this.problem;
    const loaded = member.divisions === undefined && !isBar(member.element) ? loads.flatMap(({ on }) => on.point) : [];
    const inner = [...new Set([...this.joints, ...loaded])].flatMap((point) => {
      const at = drawing.points.get(point);
      const isInner =
        at &&
        distanceTo(curve, at) <= drawing.tolerance &&
        ends.every((_, k) => Math.hypot(...subtract(pointAt(curve, k), at)) > drawing.tolerance);
      return isInner ? [{ node: this.nodeOf(point), t: nearestParameter(curve, at) }] : [];
    });
    // Points of two names in one place stay two nodes, and only the first is on this span.
    const stops = inner.sort((a, b) => a.t - b.t).filter(({ t }, i) => i === 0 || t - inner[i - 1].t > 1e-7);
    if (ends.length > 0) return [{ node: this.nodeOf(ends[0]), t: 0 }, ...stops, { node: this.nodeOf(ends[1]), t: 1 }];
    const node = stops.find(({ t }) => t < 1e-7 || t > 1 - 1e-7)?.node ?? this.add(curve.start);
    return [{ node, t: 0 }, ...stops.filter((stop) => stop.node !== node), { node, t: 1 }];
  }

  private alongCurve(member: Member, span: Span): Stop[][] {
    const [stops, divisions] = [this.stopsOn(member, span), this.divisionsOf(member, span)];
    return stops.slice(1).flatMap((end, i) => {
      const start = stops[i];
      const count = Math.max(1, Math.round(divisions * (end.t - start.t)));
      const between = Array.from({ length: count - 1 }, (_, k): Stop => {
        const t = start.t + ((end.t - start.t) * (k + 1)) / count;
        const node = this.add(pointAt(span.curve, t));
        if (isBar(member.element)) this.keepInLine(node, start.node, end.node, (k + 1) / count);
        return { node, t };
      });
      const chain = [start, ...between, end];
      return chain.slice(1).map((stop, k) => [chain[k], stop]);
    });
  }
}

/** The regions' mesh with the members' elements, and a node for each end of a spring. `factor` multiplies the divisions. */
export function withMembers(base: Mesh, problem: Problem, factor: number): Mesh {
  if (problem.members.length + problem.springs.length === 0) return base;
  const mesher = new MemberMesher(base, problem, factor);
  for (const [index, member] of problem.members.entries())
    for (const span of member.spans) mesher.mesh(member, index, span);
  for (const point of problem.springs.flatMap(({ points }) => points)) mesher.nodeOf(point);
  const coordinates = new Float64Array(base.coordinates.length + mesher.added.length);
  coordinates.set(base.coordinates);
  coordinates.set(mesher.added, base.coordinates.length);
  const { lines, ties, nodeSets, numbers } = mesher;
  return { ...base, coordinates, lines, ties, nodeSets, ...(numbers && { nodeNumbers: numbers }) };
}
