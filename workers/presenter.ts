import { Cached } from "../src/engine/analysis/cache.ts";
import { Loading } from "../src/engine/analysis/loads/loading.ts";
import { meshPlan } from "../src/engine/analysis/meshing/meshing.ts";
import { Stopwatch } from "../src/engine/analysis/progress.ts";
import { Solution } from "../src/engine/analysis/solution.ts";
import type { Diagnosis, Mode } from "../src/engine/checks/diagnosis.ts";
import { mayLock } from "../src/engine/checks/locking/twin.ts";
import { type Checked, quickChecks } from "../src/engine/checks/quick.ts";
import { checkSingularities } from "../src/engine/checks/singularities/singularity.ts";
import { elementCount, type Mesh } from "../src/engine/mesh/mesh.ts";
import { type Paint, pictureOf } from "../src/engine/picture/picture.ts";
import { type Cut, solidPictureOf } from "../src/engine/picture/solid.ts";
import { qualityHistogram } from "../src/engine/results/histogram.ts";
import { denoise } from "../src/engine/results/noise.ts";
import { principalCrosses } from "../src/engine/results/principal.ts";
import { cellReader, qualityOf, readerOf } from "../src/engine/results/reader.ts";
import { type SectionPlot, sectionPlot } from "../src/engine/results/section.ts";
import { plyStresses } from "../src/engine/results/surfaces/layers.ts";
import { activeConditions } from "../src/model/conditions.ts";
import { TRANSLATIONS } from "../src/model/dofs.ts";
import { DIAGRAM_FIELDS, existsIn, type FieldName, isRegionField } from "../src/model/fields.ts";
import { attempt } from "../src/model/finding.ts";
import { diagonal } from "../src/model/geometry/box.ts";
import { type Vec, vectorOf } from "../src/model/geometry/vector.ts";
import { isSpatial } from "../src/model/physics.ts";
import { resolve } from "../src/model/resolve/resolve.ts";
import type { Model } from "../src/model/schema.ts";
import type { Display, Motion, Outcome, Request, Results } from "./protocol.ts";

type Shown = Omit<Outcome, "coarse">;

const countOf = (mesh: Mesh): number => elementCount(mesh) + (mesh.lines?.length ?? 0);

function picturesOf(mesh: Mesh, model: Model, cut?: Cut, paint?: Paint): Pick<Shown, "picture" | "solid"> {
  if (mesh.blocks.length === 0) return {};
  if (mesh.dimension === 2) return { picture: pictureOf(mesh, paint) };
  // The symbols of conditions need places to stand, as those of ties do.
  const places = activeConditions(model).map(({ entry: { on, level } }) => ({ on, level }));
  const marked = { ...model, constraints: [...(model.constraints ?? []), ...places] };
  const picture = mesh.drawn && model.physics === "solid" ? pictureOf(mesh.drawn) : undefined;
  return { picture, solid: solidPictureOf(mesh, marked, paint, cut) };
}

/** A mesh with no solution can still show its quality. */
export function showMesh(mesh: Mesh, { field, model, cut }: Request): Omit<Shown, "findings"> {
  const elements = countOf(mesh);
  if (mesh.blocks.length === 0) return { elements };
  if (field !== "quality") return { elements, ...picturesOf(mesh, model, cut) };
  const histogram = qualityHistogram(mesh);
  const { worst, best } = histogram;
  const [min, max] = [best.value - worst.value > 1e-8 ? worst : best, best].map((end) => ({
    ...end,
    displacement: [0, 0] as const,
  }));
  return {
    elements,
    histogram,
    extremes: { min, max },
    ...picturesOf(mesh, model, cut, { read: cellReader(qualityOf(mesh)), range: [min.value, max.value] }),
  };
}

const bareMeshes = new Cached<Mesh>();

/** A solid is seen and picked only by its mesh, so it keeps one while a support, a load or a probe is at fault. */
export function bareMesh(model: Model): Mesh | undefined {
  if (!isSpatial(model.physics)) return undefined;
  return attempt(() => {
    const { keys, build } = meshPlan(
      resolve({ ...model, supports: [], loads: [], springs: [], constraints: [], conditions: [], probes: {} }),
      {},
    );
    return bareMeshes.get(keys, build);
  });
}

