import { isBar, LINE_CATALOGUE } from "../../../model/catalogue/lines.ts";
import { fault } from "../../../model/expression/scope.ts";
import { ModelError } from "../../../model/finding.ts";
import { distanceTo, isClosed, lengthOf, nearestParameter, pointAt, tangentAt } from "../../../model/geometry/curve.ts";
import { distance, dot, lerp, subtract, unit, type Vec, vectorOf } from "../../../model/geometry/vector.ts";
import { LIMITS } from "../../../model/limits.ts";
import { formatCount, formatPoint } from "../../../model/numbers.ts";
import { itemOf } from "../../../model/resolve/drawing.ts";
import type { Member, Span } from "../../../model/resolve/members.ts";
import type { Problem } from "../../../model/resolve/resolve.ts";
import { quote } from "../../../model/spelling.ts";
import { axesOf } from "../../elements/lines/axes.ts";
import { nodeShares } from "../../elements/order/stations.ts";
import { type LineCell, type Mesh, nodeCount, type Tie } from "../../mesh/mesh.ts";
import { joinSides, positionOf } from "../selection.ts";

/** Elements on each curve of a beam or a tapered bar, and on a whole turn of a curved one, unless the model says. */
const [USUAL_DIVISIONS, DIVISIONS_PER_TURN] = [8, 128];

/** A load this near a node, as a share of its curve, gets none of its own: so short an element would swamp the rest. */
const NEAR = 0.01;

function attachmentsOf({ supports, members, springs, constraints, conditions }: Problem): string[] {
  return [
    ...[...supports, ...conditions].flatMap(({ on }) => on.point),
    ...members.flatMap(({ spans }) => spans.flatMap(({ ends }) => ends)),
    ...springs.flatMap(({ points }) => points),
    ...constraints.flatMap((constraint) =>
      "terms" in constraint ? constraint.terms.map(({ at }) => at) : constraint.on.point,
    ),
  ];
}

