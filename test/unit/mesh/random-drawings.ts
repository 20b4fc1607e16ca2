import { quadrilateral4 } from "../../../src/engine/elements/interpolations/quadrilateral4.ts";
import { quadrilateral8 } from "../../../src/engine/elements/interpolations/quadrilateral8.ts";
import { quadrilateral9 } from "../../../src/engine/elements/interpolations/quadrilateral9.ts";
import { triangle3 } from "../../../src/engine/elements/interpolations/triangle3.ts";
import { triangle6 } from "../../../src/engine/elements/interpolations/triangle6.ts";
import type { MeshRequest, Refinement, RegionRequest } from "../../../src/engine/mesh/request.ts";
import { arc, type Curve, distanceTo, pointAt, tangentAt } from "../../../src/model/geometry/curve.ts";
import { areaContains, type Loop } from "../../../src/model/geometry/loop.ts";
import { add, leftOf, rotate, scale, toRadians, unit, type Vec } from "../../../src/model/geometry/vector.ts";
import { backwards, circle, outline, polygon, rectangle, region, request, step } from "./drawings.ts";

/** Seeded choices, from a counter and an integer hash. */
class Dice {
  constructor(private state: number) {}

  between(low: number, high: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return low + ((high - low) * ((bits ^ (bits >>> 16)) >>> 0)) / 2 ** 32;
  }

  logBetween(low: number, high: number): number {
    return Math.exp(this.between(Math.log(low), Math.log(high)));
  }

  whole(low: number, high: number): number {
    return Math.floor(this.between(low, high + 1));
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }
}

/** The anticlockwise loops of each region: its boundary, then its holes. About 1 in size. */
type Sketch = Loop[][];

/** A polygon that is star-shaped about its centre and within `radius` of it, or nearly so with its arcs. */
function star(dice: Dice, name: string, center: Vec, radius: number): Loop {
  const count = dice.whole(3, 9);
  const round = count >= 5 && dice.chance(0.5);
  const points = Array.from({ length: count }, (_, i) => {
    const reach = radius * (round ? dice.between(0.8, 0.85) : dice.between(0.25, 1));
    return add(center, rotate([reach, 0], (2 * Math.PI * (i + dice.between(0, 0.4))) / count));
  });
  const sweeps = points.map(() => (round && dice.chance(0.7) ? dice.between(-55, 55) : 0));
  return polygon(name, points, sweeps);
}

/** One to four bonded wedges with a common tip, each of 2° or more. */
function fan(dice: Dice): Sketch {
  const count = dice.whole(1, 4);
  const tips: Vec[] = [];
  for (let i = 0, angle = 0; i <= count; i++, angle += dice.chance(0.3) ? 2 : dice.logBetween(2, 80)) {
    tips.push(rotate([dice.between(0.8, 1), 0], toRadians(angle)));
  }
  const rays = tips.map((tip, i) => polygon(`ray${i}-`, [[0, 0], tip])[0]);
  return rays.slice(1).map((ray, i) => [[rays[i], polygon(`rim${i}-`, tips.slice(i))[0], backwards(ray)]]);
}

/** A V-notch that ends close to the far side. */
function notched(dice: Dice): Sketch {
  const ligament = dice.logBetween(1e-3, 0.5);
  const half = (1 - ligament) * Math.tan(toRadians(dice.logBetween(2, 80)) / 2);
  return [[outline("side", [-1, 0, 1, 0, 1, 1, half, 1, 0, ligament, -half, 1, -1, 1])]];
}

/** A lens or a crescent between two arcs with the same ends, perhaps bonded to a block. */
function lens(dice: Dice): Sketch {
  const lower = dice.between(5, 160);
  const upper = dice.chance(0.5) ? dice.between(1, 180) : -lower + dice.logBetween(4, 60);
  const loop = outline("arc", [0, 0, 1, 0], [lower, upper]);
  if (dice.chance(0.5)) return [[loop]];
  return [[loop], [[backwards(loop[0]), ...outline("block", [0, 0, -0.2, -0.8, 1.2, -0.8, 1, 0]).slice(0, 3)]]];
}