const reachOf = (solution: Solution): number => solution.extremes("u")?.max.value ?? 0;

function motionOf(solution: Solution, field: FieldName, reach: number, free: boolean): Motion {
  const members = solution.diagrams(field);
  const floor = solution.floor(field);
  for (const station of members.flatMap(({ stations }) => stations)) station.value = denoise(station.value, floor);
  return { reach, free, members, points: new Map(solution.springEnds().map((end) => [end.point, end.displacement])) };
}

/** The regions as they move, painted with a field if they have it. */
function movingPictures(
  { mesh, recovery, problem, outOfPhase }: Solution,
  { field, averaged, cut }: Display,
  reach: number,
  range?: [number, number],
): Pick<Shown, "picture" | "solid"> {
  const solved = { recovery, averaged, reach, outOfPhase };
  const paint: Paint =
    range && isRegionField(field) && mesh.blocks.length > 0
      ? { read: readerOf(recovery, field), field, range, solved }
      : { read: () => 0, range: [0, 0], solved };
  return picturesOf(mesh, problem.model, cut, paint);
}

/** A motion that nothing resists. It has a shape, and no stresses. */
export function showMode({ problem, discretization, constraints, motion }: Mode, cut?: Cut): Omit<Shown, "findings"> {
  const idle = { ...problem, loads: [], probes: [] };
  const loading = new Loading(idle, discretization);
  const moved = new Solution(idle, discretization, constraints, loading, motion, new Stopwatch().timings);
  const reach = reachOf(moved);
  return {
    elements: countOf(moved.mesh) + problem.springs.length,
    ...movingPictures(moved, { field: "u", averaged: true, cut }, reach),
    motion: motionOf(moved, "u", reach, true),
  };
}

/** Turns one solution into what the screen shows, with rounding noise set to zero. */
export class Presenter {
  private readonly reach: number;
  private readonly checked: Checked;

  /** `own` gives the findings, where they are not those of statics. */
  constructor(
    private readonly solution: Solution,
    private readonly own?: (field: FieldName) => Diagnosis[],
  ) {
    this.reach = reachOf(solution);
    this.checked = own ? { findings: [] } : quickChecks(solution);
  }

  valueAt(point: Vec, { field, averaged, layer }: Display): number | undefined {
    const value = this.solution.inLayer(layer).valueAt(
      vectorOf(this.solution.mesh.dimension, (k) => point[k] ?? 0),
      field,
      averaged,
    );
    return value && denoise(value, this.floor(field));
  }

  show(display: Display): Shown {
    const { solution, checked } = this;
    // The temperatures behind a thermal stress are shown on the part as it was drawn.
    const isStill = solution.sourceOf(display.field) !== solution;
    const reach = isStill ? 0 : this.reach;
    const { reactions, timings } = solution;
    const { field, crosses, line } = display;
    const extremes = this.extremes(display);
    const hasRegions = solution.mesh.blocks.length > 0;
    const isPlane = hasRegions && solution.mesh.dimension === 2;
    const quiet = (force: Vec): Vec => vectorOf(force.length, (k) => denoise(force[k], 1e-8 * reactions.magnitude));
    const still = (moment: number): number =>
      denoise(moment, 1e-8 * reactions.magnitude * diagonal(solution.problem.box));
    const { turning, spatial } = reactions;
    const steady = (moment: Vec): Vec => vectorOf(3, (k) => still(moment[k]));
    return {
      findings: this.own?.(field) ?? [...checked.findings, ...checkSingularities(solution, field)],
      elements: countOf(solution.mesh) + solution.problem.springs.length,
      ...movingPictures(
        solution.sourceOf(field).inLayer(display.layer),
        display,
        reach,
        extremes && [extremes.min.value, extremes.max.value],
      ),
      motion: motionOf(solution, field, reach, false),
      extremes,
      histogram: field === "quality" && hasRegions ? qualityHistogram(solution.mesh) : undefined,
      results: {
        unknowns: solution.unknownCount,
        milliseconds: Object.values(timings).reduce((sum, part) => sum + part),
        errorEstimate: solution.errorEstimate,
        hourglassEnergy: checked.hourglassEnergy,
        mayLock: !this.own && mayLock(solution),
        passes: solution.passes,
        probes: this.probes(isStill),
        members: this.memberForces(),
        reactions: {
          ...reactions,
          bySupport: reactions.bySupport.map(quiet),
          total: quiet(reactions.total),
          moments: reactions.moments.map(still),
          bySpring: reactions.bySpring.map((parts) =>
            parts.map((part, k) =>
              k < solution.mesh.dimension ? denoise(part, 1e-8 * reactions.magnitude) : still(part),
            ),
          ),
          spatial: spatial && {
            moments: spatial.moments.map(steady),
            applied: steady(spatial.applied),
            total: steady(spatial.total),
          },
          turning: turning && { applied: still(turning.applied), total: still(turning.total) },
          applied: quiet(reactions.applied),
        },
        principal: crosses && isPlane && !solution.scalar ? principalCrosses(solution, crosses) : undefined,
        section:
          line && (isPlane || solution.problem.physics === "plate") && isRegionField(field)
            ? this.section(line, display)
            : undefined,
      },
    };
  }