/** The points that need a node wherever they lie: those at which something is held, hinged or joined. */
export const jointsOf = (problem: Problem): Set<string> =>
  new Set([...attachmentsOf(problem), ...problem.members.flatMap(({ hinges }) => hinges)]);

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
  private readonly attachments: Set<string>;
  private readonly loaded: string[];
  private readonly joints: Set<string>;
  private lastNumber = 0;
  private uses?: Int32Array;

  constructor(
    private readonly base: Mesh,
    private readonly problem: Problem,
    private readonly factor: number,
  ) {
    this.nodeSets = new Map(base.nodeSets);
    this.numbers = base.nodeNumbers && [...base.nodeNumbers];
    for (const number of this.numbers ? problem.drawing.points.keys() : [])
      this.lastNumber = Math.max(this.lastNumber, Number(number));
    this.attachments = new Set(attachmentsOf(problem));
    this.loaded = problem.loads.flatMap(({ on }) => on.point);
    // A load on two things at once joins them, since neither has the better claim to it.
    const curves = [...new Set(problem.members.flatMap(({ spans }) => spans.map(({ curve }) => curve)))];
    const isShared = (point: string): boolean =>
      base.nodeSets.has(point) ||
      curves.filter((curve) => distanceTo(curve, this.pointOf(point)) <= problem.drawing.tolerance).length > 1;
    this.joints = new Set([...jointsOf(problem), ...this.loaded.filter(isShared)]);
  }

  nodeOf(point: string): number {
    const [known] = this.nodeSets.get(point) ?? [];
    if (known !== undefined) return known;
    const node = this.add(this.pointOf(point), point);
    this.nodeSets.set(point, [node]);
    return node;
  }

  mesh(member: Member, index: number): void {
    const hinges = new Set(member.hinges);
    for (const span of member.spans) {
      const chains = span.bonded ? this.alongEdge(member, span) : this.alongCurve(member, span);
      const hinged = this.numbers
        ? new Set(span.ends.filter((end) => hinges.has(end)).map((end) => this.nodeOf(end)))
        : this.hingesOn(member, span, chains);
      this.addLines(member, index, span, chains, hinged);
    }
  }

  private addLines(member: Member, index: number, span: Span, chains: Stop[][], hinged: Set<number>): void {
    for (const [start, end, ...between] of chains) {
      const nodes = [start.node, end.node];
      for (const [k, share] of nodeShares(LINE_CATALOGUE[member.element].nodes).slice(2).entries()) {
        const middle: Stop | undefined = between[k];
        nodes.push(middle?.node ?? this.add(lerp(this.placeOf(start.node), this.placeOf(end.node), share)));
        const isAlone = !middle || (span.middle !== undefined && this.usesOf(middle.node) === 1);
        if (isAlone && isBar(member.element)) this.keepInLine(nodes[2 + k], start.node, end.node, share);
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

  /** A hinge goes by its place, whichever name the node there has. */
  private hingesOn({ name, hinges }: Member, { curve }: Span, chains: Stop[][]): Set<number> {
    const { tolerance } = this.problem.drawing;
    const ends = chains.flatMap(([start, end]) => [start.node, end.node]);
    const own = hinges.filter((hinge) => distanceTo(curve, this.pointOf(hinge)) <= tolerance);
    return new Set(
      own.map((hinge) => {
        const at = this.pointOf(hinge);
        const node = ends.find((end) => distance(this.placeOf(end), at) <= 2 * tolerance);
        if (node !== undefined) return node;
        throw fault(
          { ...itemOf("members", name), at },
          `its hinge ${quote(hinge)} falls within a side of a cell. Split the edge there.`,
        );
      }),
    );
  }

  private pointOf(name: string): Vec {
    return this.problem.drawing.points.get(name) ?? [0, 0];
  }

  private placeOf(node: number): Vec {
    const { dimension } = this.base;
    const at = dimension * (node - nodeCount(this.base));
    return at < 0 ? positionOf(this.base, node) : vectorOf(dimension, (k) => this.added[at + k]);
  }

  /** In an explicit mesh, a node that is not listed gets a number above all that are. */
  private add(at: Vec, number?: string): number {
    const { dimension } = this.base;
    this.numbers?.push(number ?? String(++this.lastNumber));
    return nodeCount(this.base) + this.added.push(...vectorOf(dimension, (k) => at[k] ?? 0)) / dimension - 1;
  }

  /** How many cells of an explicit mesh list a node. */
  private usesOf(node: number): number {
    if (!this.uses) {
      this.uses = new Int32Array(nodeCount(this.base));
      for (const { connectivity } of this.base.blocks) for (const each of connectivity) this.uses[each]++;
      for (const { ends, middle } of this.problem.members.flatMap(({ spans }) => spans))
        for (const number of middle ? [...ends, middle] : ends) this.uses[this.nodeOf(number)]++;
    }
    return this.uses[node];
  }

  /** Nothing in a bar resists its inner nodes' sideways motion, so they follow its ends. */
  private keepInLine(node: number, from: number, to: number, share: number): void {
    const follows: Tie["follows"] = [
      [from, 1 - share],
      [to, share],
    ];
    for (const direction of axesOf(unit(subtract(this.placeOf(to), this.placeOf(from)))).slice(1))
      this.ties.push({ node, direction, follows });
  }

  /** A stiffener takes the region's own nodes: a whole side where it has as many, and else each pair in turn. */
  private alongEdge({ element }: Member, { name, curve }: Span): Stop[][] {
    return joinSides(this.base, this.base.facetSets.get(name) ?? []).flatMap(({ nodes: [first, last, ...between] }) => {
      let stops = [first, ...between, last].map((node) => ({ node, t: nearestParameter(curve, this.placeOf(node)) }));
      if (dot(tangentAt(curve, stops[1].t), subtract(this.placeOf(last), this.placeOf(first))) < 0)
        stops = stops.reverse();
      // Where a circle closes, one node is at both 0 and 1.
      if (stops[0].t > stops[1].t) stops[0].t = 0;
      if (stops[stops.length - 1].t < stops[stops.length - 2].t) stops[stops.length - 1].t = 1;
      const fits = stops.length === LINE_CATALOGUE[element].nodes && curve.kind === "line";
      return fits
        ? [[stops[0], stops[stops.length - 1], ...stops.slice(1, -1)]]
        : stops.slice(1).map((stop, i) => [stops[i], stop]);
    });
  }

  private divisionsOf({ element, divisions }: Member, { curve, sectionAt }: Span): number {
    if (this.numbers) return Math.max(1, Math.round((divisions ?? 1) * this.factor));
    const isPrismatic = [0.25, 0.75].every((t) => sectionAt(t).area === sectionAt(0.5).area);
    if (isBar(element) && isPrismatic && divisions === undefined) return Math.max(1, Math.round(this.factor));
    const forTurning =
      curve.kind === "arc" ? Math.ceil((DIVISIONS_PER_TURN * Math.abs(curve.sweep)) / (2 * Math.PI) - 1e-9) : 0;
    return Math.max(
      isClosed(curve) ? 3 : 1,
      Math.round((divisions ?? Math.max(USUAL_DIVISIONS, forTurning)) * this.factor),
    );
  }

  /** The span's ends and the joints between them. A beam that is free to choose also takes the points that are loaded. */
  private stopsOn(member: Member, { name, curve, ends }: Span): Stop[] {
    const { tolerance } = this.problem.drawing;
    const loaded = member.divisions === undefined && !isBar(member.element) ? this.loaded : [];
    const places: { point: string; at: Vec }[] = [];
    // The cells of an explicit mesh are joined only by the nodes that they list.
    // Attachments come first, so a hinge or a load in the same place gives way to one.
    for (const point of this.numbers ? [] : new Set([...this.joints, ...loaded])) {
      const at = this.pointOf(point);
      if (distanceTo(curve, at) > tolerance) continue;
      const reach = this.joints.has(point) ? tolerance : NEAR * lengthOf(curve);
      if (ends.some((end) => distance(this.pointOf(end), at) <= reach)) continue;
      const rival = places.find((place) => distance(place.at, at) <= reach);
      if (!rival) places.push({ point, at });
      else if (this.attachments.has(point)) {
        throw fault(
          { ...itemOf("members", member.name), on: [name], at },
          `${quote(rival.point)} and ${quote(point)} both lie on ${quote(name)} at ${formatPoint(at)}, and only one ` +
            "can be its node. Use one point for both, or split the curve at the one that belongs to it.",
        );
      }
    }
    const stops = places
      .map(({ point, at }) => ({ node: this.nodeOf(point), t: nearestParameter(curve, at) }))
      .sort((a, b) => a.t - b.t);
    if (ends.length > 0) return [{ node: this.nodeOf(ends[0]), t: 0 }, ...stops, { node: this.nodeOf(ends[1]), t: 1 }];
    const node = stops.find(({ t }) => t < 1e-7 || t > 1 - 1e-7)?.node ?? this.add(curve.start);
    return [{ node, t: 0 }, ...stops.filter((stop) => stop.node !== node), { node, t: 1 }];
  }

  private alongCurve(member: Member, span: Span): Stop[][] {
    const [stops, divisions] = [this.stopsOn(member, span), this.divisionsOf(member, span)];
    if (this.lines.length + divisions > LIMITS.lineElements) {
      const message = `The members would have over ${formatCount(LIMITS.lineElements)} elements. Give them fewer divisions.`;
      throw new ModelError(message, {}, "too-large");
    }
    if (span.middle !== undefined) return [[...stops, { node: this.nodeOf(span.middle), t: 0.5 }]];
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
  for (const [index, member] of problem.members.entries()) mesher.mesh(member, index);
  for (const point of problem.springs.flatMap(({ points }) => points)) mesher.nodeOf(point);
  const coordinates = new Float64Array(base.coordinates.length + mesher.added.length);
  coordinates.set(base.coordinates);
  coordinates.set(mesher.added, base.coordinates.length);
  const { lines, ties, nodeSets, numbers } = mesher;
  return { ...base, coordinates, lines, ties, nodeSets, ...(numbers && { nodeNumbers: numbers }) };
}
