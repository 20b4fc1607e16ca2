import type { Solution } from "../src/engine/analysis/solution.ts";
import { elementCount, type Mesh } from "../src/engine/mesh/mesh.ts";
import { pictureOf } from "../src/engine/picture/picture.ts";
import { extremesOf } from "../src/engine/results/extremes.ts";
import { qualityHistogram } from "../src/engine/results/histogram.ts";
import { denoise } from "../src/engine/results/noise.ts";
import { principalCrosses } from "../src/engine/results/principal.ts";
import { cellReader, qualityOf, readerOf } from "../src/engine/results/reader.ts";
import { type SectionPlot, sectionPlot } from "../src/engine/results/section.ts";
import type { FieldName } from "../src/model/fields.ts";
import { diagonal } from "../src/model/geometry/box.ts";
import type { Vec } from "../src/model/geometry/vector.ts";
import type { Display, Outcome, Results } from "./protocol.ts";

type Shown = Omit<Outcome, "coarse">;

/** A mesh with no solution can still show its quality. */
export function showMesh(mesh: Mesh, { field }: Display): Omit<Shown, "findings"> {
  const elements = elementCount(mesh);
  if (field !== "quality") return { elements, picture: pictureOf(mesh) };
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
    picture: pictureOf(mesh, { read: cellReader(qualityOf(mesh)), range: [min.value, max.value] }),
  };
}

/** Turns one solution into what the screen shows, with rounding noise set to zero. */
export class Presenter {
  private readonly floor: (field: FieldName) => number;
  private readonly reach: number;

  constructor(private readonly solution: Solution) {
    this.floor = (field) => solution.recovery.floor(field);
    this.reach = extremesOf(solution.recovery, "u").max.value;
  }

  valueAt(point: Vec, { field, averaged }: Display): number | undefined {
    const value = this.solution.sampler.valueAt(point, field, averaged);
    return value && denoise(value, this.floor(field));
  }

  show(display: Display): Shown {
    const { solution, reach } = this;
    const { recovery, reactions, timings } = solution;
    const { field, averaged, crosses, line } = display;
    const { min, max } = extremesOf(recovery, field, averaged);
    for (const extreme of [min, max]) extreme.value = denoise(extreme.value, this.floor(field));
    // A uniform field would otherwise be drawn as contours of its own rounding.
    if (max.value - min.value <= 10 * this.floor(field)) min.value = max.value;
    const quiet = ([x, y]: Vec): Vec => [
      denoise(x, 1e-8 * reactions.magnitude),
      denoise(y, 1e-8 * reactions.magnitude),
    ];
    const still = (moment: number): number =>
      denoise(moment, 1e-8 * reactions.magnitude * diagonal(solution.problem.drawing.box));
    const { turning } = reactions;
    return {
      findings: solution.findings,
      elements: elementCount(solution.mesh),
      picture: pictureOf(solution.mesh, {
        read: readerOf(recovery, field),
        range: [min.value, max.value],
        solved: { recovery, averaged, reach },
      }),
      extremes: { min, max },
      histogram: field === "quality" ? qualityHistogram(solution.mesh) : undefined,
      results: {
        unknowns: solution.unknownCount,
        milliseconds: Object.values(timings).reduce((sum, part) => sum + part),
        errorEstimate: recovery.estimate.relative,
        passes: solution.passes,
        reach,
        probes: this.probes(),
        reactions: {
          ...reactions,
          bySupport: reactions.bySupport.map(quiet),
          total: quiet(reactions.total),
          moments: reactions.moments.map(still),
          turning: turning && { applied: still(turning.applied), total: still(turning.total) },
          applied: quiet(reactions.applied),
        },
        principal: crosses && principalCrosses(solution, crosses),
        section: line && this.section(line, display),
      },
    };
  }

  private probes(): Results["probes"] {
    const probes: Results["probes"] = new Map();
    for (const { name, at, field } of this.solution.problem.probes) {
      const [value, ux = 0, uy = 0] = [field, "ux" as const, "uy" as const].map((each) =>
        this.valueAt(at, { field: each, averaged: true }),
      );
      if (value !== undefined) probes.set(name, { value, at, displacement: [ux, uy] });
    }
    return probes;
  }

  private section(line: [Vec, Vec], { field, averaged }: Display): SectionPlot {
    const plot = sectionPlot(this.solution, line, field, averaged);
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
