// The symbols of a solid model's supports, loads, springs, ties and reactions, in pixels.

import type { Results } from "../../../../../workers/protocol.ts";
import { isLoaded } from "../../../../model/analyses/analyses.ts";
import { isStructural } from "../../../../model/analyses/scalar.ts";
import { activeConditions, CONDITIONS, fillsVolume } from "../../../../model/conditions.ts";
import { diagonal } from "../../../../model/geometry/box.ts";
import { add, dot, norm, scale, unit, type Vec, vectorOf } from "../../../../model/geometry/vector.ts";
import { LOAD_TYPES } from "../../../../model/resolve/loads.ts";
import type { ConditionEntry, LoadEntry, Model } from "../../../../model/schema.ts";
import { formatQuantity } from "../../../../model/units.ts";
import { describeConstraint, describeLoad, describeSpring, describeSupport } from "../../../descriptions.ts";
import { gap, isNarrow } from "../../../state/camera.ts";
import { sketchFor } from "../../../state/document.ts";
import { bodyBox } from "../../../state/orbit.ts";
import type { Screen } from "../../../state/screen.ts";
import type { Ref } from "../../../state/selection.ts";
import { conditionText, drawCondition, reachOf } from "../../symbols/conditions.ts";
import { drawEmblem } from "../../symbols/emblems.ts";
import { emptyGlyph, type Glyph, halfWidth, labelBeyond, ring } from "../../symbols/glyph.ts";
import { collide, keptInView } from "../../symbols/labels.ts";
import { coil } from "../../symbols/links.ts";
import type { Sight } from "../sight.ts";
import { type ArrowLoad, hasArrows, outerArrow, vectorsOf } from "./loads.ts";
import { AXES, flattened, Pen } from "./pen.ts";
import { type Site, sitesOf, type Where } from "./sites.ts";
import { drawSupport, hatch, isFixed } from "./supports.ts";
import { bulkAt, supportSurface, underAt } from "./surfaces.ts";

/** A symbol in two layers: what the viewer can see of it, and what the body hides. */
export interface Layers {
  front: Glyph;
  behind: Glyph;
}

type Placed = Site & { pen: Pen; hidden: boolean };

/** Lengths in pixels. */
const [TRACTION, FORCE] = [34, 62];
/** A deck may have a support or a load for every node. */
const MOST_ENTRIES = 200;

/** Those that the body hides are left out, if enough of the others show where a symbol is. */
function inSight(sites: Placed[]): Placed[] {
  const seen = sites.filter(({ hidden, spread }) => !hidden || !spread);
  return seen.length >= Math.max(2, sites.length / 5) ? seen : sites;
}

class Drafter {
  readonly symbols: Layers[] = [];
  private listed = 0;

  constructor(
    private readonly model: Model,
    private readonly sight: Sight,
  ) {}

  support(index: number): void {
    const support = this.model.supports[index];
    const thin = this.sight.solid?.thin;
    const { layers, sites, rim } = this.begin({ kind: "support", key: String(index) }, support, (site) =>
      thin ? bulkAt(support, site, this.model) : site.normal,
    );
    const { title, value } = describeSupport(this.model, support);
    if (sites.length === 0) this.list(layers, support, `${title} ${value}`);
    // A supported face is often turned away, and then shows only at its rim.
    const isWall = !thin && rim.length > 0 && isFixed(support, rim[0], this.model);
    if (isWall) for (const site of [...rim, ...sites.filter(({ hidden }) => !hidden)]) hatch(site.pen, site);
    if (thin) supportSurface({ layers, sites, rim }, support, this.model, this.sight);
    const places = rim.length > 0 && sites.every(({ hidden }) => hidden) ? rim.filter((_, i) => i % 5 === 2) : sites;
    for (const site of isWall || thin ? [] : inSight(places))
      drawSupport(site.pen, support, site, this.model, site.spread || sites.length > 8 ? 0.85 : 1.15);
    const main = this.middleOf(sites);
    if (main && value.includes("=")) this.label(main, scale(main.normal, 20), value);
  }

  load(index: number): void {
    const load = this.model.loads[index];
    const { layers, sites, middle } = this.begin({ kind: "load", key: String(index) }, hasArrows(load) ? load : {});
    if (hasArrows(load)) {
      this.arrows(load, inSight(sites), middle);
      return;
    }
    const { title, value } = describeLoad(this.model, load);
    const { scope } = sketchFor(this.model);
    const pull =
      load.type === "gravity" && load.axes !== "cylindrical"
        ? vectorOf(3, (k) => scope.peek(load.value[k] ?? 0, "acceleration") ?? 0)
        : undefined;
    this.list(layers, {}, `${title} ${value}`, pull, load);
  }

