import { attempt } from "../../../model/finding.ts";
import { isClosed, lengthOf } from "../../../model/geometry/curve.ts";
import { dot, norm, scale, unit, type Vec } from "../../../model/geometry/vector.ts";
import { LOAD_TYPES } from "../../../model/resolve/loads.ts";
import type { LoadEntry } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { describeLoad } from "../../descriptions.ts";
import { isNarrow } from "../../state/camera.ts";
import type { Screen } from "../../state/screen.ts";
import { drawArrow, emptyGlyph, type Glyph, labelBeyond, step } from "./glyph.ts";
import { isUnderLegend, keptInView } from "./labels.ts";
import type { Run, Site, Sites } from "./sites.ts";

/** Lengths in pixels. */
const [TRACTION, FORCE, BRACKET] = [44, 60, 7];

interface Arrow {
  root: Screen;
  free: Screen;
  away: Vec;
  pushes: boolean;
}

/** A load pushes on a member, from whichever side. At a joint it pulls, if it points away from the members. */
function facing(site: Site, direction: Vec): Site {
  const slope = dot(direction, site.normal);
  if (!site.loose || (site.isPoint && Math.abs(slope) > 0.5)) return site;
  return { ...site, normal: site.isPoint ? scale(direction, -1) : scale(site.normal, slope > 0 ? -1 : 1) };
}

/** A curved arrow round each point. */
function momentGlyph(glyph: Glyph, load: Extract<LoadEntry, { type: "moment" }>, sites: Sites): Glyph {
  const sense =
    Math.sign(sites.sketch.scope.peek(Array.isArray(load.value) ? (load.value[2] ?? 0) : load.value, "moment") ?? 1) ||
    1;
  const heading = (turns: number): Vec => [sense * Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns)];
  for (const { at } of sites.points(load.on)) {
    const arc = Array.from({ length: 16 }, (_, i) => step(at, heading(i / 25 - 0.15), 22));
    glyph.heavy.push(arc);
    drawArrow(glyph, arc[15], heading(0.74), 12, true);
    glyph.label ??= labelBeyond(step(at, [0, 1], 20), [0, 1], describeLoad(sites.model, load).value);
  }
  return glyph;
}

/** An arrow that stays outside the material: it pushes with its head on the edge, or pulls with its tail there. */
function outerArrow(glyph: Glyph, site: Site, value: Vec, length: number, offset: number, bold = false): Arrow {
  const direction = norm(value) > 0 ? unit(value) : site.normal;
  const { at, normal } = facing(site, direction);
  const slope = dot(direction, normal);
  const pushes = slope < -0.05;
  const away = pushes ? scale(direction, -1) : direction;
  const root = step(at, normal, Math.abs(slope) < 0.3 ? offset + 5 : offset);
  const free = step(root, away, length);
  if (norm(value) > 0) drawArrow(glyph, pushes ? free : root, direction, length, bold);
  return { root, free, away, pushes };
}

const longest = (runs: Run[]): Run =>
  runs.reduce((best, run) => (lengthOf(run.curve) > lengthOf(best.curve) * 1.001 ? run : best));

