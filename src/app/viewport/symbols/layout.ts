import { isLoaded } from "../../../model/analyses/analyses.ts";
import { isStructural } from "../../../model/analyses/scalar.ts";
import { activeConditions } from "../../../model/conditions.ts";
import { isPoint } from "../../../model/edits/places.ts";
import { boxOfNames } from "../../../model/edits/transform.ts";
import { unit } from "../../../model/geometry/vector.ts";
import { isSpatial } from "../../../model/physics.ts";
import type { LoadEntry, Model, SupportEntry, Target } from "../../../model/schema.ts";
import { describeLoad, describeSupport } from "../../descriptions.ts";
import { type Camera, camera, toScreen } from "../../state/camera.ts";
import { currentModel, sketchFor } from "../../state/document.ts";
import { inPlane, type Shown, useResults } from "../../state/results.ts";
import type { Ref } from "../../state/selection.ts";
import { reachOf } from "../deformed.ts";
import { clearLabels } from "./clearing.ts";
import { conditionGlyph, conditionText } from "./conditions.ts";
import { drawEmblem, drawEndOn } from "./emblems.ts";
import { drawArrow, emptyGlyph, type Glyph, halfWidth, labelBeyond, outlinesOf, ring, step } from "./glyph.ts";
import { keptInView } from "./labels.ts";
import { constraintGlyph, springGlyph } from "./links.ts";
import { loadGlyph } from "./loads.ts";
import { drawSense, planLoad, planSupport } from "./plan.ts";
import { Sites } from "./sites.ts";
import { supportGlyph } from "./supports.ts";

/** What acts on whole regions has no edge to stand on, and is listed above them. */
function listAbove(glyphs: Glyph[], sites: Sites): void {
  const { model, sketch, view } = sites;
  const taken = new Map<string, number>();
  for (const glyph of glyphs) {
    const index = Number(glyph.ref.key);
    const load = glyph.ref.kind === "load" ? model.loads[index] : undefined;
    const condition = glyph.ref.kind === "condition" ? model.conditions?.[index] : undefined;
    const { on } = condition ?? load ?? model.supports[index];
    const isOnFaces = load && model.physics === "plate" && on?.some((name) => sketch.areas.has(String(name)));
    if ((outlinesOf(glyph).length > 0 && !isOnFaces) || glyph.label || on?.length === 0) continue;
    const { title, value } = condition
      ? { title: "", value: conditionText(model, condition) }
      : load
        ? describeLoad(model, load)
        : describeSupport(model, model.supports[index]);
    const text = `${title} ${value}`.trim();
    const [run] = load || condition ? sites.runs(on ?? []) : [];
    // A load on a member is written beside it.
    if (run) {
      const { at, normal } = sites.at(run, 0.5);
      const count = taken.get(String(on?.[0])) ?? 0;
      taken.set(String(on?.[0]), count + 1);
      glyph.label = labelBeyond({ x: at.x, y: at.y + 18 * count }, normal, text);
    }
    if (run || (on && !on.every((name) => sketch.areas.has(String(name)) || model.shells?.[name] || model.nodes)))
      continue;
    const box =
      on && !model.nodes && model.physics !== "shell" ? boxOfNames(model, sketch, [String(on[0])]) : sketch.box;
    const corner = toScreen([box.min[0], box.max[1]], view);
    const y = condition && model.members ? toScreen(box.min, view).y + 62 : corner.y - 62;
    let x = taken.get(String(box.min)) ?? corner.x;
    if (load?.type === "gravity") {
      const [gx, gy, gz = 0] = load.value.map((part) => sketch.scope.peek(part ?? 0, "acceleration") ?? 0);
      const direction = unit([gx, gy]);
      if (gx === 0 && gy === 0 && gz !== 0) drawEndOn(glyph, { x: x + 12, y }, gz > 0, 8);
      else drawArrow(glyph, step({ x: x + 12, y }, direction, -13), direction, 26, true);
      x += 28;
    } else if (load && drawEmblem(glyph, load, model, { x: x + 12, y })) x += 28;
    else if (load && model.physics === "plate" && drawSense(glyph, load, sites, { x: x + 12, y })) x += 28;
    glyph.label = { at: { x: x + halfWidth(text), y }, text };
    taken.set(String(box.min), x + 2 * halfWidth(text) + 14);
  }
}