  condition(entry: ConditionEntry, index: number): void {
    const { role } = CONDITIONS[entry.type];
    const { layers, sites } = this.begin({ kind: "condition", key: String(index) }, fillsVolume(role) ? {} : entry);
    const text = conditionText(this.model, entry);
    if (sites.length === 0) this.list(layers, {}, text);
    for (const { pen, normal } of inSight(sites)) {
      const seen = flattened(scale(normal, 20), pen.eye);
      drawCondition(pen.glyph, this.model, entry, pen.root, norm(seen) > 1 ? unit(seen) : [0, 1]);
    }
    const main = this.middleOf(sites);
    if (main) this.label(main, scale(main.normal, reachOf(role)), text);
  }

  spring(index: number): void {
    const spring = this.model.springs?.[index];
    if (!spring) return;
    const { sites } = this.begin({ kind: "spring", key: String(index) }, { on: [spring.from, spring.to ?? []].flat() });
    const [from, to] = sites;
    if (!from) return;
    const { pen } = from;
    const { value } = describeSpring(this.model, spring);
    if (to && gap(pen.root, to.pen.root) > 1) {
      pen.glyph.strokes.push(coil(pen.root, to.pen.root));
      pen.glyph.label = labelBeyond(
        { x: (pen.root.x + to.pen.root.x) / 2, y: (pen.root.y + to.pen.root.y) / 2 },
        [0, 1],
        value,
      );
      return;
    }
    let end: Vec = scale(from.normal, 10);
    for (const axis of AXES.filter((_, k) => [spring.kx, spring.ky, spring.kz][k] !== undefined)) {
      const out = scale(axis, dot(axis, from.normal) > 1e-6 ? 1 : -1);
      const foot = pen.square(out, 42, 7);
      end = scale(out, 48);
      pen.glyph.strokes.push(
        coil(pen.root, pen.at(scale(out, 42))),
        [...foot, foot[0]].map((corner) => pen.at(corner)),
      );
    }
    if (spring.kr !== undefined) pen.glyph.strokes.push(ring(pen.root, 7), ring(pen.root, 11));
    this.label(from, end, value);
  }

  constraint(index: number): void {
    const entry = this.model.constraints?.[index];
    if (!entry) return;
    const { sites } = this.begin(
      { kind: "constraint", key: String(index) },
      entry.on ? entry : { on: entry.terms?.map(({ at }) => at) },
    );
    for (const { pen } of sites) pen.glyph.strokes.push(ring(pen.root, 6));
    const [main, { title, value }] = [this.middleOf(sites), describeConstraint(entry)];
    if (main) this.label(main, scale(main.normal, 8), value || title);
  }

  reaction(index: number, { bySupport, spatial, magnitude }: Results["reactions"]): void {
    const { layers, sites, middle } = this.begin({ kind: "support", key: String(index) }, this.model.supports[index]);
    const main = middle[0] ?? this.middleOf(sites);
    if (!main) return;
    const [force, moment] = [bySupport[index], norm(spatial?.moments[index] ?? [0, 0])];
    const under = this.sight.solid?.thin && underAt(main, this.model);
    const normal = under && Math.abs(dot(unit(force), under)) > 0.5 ? under : main.normal;
    const pen = new Pen(layers.front, main.pen.at(scale(normal, 22)), main.pen.eye);
    const free = norm(force) > 0 ? outerArrow(pen, { normal }, force, 48, true) : normal;
    const turns = moment > 1e-4 * magnitude * diagonal(bodyBox(this.model));
    const { units } = this.model;
    this.label(
      { ...main, pen },
      free,
      formatQuantity(norm(force), units, "force") + (turns ? `, ${formatQuantity(moment, units, "moment")}` : ""),
    );
  }

  /** Loads per area or length are thin arrows. A total force is one bold arrow, with dots over what shares it. */
  private arrows(load: ArrowLoad, spread: Placed[], middle: Placed[]): void {
    const vectorAt = vectorsOf(load, this.model);
    const center =
      load.type === "force" ? middle.filter(({ hidden }) => !hidden || spread.every((site) => site.hidden)) : [];
    const sites = [...spread, ...center];
    const sizes = sites.map((site) => norm(vectorAt(site)));
    const largest = Math.max(0, ...sizes);
    const varies = sizes.some((size) => size < largest * (1 - 1e-9));
    const main =
      center.find((site) => norm(vectorAt(site)) > 0) ??
      this.middleOf(sites.filter((_, i) => sizes[i] >= 0.9 * largest));
    if (!main) return;
    const isTotal = load.type === "force" || load.type === "moment";
    const turns = sites.some((site) => dot(unit(vectorAt(site)), unit(vectorAt(main))) < 0.999);
    let end = main.normal;
    for (const [i, site] of sites.entries()) {
      if (sizes[i] === 0) continue;
      const bold = isTotal && (site === main || (!site.spread && sites.length <= 8));
      if (isTotal && !bold && !turns) site.pen.glyph.solids.push(ring(site.pen.root, 2.2));
      else {
        const length = bold ? FORCE : (TRACTION * sizes[i]) / largest;
        const free = outerArrow(site.pen, site, vectorAt(site), length, bold, load.type === "moment" ? 2 : 1);
        if (site === main) end = free;
      }
    }
    const size = load.type === "pressure" && !varies ? -dot(vectorAt(main), main.normal) : largest;
    const shared = load.type === "moment" && !main.spread ? " each" : " total";
    const total = isTotal && (main.spread || sites.length > 1) ? shared : "";
    // The sites are only samples, so a load that varies is named by its formula.
    const text = varies
      ? describeLoad(this.model, load).value
      : formatQuantity(size, this.model.units, LOAD_TYPES[load.type].quantity);
    this.label(main, end, (text.length > 36 ? `${text.slice(0, 35)}…` : text) + total);
  }

