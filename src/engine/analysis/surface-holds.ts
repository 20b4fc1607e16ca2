// What the supports of a plate or a shell hold, by the lie of its edges.

import { typeOf } from "../../model/analyses/analyses.ts";
import { fault, type Item } from "../../model/expression/scope.ts";
import { ModelError } from "../../model/finding.ts";
import { boxCenter, diagonal } from "../../model/geometry/box.ts";
import { tangentAt } from "../../model/geometry/curve.ts";
import { angleAboutY, turnedAboutY } from "../../model/geometry/sweep.ts";
import {
  add,
  cross,
  crossInSpace,
  distance,
  dot,
  leftOf,
  norm,
  scale,
  subtract,
  unit,
  type Vec,
  vectorOf,
} from "../../model/geometry/vector.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import type { Support } from "../../model/resolve/supports.ts";
import { noTargets } from "../../model/resolve/targets.ts";
import { sideNodes } from "../elements/interpolations/interpolation.ts";
import { lineInterpolation } from "../elements/parts.ts";
import { surfaceOf } from "../elements/surfaces/flat-shell.ts";
import { cellCount, type Mesh, nodeCount } from "../mesh/mesh.ts";
import type { Discretization } from "./discretization.ts";
import type { Hold } from "./hold.ts";
import { trueNormal } from "./normals.ts";
import { cellNodes, cellNormal, positionOf, selectNodes, selectSides } from "./selection.ts";
import { pointAmong, SMOOTH } from "./side-points.ts";

type Grip = Pick<Hold, "node" | "direction" | "about">;

/** At a node of an edge: the direction out of the edge within the surface, and the normal of the surface. */
export interface EdgeFrame {
  node: number;
  out: Vec;
  normal: Vec;
  inside: boolean;
}

const AXES = [0, 1, 2].map((k) => vectorOf(3, (m) => Number(m === k)));
const alike = (vector: Vec, other: Vec): Vec => scale(vector, dot(vector, other) < 0 ? -1 : 1);

/** The direction out of a drawn edge, from the drawing and not from the cells that stand for it. */
function trueOut(problem: Problem, name: string, at: Vec, rough: Vec): Vec {
  const { drawing, solid, shells } = problem;
  const curve = drawing.curves.get(name);
  if (!solid) return curve ? add([0, 0, 0], unit(trueNormal(problem, curve, at, rough))) : rough;
  const turned = (vector: Vec, angle: number): Vec => (solid.type === "revolve" ? turnedAboutY(vector, angle) : vector);
  const point = drawing.points.get(name);
  if (!point)
    return alike(
      turned([0, 0, 1], solid.type === "revolve" ? solid.angle * Number(name.slice(name.lastIndexOf("@") + 1)) : 0),
      rough,
    );
  const tangents = shells
    .flatMap(({ walls }) => walls)
    .flatMap(({ curve: wall }) =>
      [wall.start, wall.end].flatMap((end, t) =>
        distance(end, point) <= drawing.tolerance ? [tangentAt(wall, t)] : [],
      ),
    )
    .map((tangent) => alike(turned(unit(add([0, 0, 0], tangent)), angleAboutY(at)), rough));
  return tangents.find((tangent) => dot(tangent, rough) > SMOOTH) ?? rough;
}

/**
 * A shell may meet its plane of symmetry at a slant, as a pitched roof does, and flat cells meet it a little askew. So
 * where the edge lies in just one plane across the axes, or in one through the origin, that is the plane.
 */
function mirrorNormal(places: Vec[], out: Vec, { box, solid }: Problem, item: Item): Vec {
  const isAt = (k: number, value: number): boolean =>
    places.every((at) => Math.abs(at[k] - value) <= 1e-6 * diagonal(box));
  const level = [0, 1, 2].filter((k) => isAt(k, places[0][k]));
  const [k] = level
    .filter((each) => level.length === 1 || isAt(each, 0) || Math.abs(out[each]) > 1 - 1e-9)
    .sort((a, b) => Math.abs(out[b]) - Math.abs(out[a]));
  if (Math.abs(out[k]) > 0.2) return alike(AXES[k], out);
  if (solid?.type === "extrude") return out;
  throw fault(
    item,
    'its plane of symmetry cannot be told from the edge. Give it the plane\'s normal as a "direction".',
  );
}