  private floor(field: FieldName): number {
    return this.solution.floor(field);
  }

  private extremes({ field, averaged, layer }: Display): Shown["extremes"] {
    const extremes = this.solution.inLayer(layer).extremes(field, averaged);
    if (!extremes) return undefined;
    const { min, max } = extremes;
    for (const extreme of [min, max]) extreme.value = denoise(extreme.value, this.floor(field));
    // A uniform field would otherwise be drawn as contours of its own rounding.
    if (max.value - min.value <= 10 * this.floor(field)) min.value = max.value;
    return extremes;
  }

  private memberForces(): Results["members"] {
    const forces: Results["members"] = new Map();
    if (this.solution.scalar) return forces;
    for (const field of DIAGRAM_FIELDS.filter((each) => existsIn(this.solution.problem.physics, each))) {
      for (const { curve, stations } of this.solution.members.diagrams(field)) {
        const values = stations.map(({ value }) => denoise(value, this.floor(field)));
        const ranges = forces.get(curve);
        forces.set(curve, { ...ranges, [field]: [Math.min(...values), Math.max(...values)] });
      }
    }
    return forces;
  }

  private probes(isStill: boolean): Results["probes"] {
    const probes: Results["probes"] = new Map();
    const { solution } = this;
    for (const { name, at, field, on, point } of solution.problem.probes) {
      const value = solution.probes[name];
      const displacement =
        solution.springEnds().find((end) => end.point === point)?.displacement ??
        vectorOf(solution.mesh.dimension, (k) =>
          isStill ? 0 : (solution.valueAt(at, TRANSLATIONS[k], true, on) ?? 0),
        );
      if (value !== null)
        probes.set(name, { value: denoise(value, this.floor(field)), at, displacement, ...this.plies(at) });
    }
    return probes;
  }

  private plies(at: Vec): { plies?: number[][][] } {
    const { problem, sampler } = this.solution;
    const [place] = problem.sections.some(({ surface }) => surface) ? sampler.statesAt(at) : [];
    const laminate = place?.section.surface?.laminate;
    if (!laminate || laminate.plies.length < 2) return {};
    return {
      plies: plyStresses(laminate, place.state).map((faces) =>
        faces.map((row) => row.map((value) => denoise(value, this.floor("sxx")))),
      ),
    };
  }

  private section(line: [Vec, Vec], { field, averaged, layer }: Display): SectionPlot {
    const plot = sectionPlot(this.solution.sourceOf(field).inLayer(layer), line, field, averaged);
    // A sum that is lost in the fourth digit of the largest is the mesh's own error.
    const depth = plot.area > 0 ? (plot.distances.at(-1) ?? 0) : 1;
    const largest = Math.max(Math.abs(plot.normalForce), Math.abs(plot.shearForce), Math.abs(plot.moment ?? 0) / depth);
    const force = Math.max(this.floor("sxx") * plot.area, 5e-4 * largest);
    return {
      ...plot,
      values: plot.values.map((value) => value && denoise(value, this.floor(field))),
      normalForce: denoise(plot.normalForce, force),
      shearForce: denoise(plot.shearForce, force),
      moment: plot.moment && denoise(plot.moment, (force * depth) / 10),
    };
  }
}