  private begin(
    ref: Ref,
    where: Where,
    bulk = (site: Site): Vec => site.normal,
  ): Record<"sites" | "middle" | "rim", Placed[]> & { layers: Layers } {
    const { sight, model } = this;
    const layers = { front: emptyGlyph(ref), behind: emptyGlyph(ref) };
    this.symbols.push(layers);
    const placed = (list: Site[]): Placed[] =>
      list
        .filter(({ at }) => !sight.isCutAway(at))
        .map((site) => {
          const hidden = sight.hides(add(site.at, scale(bulk(site), 6 / sight.eye.zoom)), site.displacement);
          const pen = new Pen(
            hidden ? layers.behind : layers.front,
            sight.place(site.at, site.displacement),
            sight.eye,
          );
          return { ...site, hidden, pen };
        });
    const { sites, middle, rim } = sitesOf(where, model, sight.solid);
    return { layers, sites: placed(sites), middle: placed(middle), rim: placed(rim) };
  }

  /** The site nearest the middle of those that can be seen, if any can. */
  private middleOf(all: Placed[]): Placed | undefined {
    const sites = all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all;
    const middle = scale(sites.map(({ at }) => at).reduce(add, [0, 0, 0]), -1 / sites.length);
    const off = ({ at }: Site): number => norm(add(at, middle));
    return sites.reduce((best, site) => (off(site) < 0.999 * off(best) ? site : best), sites[0]);
  }

  private label({ pen }: Placed, beyond: Vec, text: string): void {
    const seen = flattened(beyond, pen.eye);
    const label = keptInView(labelBeyond(pen.at(beyond), norm(seen) > 4 ? unit(seen) : [0, 1], text), pen.eye);
    const taken = this.symbols.flatMap(({ front, behind }) => front.label ?? behind.label ?? []);
    const options = [0, 1, -1].map((row) => ({ text, at: { x: label.at.x, y: label.at.y + 22 * row } }));
    pen.glyph.label = options.find((option) => !taken.some((other) => collide(option, other)));
  }

  /** What acts on whole parts has nowhere to stand, and is listed in a corner. */
  private list({ front }: Layers, { on, level }: Where, words: string, pull?: Vec, load?: LoadEntry): void {
    const { eye } = this.sight;
    const { regions, elements, sets } = this.model;
    const isPart = (name: string | number): boolean =>
      Boolean(regions[name] ?? elements?.[name] ?? sets?.[name]?.cells);
    if (this.listed >= 6 || level !== undefined || (on && !on.some(isPart))) return;
    const text = words.trim();
    const at: Screen = { x: isNarrow(eye) ? 16 : 78, y: eye.height - (isNarrow(eye) ? 112 : 86) - 28 * this.listed++ };
    const hasArrow = pull !== undefined && norm(pull) > 0;
    if (hasArrow) new Pen(front, { x: at.x + 12, y: at.y }, eye).arrow(scale(unit(pull), -13), unit(pull), 26, true);
    const hasEmblem = load && drawEmblem(front, load, this.model, { x: at.x + 12, y: at.y });
    front.label = { at: { x: at.x + (hasArrow || hasEmblem ? 28 : 0) + halfWidth(text), y: at.y }, text };
  }
}

const indicesOf = ({ length }: { length: number } = []): number[] =>
  Array.from({ length }, (_, i) => i).filter((i) => i % Math.ceil(length / MOST_ENTRIES) === 0);

export function symbolsOf(model: Model, sight: Sight, onlySupports = false): Layers[] {
  const drafter = new Drafter(model, sight);
  const conditions = onlySupports ? [] : activeConditions(model);
  for (const i of indicesOf(conditions)) drafter.condition(conditions[i].entry, conditions[i].index);
  if (!isStructural(model)) return drafter.symbols;
  for (const index of indicesOf(model.supports)) drafter.support(index);
  if (onlySupports) return drafter.symbols;
  for (const index of indicesOf(isLoaded(model) ? model.loads : [])) drafter.load(index);
  for (const index of indicesOf(model.springs)) drafter.spring(index);
  for (const index of indicesOf(model.constraints)) drafter.constraint(index);
  return drafter.symbols;
}

export function reactionsOf(model: Model, sight: Sight, { reactions }: Results): Layers[] {
  const drafter = new Drafter(model, sight);
  for (const index of indicesOf(reactions.bySupport)) drafter.reaction(index, reactions);
  return drafter.symbols;
}
