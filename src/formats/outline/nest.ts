import { lengthOf, line, pointAt } from "../../model/geometry/curve.ts";
import { facesOf, type Walk } from "../../model/geometry/faces.ts";
import { type Loop, loopContains } from "../../model/geometry/loop.ts";
import { distance } from "../../model/geometry/vector.ts";
import { append, chainsOf, type Edge, freeEndsOf, junctionsOf } from "./graph.ts";

const OUTSIDE = -1;

export interface Face {
  /** Its boundary, and then its holes. */
  loops: Loop[];
  /** It lies in a hole of another. */
  isIsland: boolean;
}

/**
 * The faces that are material, largest first, with each step named by the index of its edge. Going in from outside,
 * material and void take turns at the rim of each connected figure, and at a ring that was drawn wholly inside one.
 * Any other curve only divides what it crosses.
 */
export function materialFaces(edges: Edge[]): Face[] {
  const numbers = new Map([...junctionsOf(edges).keys()].map((at, i) => [at, String(i)]));
  const walks = edges.flatMap(({ curve }, i): Walk[] => {
    const [from = "", to = ""] = [numbers.get(curve.start), numbers.get(curve.end)];
    return [
      { name: String(i), curve, forward: true, from, to },
      { name: String(i), curve, forward: false, from: to, to: from },
    ];
  });
  const faces = facesOf(walks);
  const sides = new Map<number, number[]>();
  const rims = new Set<number>();
  for (const [face, loops] of faces.entries()) {
    for (const { name } of loops.flat()) append(sides, Number(name), face);
    for (const { name } of loops.slice(1).flat()) rims.add(Number(name));
  }
  for (const [edge, own] of sides) {
    if (own.length > 1) continue;
    own.push(OUTSIDE);
    rims.add(edge);
  }
  const ringsOnRims = new Set([undefined, ...[...rims].map((edge) => edges[edge].ring)]);
  const crossings = new Map<number, { to: number; isWall: boolean }[]>();
  for (const [edge, [a, b]] of sides) {
    const isWall = rims.has(edge) || !ringsOnRims.has(edges[edge].ring);
    append(crossings, a, { to: b, isWall });
    append(crossings, b, { to: a, isWall });
  }
  const depths = new Map<number, number>();
  for (let depth = 0, layer = [OUTSIDE]; layer.length > 0; depth++) {
    const next: number[] = [];
    for (const face of layer) {
      if (depths.has(face)) continue;
      depths.set(face, depth);
      for (const { to, isWall } of crossings.get(face) ?? []) (isWall ? next : layer).push(to);
    }
    layer = next;
  }
  return faces.flatMap((loops, face) => {
    const depth = depths.get(face) ?? 0;
    return depth % 2 === 1 ? [{ loops, isIsland: depth > 1 }] : [];
  });
}

/** What lies inside an outline that all but closes was meant as its holes, and would make a wrong part to solve. */
export function outsideOpenOutlines(faces: Face[], edges: Edge[]): Face[] {
  const free = new Set(freeEndsOf(edges));
  const outlines = chainsOf(edges).flatMap(({ edges: own, points }): Loop[] => {
    const [first, last] = [points[0], points[own.length]];
    const length = own.reduce((sum, { curve }) => sum + lengthOf(curve), 0);
    if (!free.has(first) || !free.has(last) || distance(first, last) > length / 4) return [];
    const steps = own.map(({ curve }, i) => ({ name: "", curve, forward: curve.start === points[i] }));
    return [[...steps, { name: "", curve: line(last, first), forward: true }]];
  });
  return faces.filter(({ loops: [[{ curve }]] }) => !outlines.some((loop) => loopContains(loop, pointAt(curve, 0.5))));
}