/** Loads per area or length are a row of thin arrows; a total force is one bold arrow, on a bracket over its edges. */
export function loadGlyph(load: LoadEntry, index: number, sites: Sites): Glyph {
  const glyph = emptyGlyph({ kind: "load", key: String(index) });
  if (load.type === "moment") return momentGlyph(glyph, load, sites);
  if (load.type !== "force" && load.type !== "traction" && load.type !== "pressure" && load.type !== "distributed")
    return glyph;
  const { quantity } = LOAD_TYPES[load.type];
  const parts = [load.value]
    .flat()
    .map((value) => attempt(() => sites.sketch.scope.distribution(value, quantity, { label: "Load" })));
  const valuesAt = ({ world }: Site): number[] => parts.map((part) => attempt(() => part?.(...world)) ?? 0);
  const vectorAt = (site: Site): Vec => {
    const [x, y] = valuesAt(site);
    return load.type === "pressure" ? scale(site.normal, -x) : [x, y];
  };
  const [runs, points] = [sites.runs(load.on), sites.points(load.on)];
  const samples = [...points, ...runs.flatMap((run) => [0, 0.25, 0.5, 0.75, 1].map((t) => sites.at(run, t)))];
  if (samples.length === 0) return glyph;
  const largest = Math.max(...samples.map((site) => norm(vectorAt(site))));
  const varies = samples.some((site) => valuesAt(site).some((value, k) => value !== valuesAt(samples[0])[k]));
  const run = runs.length > 0 ? longest(runs) : undefined;
  const candidates = run ? [0.5, 0.25, 0.75, 0, 1].map((t) => sites.at(run, t)) : points;
  let main = candidates.find((site) => norm(vectorAt(site)) >= (varies ? 0.7 * largest : 0)) ?? candidates[0];
  let arrow: Arrow;

  if (load.type === "force") {
    for (const each of runs) {
      for (const stretch of sites.along(each, 7)) {
        const line = stretch
          .map((site) => facing(site, vectorAt(site)))
          .map(({ at, normal }) => step(at, normal, isClosed(each.curve) ? 4 : BRACKET));
        glyph.strokes.push(isClosed(each.curve) ? line : [stretch[0].at, ...line, stretch[stretch.length - 1].at]);
      }
    }
    // In a round hole the force acts at the centre, as it would through a pin.
    if (run?.curve.kind === "arc" && isClosed(run.curve)) main = sites.site(run.curve.center, unit(vectorAt(main)));
    for (const site of points) if (site !== main) outerArrow(glyph, site, vectorAt(site), FORCE, 2, true);
    arrow = outerArrow(glyph, main, vectorAt(main), FORCE, run ? (isClosed(run.curve) ? 0 : BRACKET) : 2, true);
  } else {
    // Inside a small hole the arrows must not meet.
    const bore = run && isClosed(run.curve) ? (lengthOf(run.curve) * sites.view.zoom) / 11 : TRACTION;
    const lengthAt = (site: Site): number =>
      Math.min(TRACTION, Math.max(8, bore)) * Math.min(1.5, norm(vectorAt(site)) / (largest || 1));
    for (const stretch of [...runs.flatMap((each) => sites.along(each, 26)), ...points.map((site) => [site])]) {
      const shears = stretch.every((site) => Math.abs(dot(unit(vectorAt(site)), site.normal)) < 0.3);
      const ends = stretch.map(
        (site) => outerArrow(glyph, site, vectorAt(site), lengthAt(site) * (shears ? 0.55 : 1), 1).free,
      );
      if (!shears && stretch.length > 1) glyph.strokes.push(ends);
    }
    arrow = outerArrow(emptyGlyph(glyph.ref), main, vectorAt(main), Math.max(8, lengthAt(main)), 1);
  }

  const size = load.type === "pressure" && !varies ? valuesAt(main)[0] : largest;
  const total = load.type === "force" && (runs.length > 0 || points.length > 1) ? " total" : "";
  const text = `${varies ? "up to " : ""}${formatQuantity(size, sites.model.units, quantity)}${total}`;
  const alongEdge = Math.abs(dot(arrow.away, main.normal)) < 0.3 && run;
  const beyond = labelBeyond(arrow.free, alongEdge ? main.normal : arrow.away, text);
  // On a phone, and next to the legend, there is no room beyond a level arrow, so its label goes underneath.
  const cramped = (isNarrow(sites.view) || isUnderLegend(beyond, sites.view)) && Math.abs(arrow.away[0]) > 0.7;
  // Nor may a label beside an upright arrow be slid onto it by the edge of the view.
  const slid = keptInView(beyond, sites.view).at.x !== beyond.at.x && Math.abs(arrow.away[1]) > 0.7;
  glyph.label = cramped || slid ? labelBeyond(arrow.free, slid ? arrow.away : [0, -1], text) : beyond;
  if (largest > 0)
    glyph.grip = { at: arrow.free, root: arrow.root, value: valuesAt(main), pushes: arrow.pushes, varies };
  return glyph;
}
