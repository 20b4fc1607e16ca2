import { create } from "zustand";
import type { Cut, Subject } from "../../../workers/protocol.ts";
import { typeOf } from "../../model/analyses/analyses.ts";
import { conversionFactor } from "../../model/edits/convert-units.ts";
import { FIELD_NAMES, FIELDS, type FieldName, hasField, isTruss } from "../../model/fields.ts";
import { boxContains } from "../../model/geometry/box.ts";
import { distance, scale, type Vec } from "../../model/geometry/vector.ts";
import type { Layer } from "../../model/layer.ts";
import { tidy } from "../../model/numbers.ts";
import { isSpatial } from "../../model/physics.ts";
import type { Model } from "../../model/schema.ts";
import { DIMENSIONS } from "../../model/units.ts";
import { camera, fitDrawing, frame, useCamera, visibleBox } from "./camera.ts";
import { useChrome } from "./chrome.ts";
import { currentModel, sketchFor, useDocument } from "./document.ts";
import { useEditor } from "./editor.ts";
import { layerIn, layerOf } from "./layers.ts";
import { lookFrom, orbitOf, orbitSettings, useOrbit, usualUpright } from "./orbit.ts";
import { prefersStill, whenStilled } from "./stillness.ts";

/** How results are shown. It travels in links and is kept with a document, but is no part of the model or of undo. */
export interface View {
  field: FieldName;
  /** Of a plate or a shell. */
  layer?: Layer;
  averaged: boolean;
  bands: boolean;
  mesh: boolean;
  extremes: boolean;
  principal: boolean;
  reactions: boolean;
  playing: boolean;
  /** A history is being played, frame by frame. */
  rolling: boolean;
  /** A free motion plays by itself, unless this is set. */
  paused: boolean;
  /** Times the automatic scale; or life size. */
  deformation: number | "true";
  /** The ends of the colour scale, where the user has set them. */
  min?: number;
  max?: number;
  /** The line that is plotted along. */
  line?: [Vec, Vec];
  /** The section plane of a solid. */
  cut?: Cut;
  /** The mode, time or step, from 0. */
  frame?: number;
  /** The convergence study that is open. */
  study?: Subject;
  /** It times several elements. This is the link setting that says how. */
  race?: string;
  /** What is shown in the drawing's place. It reads its own link setting. */
  workbench?: { name: WorkbenchName; setting: string };
}

const WORKBENCHES = ["compare", "sweep", "lab", "system"] as const;
export type WorkbenchName = (typeof WORKBENCHES)[number];

/** Opens a workbench, or changes its setting. */
export const openWorkbench = (name: WorkbenchName, setting = ""): void =>
  useView.setState({ workbench: { name, setting } });

export const MOST_DEFORMATION = 4;

const SWITCHES = { averaged: true, bands: true, mesh: true, extremes: true, principal: false, reactions: false };
const DEFAULT_VIEW: View = {
  ...SWITCHES,
  field: "mises",
  playing: false,
  rolling: false,
  paused: false,
  deformation: 1,
};

export const useView = create<View>(() => ({ ...DEFAULT_VIEW, paused: prefersStill() }));
whenStilled(() => useView.setState({ paused: true, playing: false, rolling: false }));

export const chooseField = (field: FieldName): void => useView.setState({ field, min: undefined, max: undefined });

/** The view as link settings, without its defaults. */
export function viewSettings(): Record<string, string> {
  const view = useView.getState();
  const { framed, zoom } = camera();
  const box = framed ? !framed.padded && framed.box : visibleBox();
  const toPixel = (value: number): number =>
    tidy(value, Math.min(15, Math.max(1, 2 + Math.ceil(Math.log10(Math.abs(value) * zoom || 1)))));
  const settings = {
    field: view.field !== DEFAULT_VIEW.field && view.field,
    layer: layerIn(currentModel(), view.field, view.layer)?.toString(),
    drawing: currentModel().physics === "plate" && useChrome.getState().sketching && "1",
    ...Object.fromEntries(
      Object.entries(SWITCHES).map(([key, usual]) => [
        key,
        view[key as keyof View] !== usual && String(Number(!usual)),
      ]),
    ),
    deformation: view.deformation !== DEFAULT_VIEW.deformation && String(view.deformation),
    min: view.min?.toString(),
    max: view.max?.toString(),
    line: view.line?.flat().join(),
    ...(isSpatial(currentModel().physics) && {
      ...orbitSettings(currentModel()),
      cut: view.cut && `${view.cut.flipped ? "-" : ""}${"xyz"[view.cut.axis]},${view.cut.share}`,
    }),
    frame: view.frame === undefined ? undefined : String(view.frame + 1),
    study: view.study && subjectSetting(view.study),
    race: view.study && view.race,
    ...(view.workbench && { [view.workbench.name]: view.workbench.setting }),
    view: box && [...box.min, ...box.max].map(toPixel).join(),
  };
  return Object.fromEntries(
    Object.entries(settings).filter((entry): entry is [string, string] => typeof entry[1] === "string"),
  );
}

export const subjectSetting = (subject: Subject): string =>
  "probe" in subject ? `probe.${subject.probe}` : `peak.${subject.peak}`;

export function subjectOf(setting: string): Subject | undefined {
  const peak = FIELD_NAMES.find((name) => setting === `peak.${name}`);
  return setting.startsWith("probe.") ? { probe: setting.slice("probe.".length) } : peak && { peak };
}