/** The plane's symbols cannot show what is at one level of a sweep, or what acts across its drawing. */
function isDrawable(entry: SupportEntry | LoadEntry, model: Model): boolean {
  if (!isSpatial(model.physics)) return true;
  if ("level" in entry && entry.level !== undefined) return false;
  // What goes by the lie of a shell's edge has no direction at the point that stands for it.
  const byEdge = "type" in entry ? entry.type === "pressure" : entry.symmetry || entry.edge || entry.un !== undefined;
  if (model.physics === "shell" && byEdge && (!("type" in entry) || entry.on?.some((name) => isPoint(model, name))))
    return false;
  if (!("type" in entry))
    return !entry.direction && (entry.symmetry || [entry.ux, entry.uy, entry.un].some((part) => part !== undefined));
  if (!Array.isArray(entry.value) || entry.type.startsWith("initial")) return true;
  return entry.type !== "moment" && (entry.value[2] ?? 0) === 0;
}

/** A label on the point or the curve. On a region it is left empty, to be listed above. */
function inWords(ref: Ref, on: Target[], { title, value }: { title: string; value: string }, sites: Sites): Glyph {
  const [run] = sites.runs(on);
  const site = run ? sites.at(run, 0.3) : sites.points(on)[0];
  const glyph = emptyGlyph(ref);
  if (!site) return glyph;
  const end = step(site.at, site.normal, 26);
  return {
    ...glyph,
    strokes: [ring(site.at, 4), [site.at, end]],
    label: labelBeyond(end, site.normal, `${title} ${value}`.trim()),
  };
}

function supportOf(support: SupportEntry, index: number, sites: Sites): Glyph {
  const { model } = sites;
  const { on, edge, level } = support;
  if (model.physics === "plate" && !support.direction) return planSupport(support, index, sites);
  if (edge === "clamped" && level === undefined) return supportGlyph({ on, ux: 0, uy: 0, rz: 0 }, index, sites);
  return isDrawable(support, model)
    ? supportGlyph(support, index, sites)
    : inWords({ kind: "support", key: String(index) }, on, describeSupport(model, support), sites);
}

function loadOf(load: LoadEntry, index: number, sites: Sites): Glyph {
  const { model } = sites;
  if (model.physics === "plate") return planLoad(load, index, sites);
  return isDrawable(load, model)
    ? loadGlyph(load, index, sites)
    : inWords({ kind: "load", key: String(index) }, load.on ?? [], describeLoad(model, load), sites);
}

/** An imported mesh may have a support or a load for each node. More symbols than this would only hide it, and slow the page. */
const MOST_GLYPHS = 150;

/** The symbols of a list's entries, or of an even choice from a long one. */
function thinned<T>(entries: T[] = [], glyphOf: (entry: T, index: number) => Glyph): Glyph[] {
  const stride = Math.ceil(entries.length / MOST_GLYPHS);
  return entries.flatMap((entry, index) => (index % stride === 0 ? [glyphOf(entry, index)] : []));
}

let last: { model: Model; view: Camera; shown?: Shown; reach: number; glyphs: Glyph[] } | undefined;

/** The symbols of a model's supports and loads. The overlay draws them, and the pointer picks from the same ones. */
export function currentGlyphs(model: Model = currentModel(), view: Camera = camera()): Glyph[] {
  const shown = inPlane(useResults.getState());
  const reach = reachOf(shown);
  if (last?.model === model && last.view === view && last.shown === shown && last.reach === reach) return last.glyphs;
  const sites = new Sites(model, sketchFor(model), view);
  const { supports, loads, springs, constraints }: Partial<Model> = isStructural(model) ? model : {};
  const glyphs = [
    ...thinned(activeConditions(model), ({ entry, index }) => conditionGlyph(entry, index, sites)),
    ...thinned(supports, (support, index) => supportOf(support, index, sites)),
    ...thinned(isLoaded(model) ? loads : [], (load, index) => loadOf(load, index, sites)),
  ];
  listAbove(glyphs, sites);
  glyphs.push(
    ...thinned(springs, (spring, index) => springGlyph(spring, index, sites)),
    ...thinned(constraints, (constraint, index) => constraintGlyph(constraint, index, sites)),
  );
  for (const glyph of glyphs) glyph.label &&= keptInView(glyph.label, view);
  if (shown?.results) clearLabels(glyphs, shown, reach, view);
  last = { model, view, shown, reach, glyphs };
  return glyphs;
}