/** The corner between two lines and an arc that is tangent to both, perhaps with the arc's sector bonded to it. */
function spandrel(dice: Dice): Sketch {
  const width = dice.chance(0.5) ? 1 : dice.logBetween(0.3, 3);
  const fillet = step("fillet", arc([0, 1], [width, 0], Math.PI / 2, width));
  const corner = [...outline("leg", [0, 1, 0, 0, width, 0]).slice(0, 2), backwards(fillet)];
  if (dice.chance(0.5)) return [[corner]];
  return [[corner], [[fillet, ...outline("radius", [width, 0, width, 1, 0, 1]).slice(0, 2)]]];
}

const SKETCHES: ((dice: Dice) => Sketch)[] = [
  (dice) => [[star(dice, "side", [0, 0], 1)]],
  (dice) => [[rectangle("side", 1, dice.logBetween(0.01, 1))]],
  (dice) => [[circle("rim", [0, 0], dice.between(0.3, 0.6), dice.logBetween(0.1, 2), dice.between(0, 3))]],
  (dice) => [[circle("rim", [0, 0], 0.5), circle("bore", [dice.between(0, 0.009), 0], dice.between(0.3, 0.48))]],
  fan,
  notched,
  lens,
  spandrel,
];

function clearance(loops: Loop[], point: Vec): number {
  if (!areaContains(loops, point)) return 0;
  return Math.min(...loops.flat().map(({ curve }) => distanceTo(curve, point)));
}

/** A place somewhere off one of a region's curves, on the side of its material. */
function placeIn(dice: Dice, loops: Loop[]): Vec {
  const which = dice.whole(0, loops.length - 1);
  const { curve, forward } = loops[which][dice.whole(0, loops[which].length - 1)];
  const t = dice.between(0, 1);
  const depth = dice.logBetween(0.01, 0.4) * (forward === (which === 0) ? 1 : -1);
  return add(pointAt(curve, t), scale(leftOf(unit(tangentAt(curve, t))), depth));
}

/** Cuts holes that come as close as 1/1000 to other curves, and fills some with regions, which get holes in turn. */
function perforate(dice: Dice, sketch: Sketch): void {
  const attempts = dice.chance(0.08) ? 25 : dice.whole(0, 4);
  for (let i = 0; i < attempts; i++) {
    const loops = sketch[dice.whole(0, sketch.length - 1)];
    const center = placeIn(dice, loops);
    const room = clearance(loops, center);
    const radius = room - Math.max(1e-3, dice.chance(0.3) ? 0 : room * dice.between(0, 0.7));
    if (radius < 2e-3) continue;
    const aspect = dice.chance(0.6) ? 1 : dice.logBetween(0.08, 1);
    const name = `hole${i}-`;
    const hole = dice.chance(0.3) ? star(dice, name, center, radius) : circle(name, center, radius, aspect, i);
    loops.push(hole);
    if (dice.chance(0.35)) sketch.push([hole]);
  }
}

