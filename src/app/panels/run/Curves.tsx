import { type MouseEvent, type ReactElement, useMemo, useState } from "react";
import type { Overview } from "../../../../workers/protocol.ts";
import { formatNumber, formatTick } from "../../../model/numbers.ts";
import { useChrome } from "../../state/chrome.ts";
import { pointByKey } from "../../widgets/plot-keys.ts";
import { SERIES_COLOURS } from "../../widgets/series-colours.ts";
import { axisFor } from "./axis.ts";
import { showFrame } from "./playback.ts";

export type Plot = Overview["plots"][number];

const [LEFT, TOP] = [46, 6];
/** A curve of no more points than this has each one marked. */
const FEW = 40;

const nearest = (distances: number[]): number =>
  distances.reduce((best, each, i) => (each < distances[best] || Number.isNaN(distances[best]) ? i : best), 0);

interface CurvesProps {
  plot: Plot;
  frame: number;
  /** Where each frame lies along x, if the plot has points between them. */
  frameXs?: number[];
  /** For a corner of the drawing. */
  small?: boolean;
}

/** Joins points in their order, so unlike a `Chart` it can turn back. The shown frame is marked, and a click picks one. */
export function Curves({ plot, frame, frameXs, small }: CurvesProps): ReactElement {
  const [wide, high] = small ? [220, 112] : [280, 160];
  const [right, bottom] = [wide - 10, high - 20];
  const { title, xLabel, xs, series, log, byFrame, apart } = plot;
  const palette = SERIES_COLOURS[useChrome((state) => state.theme)];
  const [pointed, setPointed] = useState<number>();
  const { x, y, across, up, paths } = useMemo(() => {
    const all = series.flatMap(({ values }) => values);
    const [across, up] = [
      axisFor(xs, Boolean(log?.includes("x")), small ? 4 : 5),
      axisFor(all, Boolean(log?.includes("y")), small ? 5 : 6, 0.05),
    ];
    const x = (value: number): number => LEFT + (right - LEFT) * across.share(value);
    const y = (value: number | null): number => bottom + (TOP - bottom) * up.share(value);
    const paths = series.map(({ values }) => {
      const points = xs.map((at, i) =>
        Number.isFinite(x(at) + y(values[i])) ? `${x(at).toFixed(1)} ${y(values[i]).toFixed(1)}` : "",
      );
      return {
        line: points.map((point, i) => point && (points[i - 1] ? "L" : "M") + point).join(""),
        dots: xs.length > FEW ? "" : points.map((point) => point && `M${point}h0`).join(""),
      };
    });
    return { x, y, across, up, paths };
  }, [xs, series, log, right, bottom, small]);
  const solid = series.filter(({ dashed }) => !dashed);
  const colours = series.map((line) => (line.dashed ? "var(--muted)" : palette[solid.indexOf(line) % palette.length]));

  const pointAt = ({ currentTarget, clientX, clientY }: MouseEvent): number => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const [px, py] = [clientX - left, clientY - top].map((part) => (part * wide) / width);
    const rise = (i: number): number => Math.min(...series.map(({ values }) => Math.abs(y(values[i]) - py) || high));
    return nearest(xs.map((at, i) => Math.hypot(x(at) - px, byFrame || apart ? rise(i) : 0)));
  };
  const isLinked = Boolean(byFrame || frameXs);
  const choose = (point: number): void => {
    if (isLinked) showFrame(frameXs ? nearest(frameXs.map((at) => Math.abs(at - xs[point]))) : point);
  };
  const shown = frameXs ? nearest(xs.map((at) => Math.abs(at - frameXs[frame]))) : byFrame ? frame : undefined;
  const read = pointed !== undefined && pointed < xs.length ? pointed : shown;
  const reading = (values: (number | null)[]): string => {
    const value = read === undefined ? null : (values[read] ?? null);
    return value === null ? "" : formatNumber(value);
  };
  const marks = (point: number | undefined, className: string): ReactElement | false =>
    point !== undefined &&
    Number.isFinite(x(xs[point])) && (
      <g className={className}>
        <path d={`M${x(xs[point])} ${TOP}V${bottom}`} />
        {series.map(
          ({ label, values, dashed }, k) =>
            !dashed &&
            Number.isFinite(y(values[point])) && (
              <circle key={label} cx={x(xs[point])} cy={y(values[point])} r={4} fill={colours[k]} />
            ),
        )}
      </g>
    );
  return (
    <>
      <svg
        role="img"
        aria-label={title}
        viewBox={`0 0 ${wide} ${high}`}
        data-linked={isLinked}
        onPointerDown={(event) => choose(pointAt(event))}
        onPointerMove={(event) => {
          const point = pointAt(event);
          setPointed(point);
          if (event.buttons === 1) choose(point);
        }}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: its points are read by the arrow keys.
        tabIndex={0}
        onKeyDown={(event) => {
          const point = pointByKey(event.key, read, xs.length);
          if (point === undefined) return;
          event.preventDefault();
          setPointed(point);
          choose(point);
        }}
        onBlur={() => setPointed(undefined)}
        onPointerLeave={() => setPointed(undefined)}
      >
        {across.ticks.map((tick) => (
          <g key={tick} className="tick" transform={`translate(${x(tick)} 0)`}>
            <path d={`M0 ${TOP}V${bottom}`} />
            <text y={bottom + 14} textAnchor="middle">
              {formatTick(tick)}
            </text>
          </g>
        ))}
        {up.ticks.map((tick) => (
          <g key={tick} className="tick" transform={`translate(0 ${y(tick)})`}>
            <path d={`M${LEFT} 0H${right}`} />
            <text x={LEFT - 5} y={3.5} textAnchor="end">
              {formatTick(tick)}
            </text>
          </g>
        ))}
        {series.map(({ label, dashed }, k) => (
          <g key={label} className="curve" stroke={colours[k]}>
            <path d={paths[k].line} strokeDasharray={dashed ? "4 4" : undefined} />
            {!dashed && <path d={paths[k].dots} strokeWidth={4} />}
          </g>
        ))}
        {marks(pointed === shown ? undefined : pointed, "mark pointed")}
        {marks(shown, "mark")}
      </svg>
      <ul data-apart={apart}>
        <li>
          {xLabel} <b>{reading(xs)}</b>
        </li>
        {series.map(({ label, values, dashed }, k) => (
          <li key={label}>
            <i style={{ borderColor: colours[k], borderTopStyle: dashed ? "dashed" : "solid" }} />
            {label} <b>{reading(values)}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
