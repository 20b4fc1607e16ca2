import { type ReactElement, useLayoutEffect } from "react";
import { ABOVE, BELOW, type ColourScale, cssColour } from "../../model/colours.ts";
import { FIELDS, type FieldName, fieldLabel, hasBeams } from "../../model/fields.ts";
import { formatCount, formatNumber, formatTick, tidy } from "../../model/numbers.ts";
import { isSpatial } from "../../model/physics.ts";
import { isSwept } from "../../model/resolve/solid.ts";
import { unitLabel } from "../../model/units.ts";
import { frameName } from "../panels/run/frames.ts";
import { hasRoomForPlot, isNarrow, useCamera } from "../state/camera.ts";
import { layerNotes } from "../state/layers.ts";
import { axesOf, useOrbit } from "../state/orbit.ts";
import { deformationScale, isDiagram, isHarmonic, isUnscaled, type Shown } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { colourScale } from "./colours.ts";

const THICKNESS = 14;
const MARGIN = 12;

const DIAGRAM_NOTES: Partial<Record<FieldName, string>> = {
  axial: "Red: tension",
  shear: "Red: turns clockwise",
  moment: "On the stretched side",
  shearz: "Red: positive",
  momenty: "On the stretched side",
  torque: "Red: positive",
};

/** How to read a field of a plate or a shell. */
function surfaceNotes({ model, field, layer }: Shown["request"]): string[] {
  const hasAxes = model.physics === "shell" && /^(.xx|.yy|.xy|vx|vy)$/.test(field);
  return [
    ...layerNotes(model, field, layer),
    ...(["mxx", "myy", "m1", "m2"].includes(field) ? ["+ stretches the bottom"] : []),
    ...(!hasAxes ? [] : isSwept(model) ? ["x: along the curves", "y: along the sweep"] : ["In each cell's axes"]),
  ];
}

export function scaleText(factor: number): string {
  if (factor === 0) return "Undeformed";
  if (factor === 1) return "True deformation";
  return `Deformation × ${factor >= 1000 && factor < 1e7 ? formatCount(factor) : formatTick(tidy(factor, 3))}`;
}

/** The colours from the least value to the greatest, along x, over a length in pixels. */
function Bar({ scale, length }: { scale: ColourScale; length: number }): ReactElement {
  const { min, max, from, to, colours, clipped } = scale;
  const edge = (i: number): number =>
    max > min ? Math.min(1, Math.max(0, (from + ((to - from) * i) / colours.length - min) / (max - min))) : i;
  const stops = colours.flatMap((colour, i) =>
    [edge(i), edge(i + 1)].map((offset, end) => ({ key: 2 * i + end, offset, colour })),
  );
  return (
    <>
      <linearGradient id="legend-colours">
        {stops.map(({ key, offset, colour }) => (
          <stop key={key} offset={offset} stopColor={cssColour(colour)} />
        ))}
      </linearGradient>
      <rect width={length} height={THICKNESS} rx={2} fill="url(#legend-colours)" />
      {clipped[0] && <path d={`M-1 0v${THICKNESS}l-8 ${-THICKNESS / 2}z`} fill={cssColour(BELOW)} />}
      {clipped[1] && <path d={`M${length + 1} 0v${THICKNESS}l8 ${-THICKNESS / 2}z`} fill={cssColour(ABOVE)} />}
    </>
  );
}

/** The legend's background. It tells the camera how far down it reaches. */
function Card({ top, width, height }: { top: number; width: number; height: number }): ReactElement {
  useLayoutEffect(() => {
    useCamera.setState({ legendDepth: MARGIN + height });
    return () => useCamera.setState({ legendDepth: undefined });
  }, [height]);
  return <rect className="card" x={-MARGIN} y={top} width={width} height={height} rx={10} />;
}