/** A node at a corner has a frame for each edge that meets there. */
export function edgeFrames({ on, item, mirrored }: Support, mesh: Mesh, problem: Problem): EdgeFrame[] {
  if (on.region.length > 0)
    throw fault(item, 'a face has no edge to go by. Put it on an edge, or give it a "direction".');
  const groups = [
    ...on.curve.filter((name) => mesh.facetSets.has(name)).map((name) => ({ ...noTargets(), curve: [name] })),
    ...(on.point.length > 0 ? [{ ...noTargets(), point: on.point }] : []),
  ];
  return groups.flatMap((group) => {
    const byNode = new Map<number, EdgeFrame[]>();
    for (const { block, cell, nodes, inside } of selectSides(mesh, group, item, ' Give it a "direction".')) {
      const [shape, normal] = [lineInterpolation(nodes.length), cellNormal(mesh, block, cell)];
      for (const [a, node] of nodes.entries()) {
        const out = unit(crossInSpace(pointAmong(mesh, nodes, shape, shape.nodes[a]).tangents[0], normal));
        const frames = byNode.get(node) ?? [];
        const smooth = frames.find((other) => Math.abs(dot(unit(other.out), out)) > SMOOTH);
        if (smooth)
          Object.assign(smooth, {
            out: add(smooth.out, alike(out, smooth.out)),
            normal: add(smooth.normal, alike(normal, smooth.normal)),
          });
        else byNode.set(node, [...frames, { node, out, normal, inside }]);
      }
    }
    const places = [...byNode.keys()].map((node) => positionOf(mesh, node));
    return [...byNode.values()].flat().map((frame) => {
      const exact = trueOut(problem, group.curve[0], positionOf(mesh, frame.node), unit(frame.out));
      const isSure = problem.physics === "plate" || (problem.solid && !problem.drawing.points.has(group.curve[0]));
      const out = mirrored && !isSure ? mirrorNormal(places, exact, problem, item) : exact;
      return { ...frame, out, normal: unit(subtract(frame.normal, scale(out, dot(frame.normal, out)))) };
    });
  });
}

function normalsAt(mesh: Mesh, nodes: Set<number>): Map<number, Vec> {
  const sums = new Map<number, Vec>();
  for (const [block, { connectivity, interpolation }] of mesh.blocks.entries()) {
    for (let entry = 0; entry < connectivity.length; entry++) {
      if (!nodes.has(connectivity[entry])) continue;
      const sum = sums.get(connectivity[entry]) ?? [0, 0, 0];
      sums.set(
        connectivity[entry],
        add(sum, alike(cellNormal(mesh, block, Math.floor(entry / interpolation.nodes.length)), sum)),
      );
    }
  }
  return new Map([...sums].map(([node, sum]) => [node, unit(sum)]));
}

const turns = (node: number, axes: Vec[]): Grip[] => axes.map((about) => ({ node, direction: "turn", about }));

function gripsOf(support: Support, mesh: Mesh, problem: Problem): Grip[] {
  const { edge, mirrored, on, item } = support;
  const grips: Grip[] = [];
  const nodes = selectNodes(mesh, on, item);
  if (mirrored) {
    for (const { node, out, normal } of edgeFrames(support, mesh, problem))
      grips.push({ node, direction: out }, ...turns(node, [normal, crossInSpace(normal, out)]));
  }
  if (!edge) return grips;
  if (edge === "clamped")
    return [
      ...grips,
      ...[...nodes].flatMap((node) => [...AXES.map((direction) => ({ node, direction })), ...turns(node, AXES)]),
    ];
  for (const [node, normal] of normalsAt(mesh, nodes)) {
    const across = unit(crossInSpace(normal, Math.abs(normal[0]) < 0.9 ? AXES[0] : AXES[1]));
    grips.push(
      { node, direction: normal },
      ...turns(node, edge === "sliding" ? [across, crossInSpace(normal, across)] : []),
    );
  }
  // An edge that stays straight has no slope along itself. Lone points have no edge.
  const isEdge = on.curve.length > 0 || (mesh.nodeNumbers && nodes.size > 1 && on.region.length === 0);
  if (edge === "hard" && isEdge)
    for (const { node, out } of edgeFrames(
      { ...support, on: { ...on, region: [], point: mesh.nodeNumbers ? on.point : [] } },
      mesh,
      problem,
    ))
      grips.push(...turns(node, [out]));
  return grips;
}

/** Along a side whose turn about itself is held, the twist is held too. */
function twistHolds(holds: Hold[], { on, item, twist }: Support, { mesh, elements }: Discretization): Hold[] {
  const twisting = (node: number, value: number): Hold => ({ node, direction: "turn", twists: true, value, item });
  if (twist) return [...selectNodes(mesh, on, item)].map((node) => twisting(node, twist(...positionOf(mesh, node))));
  const turned = [0, 1].map(
    (k) =>
      new Map(
        holds.flatMap(({ node, about, value }) =>
          about && Math.abs(about[k]) > 0.999 ? [[node, value / about[k]]] : [],
        ),
      ),
  );
  const found: Hold[] = [];
  for (const [block, { dofs, values }] of elements.entries()) {
    const sides = dofs.includes("twist") ? [0, 1, 2, 3].map((side) => sideNodes(values.interpolation, side)) : [];
    for (let cell = 0; sides.length > 0 && cell < cellCount(mesh.blocks[block]); cell++) {
      const nodes = cellNodes(mesh, block, cell);
      for (const side of sides) {
        const own = side.map((a) => nodes[a]);
        const [from, to] = own;
        if (!turned.some((held) => held.has(from) && held.has(to))) continue;
        const along = subtract(positionOf(mesh, to), positionOf(mesh, from));
        const held = turned[Number(Math.abs(along[1]) > Math.abs(along[0]))];
        if (own.every((node) => held.get(node) === 0)) found.push(...own.map((node) => twisting(node, 0)));
      }
    }
  }
  return found;
}

