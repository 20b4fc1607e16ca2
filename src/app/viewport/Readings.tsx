// What is drawn over the picture from its results.

import type { ReactElement } from "react";
import type { Results } from "../../../workers/protocol.ts";
import { diagonal } from "../../model/geometry/box.ts";
import {
  add,
  dot,
  leftOf,
  norm,
  planar,
  rotate,
  scale,
  subtract,
  unit,
  type Vec,
  zOf,
} from "../../model/geometry/vector.ts";
import type { Model } from "../../model/schema.ts";
import { formatQuantity } from "../../model/units.ts";
import { type Camera, toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { deformationScale, inPlane, useResults } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";
import { useSelection } from "../state/selection.ts";
import { hasLinePlot } from "../state/space.ts";
import { useView } from "../state/view.ts";
import { Pins } from "./Pins.tsx";
import { GlyphShape } from "./Symbols.tsx";
import { drawEndOn } from "./symbols/emblems.ts";
import { drawArrow, emptyGlyph, type Glyph, labelBeyond, step } from "./symbols/glyph.ts";
import { hidingIn } from "./symbols/hiding.ts";
import { keptInView, LabelPlacer } from "./symbols/labels.ts";
import { currentGlyphs } from "./symbols/layout.ts";
import { namedPlaces } from "./symbols/names.ts";
import { probePlaces, roomFor } from "./symbols/probes.ts";
import { Sites } from "./symbols/sites.ts";
import { dimensionsOf } from "./ToolMarks.tsx";

type Place = (at: Vec, displacement: Vec) => Screen;

/** Arrows that point outwards for tension and inwards for compression, as long as the stress is large. */
function principalGlyphs({ spacing, crosses }: NonNullable<Results["principal"]>, place: Place, zoom: number): Glyph[] {
  const [tension, compression] = ["tension", "compression"].map((key) => emptyGlyph({ kind: "region", key }));
  const largest = Math.max(...crosses.flatMap(({ s1, s2 }) => [Math.abs(s1), Math.abs(s2)]));
  for (const { at, displacement, angle, s1, s2 } of crosses) {
    const center = place(at, displacement);
    for (const [k, stress] of [s1, s2].entries()) {
      // The square root keeps modest stresses visible beside a peak.
      const length = 0.52 * spacing * zoom * Math.sqrt(Math.abs(stress) / largest);
      for (const turn of length >= 5 ? [0, Math.PI] : []) {
        const out = rotate([1, 0], angle + (k * Math.PI) / 2 + turn);
        const [tip, back] = stress > 0 ? [length, length - 3.5] : [1, 4.5];
        const glyph = stress > 0 ? tension : compression;
        glyph.strokes.push(
          [center, step(center, out, length)],
          [step(center, out, back, 2.2), step(center, out, tip), step(center, out, back, -2.2)],
        );
      }
    }
  }
  return [tension, compression];
}

function reactionGlyphs(model: Model, { reactions }: Results, view: Camera): Glyph[] {
  const sites = new Sites(model, sketchFor(model), view);
  return model.supports.flatMap(({ on }, index) => {
    const [runs, force] = [sites.runs(on), reactions.bySupport[index]];
    const points = sites.points(on);
    const site = runs.length > 0 ? sites.at(runs[runs.length >> 1], 0.5) : points[points.length >> 1];
    if (!site || !force) return [];
    const glyph = emptyGlyph({ kind: "support", key: String(index) });
    const flat = planar(force);
    const direction = norm(flat) > 0 ? unit(flat) : site.normal;
    const pushes = dot(direction, site.normal) < 0;
    const away = pushes ? scale(direction, -1) : direction;
    const root = step(site.at, site.normal, runs.length > 0 ? 22 : 34);
    const free = step(root, away, norm(flat) > 0 ? 44 : 6);
    if (norm(flat) > 0) drawArrow(glyph, pushes ? free : root, direction, 44, true);
    if (zOf(force) !== 0) drawEndOn(glyph, root, zOf(force) > 0, 8);
    const { spatial } = reactions;
    const moment = spatial ? norm(spatial.moments[index]) : reactions.turning ? reactions.moments[index] : 0;
    const matters = Math.abs(moment) > 1e-4 * reactions.magnitude * diagonal(sketchFor(model).box);
    const turning = matters
      ? `, ${formatQuantity(Math.abs(moment), model.units, "moment")}${spatial ? "" : moment > 0 ? " ↺" : " ↻"}`
      : "";
    glyph.label = labelBeyond(
      free,
      norm(flat) === 0 && zOf(force) !== 0
        ? [0, site.normal[1] > 0.5 ? 1 : -1]
        : dot(away, site.normal) < 0.3
          ? site.normal
          : away,
      formatQuantity(norm(force), model.units, "force") + turning,
    );
    return [{ ...glyph, label: keptInView(glyph.label, view) }];
  });
}

/** The extremes, the probes' pins, the joints' names, the principal stresses and the reactions. */
export function Readings(): ReactElement {
  const model = useDocument((state) => state.model);
  const shown = useResults(inPlane);
  const { deformation, reactions, principal, playing } = useView();
  const view = useCamera();
  const results = shown?.results;
  const place: Place = (at, displacement) =>
    toScreen(add(at, scale(displacement, deformationScale(shown, deformation))), view);
  const crosses =
    principal && !playing && results?.principal ? principalGlyphs(results.principal, place, view.zoom) : [];
  const forces = reactions && shown && results ? reactionGlyphs(shown.request.model, results, view) : [];
  const selected = useSelection((state) => state.selected);
  const pins = probePlaces();
  const glyphs = [...currentGlyphs(model, view), ...forces];
  const taken = [
    ...glyphs.flatMap(({ label }) => label ?? []),
    ...dimensionsOf(model, selected, view),
    ...pins.flatMap(roomFor),
  ];
  const hiding = hidingIn(model, glyphs, view);
  const placer = new LabelPlacer(taken, view, hiding);
  const names = namedPlaces(model, shown?.findings ?? []).map(({ name, at }) => placer.place(toScreen(at, view), name));
  return (
    <g className="readings">
      {crosses.map((glyph) => (
        <GlyphShape key={glyph.ref.key} glyph={glyph} className={`principal ${glyph.ref.key}`} />
      ))}
      {forces.map((glyph) => (
        <GlyphShape key={glyph.ref.key} glyph={glyph} className="reaction" />
      ))}
      {names.map(({ at, text }) => (
        <text key={text} className="tag name" x={at.x} y={at.y}>
          {text}
        </text>
      ))}
      <Pins
        shown={shown}
        pins={pins}
        taken={taken}
        view={view}
        hiding={hiding}
        locate={({ at, displacement }) => place(at, displacement)}
      />
    </g>
  );
}

/** The line that is plotted along, with an arrowhead at its end. */
export function SectionLine(): ReactElement | null {
  const line = useView((state) => state.line);
  const view = useCamera();
  const isPlotted = useDocument(({ model }) => hasLinePlot(model));
  if (!line || !isPlotted) return null;
  const [from, to] = line.map((end) => toScreen(end, view));
  const along = unit(subtract(line[1], line[0]));
  const glyph = emptyGlyph({ kind: "curve", key: "section" });
  drawArrow(glyph, from, along, Math.hypot(to.x - from.x, to.y - from.y));
  glyph.strokes.push([step(from, leftOf(along), 6), step(from, leftOf(along), -6)]);
  return <GlyphShape glyph={glyph} className="section" />;
}