/** Names the field, its unit, its extremes and the deformation scale. It is SVG, so that exports can hold it. */
export function Legend({ shown }: { shown?: Shown }): ReactElement | null {
  const view = useView();
  const width = useCamera((state) => state.width);
  const height = useCamera((state) => state.height);
  const fromBelow = useOrbit((orbit) => axesOf(orbit).toward[2] < 0.3);
  const scale = shown && colourScale(shown, view);
  if (!shown?.extremes || !scale) return null;
  const { field, averaged, model } = shown.request;
  const unit = isUnscaled(shown.run) ? "" : unitLabel(model.units, FIELDS[field].quantity);
  const title = fieldLabel(field, model.physics);
  const [min, max] = [shown.extremes.min, shown.extremes.max].map(
    ({ value }) => `${formatNumber(value)}${unit && ` ${unit}`}`,
  );
  const reading = surfaceNotes(shown.request);
  const usual = [
    ...(FIELDS[field].family
      ? []
      : [
          DIAGRAM_NOTES[field === "shear" && isSpatial(model.physics) ? "shearz" : field] ??
            (isUnscaled(shown.run) ? "A shape, scaled to 1" : scaleText(deformationScale(shown, view.deformation))),
        ]),
    ...(shown.run && shown.run.kind !== "single" ? [frameName(shown.run)] : []),
    ...(shown.run && (isHarmonic(shown.request) || shown.solid?.outOfPhase) ? ["At its furthest swing"] : []),
    ...(shown.span && !isDiagram(field) ? ["Scale of frames seen"] : []),
    ...(field === "mises" && shown.motion?.members.length && hasBeams(model) ? ["Members: outer fibre"] : []),
    ...(averaged || ["Displacement", "Member", "Air", "Mesh"].includes(FIELDS[field].group) ? [] : ["Not averaged"]),
    ...(view.principal && !isSpatial(model.physics) ? ["Red arrows: tension", "Blue: compression"] : []),
    ...(shown.coarse
      ? [shown.results?.passes ? `Preview: pass ${shown.results.passes.length}` : "Preview: coarser mesh"]
      : []),
  ];
  const notes = [
    ...reading,
    ...(shown.solid?.thin && (model.physics === "shell" || fromBelow) ? ["Dotted side: bottom"] : []),
    ...usual,
  ];
  const share = (value: number): number => (value - scale.min) / (scale.max - scale.min);
  const ends = [scale.min, scale.max].filter((_, k) => scale.clipped[k]).map((value) => tidy(value, 4));

  const hasBar = !isDiagram(field);

  if (isNarrow({ width })) {
    const length = width - 48;
    // The notes that would run into the title go under the bar.
    const beside = usual.filter((_, i) => 7 * title.length + 5.8 * usual.slice(0, i + 1).join(" · ").length < length);
    const under = [...reading, ...usual.slice(beside.length)];
    return (
      <g className="legend" transform="translate(24 70)">
        <text className="title">{title}</text>
        <text className="caption" x={length} textAnchor="end">
          {beside.join(" · ")}
        </text>
        {under.length > 0 && (
          <text className="caption" y={52}>
            {under.join(" · ")}
          </text>
        )}
        <g transform="translate(0 7)">{hasBar && <Bar scale={scale} length={length} />}</g>
        <text y={36} data-legend="min">
          {min}
          {scale.clipped[0] && ` (scale from ${formatTick(ends[0])})`}
        </text>
        <text y={36} x={length} textAnchor="end" data-legend="max">
          {scale.clipped[1] && `(scale to ${formatTick(ends[ends.length - 1])}) `}
          {max}
        </text>
      </g>
    );
  }
  const overPlot = hasRoomForPlot({ width, height }) && (shown.run?.kind === "history" || shown.run?.kind === "terms");
  const room = height - (overPlot ? 500 + 16 * notes.length : 330);
  const length = !hasBar ? -18 : scale.max > scale.min ? Math.max(90, Math.min(230, room)) : 24;
  const every = Math.ceil((scale.ticks.length * 15) / length);
  const clear = (tick: number): boolean => ends.every((end) => Math.abs(share(tick) - share(end)) * length > 12);
  const ticks = [
    ...scale.ticks.filter((tick, i) => (i - Math.max(0, scale.ticks.indexOf(0))) % every === 0 && clear(tick)),
    ...ends,
  ];
  const breadth = 148;
  // A long title takes a second line, so that the legend keeps its width.
  const cut = title.length > 18 ? title.lastIndexOf(" ", 18) : title.length;
  const drop = cut < title.length ? 15 : 0;
  return (
    <g className="legend" transform={`translate(${width - breadth} ${34 + drop})`}>
      <Card top={-22 - drop} width={breadth} height={length + 98 + drop + 16 * notes.length} />
      <text className="title" y={-drop}>
        {title.slice(0, cut)}
        <tspan x={0} y={0}>
          {title.slice(cut)}
        </tspan>
      </text>
      <text y={22}>
        <tspan className="caption">max </tspan>
        <tspan className="strong" data-legend="max">
          {max}
        </tspan>
      </text>
      <g transform={`translate(0 ${36 + length})`}>
        <g transform="rotate(-90)">{hasBar && <Bar scale={scale} length={length} />}</g>
        {(hasBar ? ticks : []).map((tick) => (
          <text key={tick} className="caption" x={THICKNESS + 7} y={4 - share(tick) * length}>
            {formatTick(tick, Math.max(...ticks.map(Math.abs)))}
          </text>
        ))}
        <text y={23}>
          <tspan className="caption">min </tspan>
          <tspan className="strong" data-legend="min">
            {min}
          </tspan>
        </text>
        {notes.map((note, i) => (
          <text key={note} className={note.startsWith("Preview") ? "caption warning" : "caption"} y={43 + 16 * i}>
            {note}
          </text>
        ))}
      </g>
    </g>
  );
}