/**
 * A long Hermite side that is held level at its nodes would sag between them, so its slope along itself is held too. The
 * short sides of other plates come to that as the mesh is refined.
 */
function levelHolds(holds: Hold[], { on, item }: Support, { mesh, elements }: Discretization): Hold[] {
  const isLong = elements.map(({ section }) => surfaceOf(section).bending === "hermite");
  if (!isLong.includes(true)) return [];
  const heights = new Map(
    holds.flatMap(({ node, direction, value }) =>
      direction !== "turn" && Math.abs(direction[2] ?? 0) > 1 - 1e-9 ? [[node, value]] : [],
    ),
  );
  const curve = on.curve.filter((name) => mesh.facetSets.has(name));
  return (curve.length > 0 ? selectSides(mesh, { ...noTargets(), curve }, item, "") : []).flatMap(
    ({ block, nodes }) => {
      const height = heights.get(nodes[0]);
      if (!isLong[block] || height === undefined || nodes.some((node) => heights.get(node) !== height)) return [];
      const [dx, dy] = subtract(positionOf(mesh, nodes[1]), positionOf(mesh, nodes[0]));
      const about = AXES[Number(Math.abs(dx) > Math.abs(dy))];
      return nodes.map((node): Hold => ({ node, direction: "turn", about, value: 0, item }));
    },
  );
}

/** What one support holds, beside the `others` that it holds by name. */
export function surfaceHolds(
  support: Support,
  others: Hold[],
  discretization: Discretization,
  problem: Problem,
): Hold[] {
  const own = gripsOf(support, discretization.mesh, problem).map(
    (grip): Hold => ({ ...grip, value: 0, item: support.item }),
  );
  const all = [...others, ...own];
  return [...own, ...levelHolds(all, support, discretization), ...twistHolds(all, support, discretization)];
}

const FLOATING = { label: "The plate's own plane" };

/** A plate that nothing holds in its plane is kept from drifting there by three holds, which take no force. */
export function floatingHolds(problem: Problem, { mesh, elements }: Discretization, holds: Hold[]): Hold[] {
  const { physics, model, springs, constraints } = problem;
  if (physics !== "plate" || !elements[0].dofs.includes("ux") || !["static", "buckling"].includes(typeOf(model)))
    return [];
  const isHeld = holds.some(({ direction }) => direction !== "turn" && Math.hypot(direction[0], direction[1]) > 1e-9);
  if (isHeld || constraints.length > 0 || springs.some(({ coils }) => coils.some(({ along }) => along.ux || along.uy)))
    return [];
  const places = Array.from({ length: nodeCount(mesh) }, (_, node) => positionOf(mesh, node));
  const best = (score: (at: Vec) => number): number =>
    places.reduce((found, at, node) => (score(at) > score(places[found]) ? node : found), 0);
  const middle = best((at) => -distance(at, boxCenter(problem.box)));
  const far = best((at) => distance(at, places[middle]));
  const grips: [number, Vec][] = [
    [middle, AXES[0]],
    [middle, AXES[1]],
    [far, unit(leftOf(subtract(places[far], places[middle])))],
  ];
  return grips.map(([node, direction]) => ({ node, direction, value: 0, item: FLOATING }));
}

/** Those holds would take a force after all, unless the loads in the plane balance. */
export function checkFloating(
  { box }: Problem,
  discretization: Discretization,
  holds: (Hold | undefined)[],
  forces: Float64Array,
): void {
  if (!holds.some((hold) => hold?.item === FLOATING)) return;
  let [total, size]: [Vec, number] = [[0, 0, 0], 0];
  for (let node = 0; node < nodeCount(discretization.mesh); node++) {
    const [x, y] = discretization.translation(forces, node);
    total = add(total, [
      x,
      y,
      cross(subtract(positionOf(discretization.mesh, node), boxCenter(box)), [x, y]) / diagonal(box),
    ]);
    size += Math.hypot(x, y);
  }
  if (norm(total) > 1e-6 * size)
    throw new ModelError(
      "The loads in the plate's own plane do not balance, and nothing holds it there. Clamp an edge, or hold ux and uy somewhere.",
      {},
      "mechanism",
    );
}