/** An axis, with a minus sign if the upper side is kept, and a share of the body's extent: "-z,0.25". */
export function cutOf(setting: string): Cut | undefined {
  const [, sign, axis, text = "0.5"] = /^(-?)([xyz])(?:,(.+))?$/.exec(setting) ?? [];
  const share = Number(text);
  return axis && share >= 0 && share <= 1 ? { axis: "xyz".indexOf(axis), share, flipped: sign === "-" } : undefined;
}

/** Sets the view from link settings. One that makes no sense keeps its default. */
export function applyViewSettings(settings: URLSearchParams): void {
  const numbers = (key: string, count: number): number[] => {
    const values = (settings.get(key) || "none").split(",").map(Number);
    return values.length === count && values.every(Number.isFinite) ? values : [];
  };
  const pair = (key: string): [Vec, Vec] | undefined => {
    const [x0, y0, x1, y1] = numbers(key, 4);
    return distance([x0, y0], [x1, y1]) > 0
      ? [
          [x0, y0],
          [x1, y1],
        ]
      : undefined;
  };
  const [deformation = 1] = numbers("deformation", 1);
  const switches = Object.entries(SWITCHES).map(([key, usual]) => [
    key,
    settings.has(key) ? settings.get(key) !== "0" : usual,
  ]);
  useView.setState({
    ...DEFAULT_VIEW,
    ...Object.fromEntries(switches),
    paused: prefersStill(),
    field: FIELD_NAMES.find((name) => name === settings.get("field")) ?? DEFAULT_VIEW.field,
    deformation: settings.get("deformation") === "true" ? "true" : Math.min(MOST_DEFORMATION, Math.max(0, deformation)),
    layer: layerOf(settings.get("layer")),
    min: numbers("min", 1)[0],
    max: numbers("max", 1)[0],
    line: pair("line"),
    cut: cutOf(settings.get("cut") ?? ""),
    frame: numbers("frame", 1).map((number) => Math.max(0, Math.round(number) - 1))[0],
    study: subjectOf(settings.get("study") ?? ""),
    race: settings.get("race") ?? undefined,
    workbench: WORKBENCHES.filter((name) => settings.has(name)).map((name) => ({
      name,
      setting: settings.get(name) ?? "",
    }))[0],
  });
  if (currentModel().physics === "plate") useChrome.setState({ sketching: settings.get("drawing") === "1" });
  fitDrawing();
  useOrbit.setState(orbitOf(settings, currentModel()));
  const corners = pair("view");
  if (corners) frame({ min: corners[0], max: corners[1] }, false);
}

// When the units change, and when that is undone, the picture stays where it is.
useDocument.subscribe(({ model, opened }, before) => {
  if (opened !== before.opened || model.units === before.model.units) return;
  const { field, min, max, line } = useView.getState();
  const factor = conversionFactor(before.model.units, model.units, DIMENSIONS[FIELDS[field].quantity]);
  const length = conversionFactor(before.model.units, model.units, DIMENSIONS.length);
  const scaled = ([a, b]: Vec[]): [Vec, Vec] => [scale(a, length), scale(b, length)];
  useView.setState({ min: min && tidy(min * factor), max: max && tidy(max * factor), line: line && scaled(line) });
  useEditor.setState({ pointer: undefined });
  useOrbit.setState(({ place }) => ({
    place: place && { center: scale(place.center, length), span: place.span * length },
  }));
  useCamera.setState(({ center, zoom, framed }) => {
    const [low, high] = scaled(framed ? [framed.box.min, framed.box.max] : [center, center]);
    return {
      center: scale(center, length),
      zoom: zoom / length,
      framed: framed && { ...framed, box: { min: low, max: high } },
    };
  });
});

// A drawing that was all in view stays so, when a copy, a turn or a typed size takes it further. A drag is left alone.
useDocument.subscribe(({ model, base, opened }, before) => {
  if (base || before.base || opened !== before.opened || model.units !== before.model.units) return;
  const inView = (of: Model): boolean =>
    Object.values(sketchFor(of).box).every((corner) => boxContains(visibleBox(camera(), -50), corner));
  if (
    model !== before.model &&
    (inView(before.model) || sketchFor(before.model).curves.size === 0) &&
    sketchFor(model).curves.size > 0 &&
    !inView(model)
  )
    fitDrawing();
});

// An edit that leaves nothing with the field that is shown moves on to one that something has.
useDocument.subscribe(({ model, opened }, before) => {
  const { field } = useView.getState();
  if (opened === before.opened && hasField(before.model, field) && !hasField(model, field))
    chooseField(hasField(model, "mises") ? "mises" : "u");
});

// A new truss is read by its bars' forces, until it is a truss no more.
useDocument.subscribe(({ model, opened }, before) => {
  if (opened !== before.opened || model.analysis || isTruss(model) === isTruss(before.model)) return;
  const { field } = useView.getState();
  if (field === "mises" && isTruss(model) && sketchFor(before.model).curves.size === 0) chooseField("axial");
  if (field === "axial" && isTruss(before.model) && Object.keys(model.regions).length > 0) chooseField("mises");
});

// A plate lies flat, and whatever it becomes stands as it was drawn.
useDocument.subscribe(({ model, opened }, before) => {
  if (opened === before.opened && usualUpright(model) !== usualUpright(before.model))
    lookFrom({ upright: usualUpright(model) });
});

// A frame of one kind of analysis is none of another's.
useDocument.subscribe(({ model, opened }, before) => {
  if (opened === before.opened && typeOf(model) !== typeOf(before.model))
    useView.setState({ frame: undefined, playing: false, rolling: false });
});