/** A valid request, the same for the same seed, at any scale and up to a million sizes from the origin. */
export function randomRequest(seed: number): MeshRequest {
  const dice = new Dice(Math.imul(seed + 1, 0x2545f491));
  const sketch = SKETCHES[seed % SKETCHES.length](dice);
  perforate(dice, sketch);

  const length = dice.logBetween(1e-6, 1e6);
  const angle = dice.chance(0.5) ? 0 : dice.between(0, 2 * Math.PI);
  const origin = rotate([dice.chance(0.3) ? 1e6 * length : 0, 0], dice.between(0, 7));
  const turned = (vector: Vec): Vec => rotate(scale(vector, length), angle);
  const placed = (point: Vec): Vec => add(origin, turned(point));
  const moved = (curve: Curve): Curve => {
    const ends = { start: placed(curve.start), end: placed(curve.end) };
    if (curve.kind === "line") return { ...curve, ...ends };
    return { ...curve, ...ends, center: placed(curve.center), u: turned(curve.u), v: turned(curve.v) };
  };
  const interpolation = dice.chance(0.75) ? triangle6 : triangle3;
  const regions = sketch.map((loops, i) => {
    const movedLoops = loops.map((loop) => loop.map((walked) => ({ ...walked, curve: moved(walked.curve) })));
    return region(`region${i}`, movedLoops, interpolation);
  });

  const curves = sketch.flat(2).map(({ curve }) => curve);
  const anyCurve = (): Curve => curves[dice.whole(0, curves.length - 1)];
  const points = new Map<string, Vec>();
  if (dice.chance(0.3)) points.set("onCurve", placed(pointAt(anyCurve(), dice.between(0, 1))));
  const inside = placeIn(dice, sketch[0]);
  if (dice.chance(0.3) && clearance(sketch[0], inside) > 1e-4) points.set("inside", placed(inside));

  const size = length * dice.logBetween(0.05, 2);
  const refine: Refinement[] = [];
  if (dice.chance(0.15)) refine.push({ point: placed(anyCurve().start), size: size * dice.logBetween(1e-3, 1) });
  if (dice.chance(0.15)) refine.push({ curve: moved(anyCurve()), size: length * dice.logBetween(0.01, 0.1) });
  if (dice.chance(0.15)) refine.push({ region: regions[regions.length - 1].name, size: size / 2 });
  const coarsening = dice.chance(0.25) ? dice.logBetween(1, 8) : 1;
  return request(regions, size, { points, anchors: [...points.keys()], refine, coarsening });
}

/** The same drawing in quadrilaterals. With several regions, some may keep their triangles. A few are made finer. */
export function randomQuadrilateralRequest(seed: number): MeshRequest {
  const drawing = randomRequest(seed);
  const dice = new Dice(Math.imul(seed + 1, 0x6c8e9cf5));
  const mixed = dice.chance(0.5);
  const sure = dice.whole(0, drawing.regions.length - 1);
  const regions = drawing.regions.map((drawn, i): RegionRequest => {
    if (mixed && i !== sure && dice.chance(0.6)) return drawn;
    const quadratic = dice.chance(0.5) ? quadrilateral8 : quadrilateral9;
    return { ...drawn, interpolation: drawn.interpolation.order === 1 ? quadrilateral4 : quadratic };
  });
  return { ...drawing, regions, coarsening: dice.chance(0.03) ? dice.between(0.4, 1) : drawing.coarsening };
}

/** A grid of any counts and bias, with a curved side, and free regions on two of its sides or all round it. */
export function randomGridRequest(seed: number): MeshRequest {
  const dice = new Dice(Math.imul(seed + 1, 0x1b873593));
  const linear = dice.chance(0.4);
  const quadrilateral = linear ? quadrilateral4 : dice.chance(0.5) ? quadrilateral8 : quadrilateral9;
  const block = outline("grid", [0, 0, 1, 0, 1, 1, 0, 1], [0, dice.chance(0.5) ? 0 : dice.between(-40, 60)]);
  const grid: RegionRequest = {
    ...region("grid", [block], quadrilateral),
    grid: [dice.whole(1, 15), dice.whole(1, 15)],
  };
  if (dice.chance(0.4)) grid.bias = [dice.logBetween(0.2, 5), dice.logBetween(0.2, 5)];
  const corner = [dice.between(1.6, 2.5), dice.between(1.6, 2.5)];
  const right = outline("right", [1, 0, dice.between(1.6, 2.5), dice.between(-0.5, 0.3), ...corner, 1, 1]).slice(0, 3);
  const above = outline("above", [...corner, dice.between(-0.5, 0.3), dice.between(1.4, 2.5), 0, 1]).slice(0, 2);
  const sketch: Sketch = dice.chance(0.3)
    ? [[circle("rim", [0.5, 0.5], dice.between(1, 2)), block]]
    : [[[...right, backwards(block[1])]], [[backwards(right[2]), ...above, backwards(block[2])]]];
  const regions = sketch.map((loops, i) => {
    const triangle = linear ? triangle3 : triangle6;
    return region(`region${i}`, loops, i > 0 && dice.chance(0.3) ? triangle : quadrilateral);
  });
  return request([grid, ...regions], dice.logBetween(0.06, 1), {
    coarsening: dice.chance(0.2) ? dice.logBetween(1, 8) : 1,
  });
}
