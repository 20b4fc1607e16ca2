import { type ReactElement, useEffect, useRef } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber, formatTick } from "../../model/numbers.ts";
import { useChrome } from "../state/chrome.ts";
import { pointByKey } from "./plot-keys.ts";
import { SERIES_COLOURS } from "./series-colours.ts";

interface ChartProps {
  xLabel: string;
  xs: number[];
  /** A null leaves a gap. */
  series: { label: string; values: (number | null)[]; dashed?: boolean }[];
  /** Logarithmic axes. A logarithmic x axis also marks each point. */
  log?: "x" | "y" | "xy";
  /** Of the plot without its legend, in pixels. */
  height?: number;
  /** Marks each point, whatever the axes. */
  marked?: boolean;
  /** A null leaves no gap, so that each series can have xs of its own. */
  joined?: boolean;
}

export default function Chart({ xLabel, xs, series, log, height = 170, marked, joined }: ChartProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const theme = useChrome((state) => state.theme);
  useEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const style = getComputedStyle(element);
    const token = (name: string): string => style.getPropertyValue(`--${name}`);
    const isLarge = height > 250;
    const font = `${isLarge ? 13 : 11}px ${style.fontFamily}`;
    const axis: uPlot.Axis = {
      font,
      stroke: token("muted"),
      grid: { stroke: token("line"), width: 1 },
      ticks: { show: false },
      values: (_, ticks) => ticks.map((tick) => (tick === null ? "" : formatTick(tick))),
    };
    const decades: uPlot.Axis = {
      splits: (_plot, _axis, min, max) => {
        const [first, last] = [min, max].map((end) => Math.floor(Math.log10(end)));
        const steps = last - first > (isLarge ? 3 : 2) ? [1] : isLarge ? [1, 2, 5] : [1, 3];
        const ticks = Array.from({ length: last - first + 1 }, (_, i) => steps.map((step) => step * 10 ** (first + i)));
        return ticks.flat().filter((tick) => tick >= min * 0.999 && tick <= max * 1.001);
      },
      filter: (_, ticks) => ticks,
    };
    const value = (_: uPlot, number: number | null): string => (number === null ? "" : formatNumber(number));
    const [logX, logY] = [log === "x" || log === "xy", log === "y" || log === "xy"];
    const solid = series.filter(({ dashed }) => !dashed);
    const palette = SERIES_COLOURS[theme];
    const plot = new uPlot(
      {
        width: element.clientWidth,
        height,
        padding: [8, 10, 0, 0],
        cursor: { y: false, drag: { x: false, y: false } },
        scales: {
          x: { time: false, ...(logX && { distr: 3, range: (_, min, max) => [min / 1.5, max * 1.5] }) },
          y: logY ? { distr: 3 } : {},
        },
        legend: { live: !logX, show: !logX || series.length > 1 },
        axes: [
          { ...axis, size: isLarge ? 28 : 24, ...(logX && decades) },
          { ...axis, size: isLarge ? 66 : 58, space: isLarge ? 40 : 24, ...(logY && decades) },
        ],
        series: [
          { label: xLabel, value },
          ...series.map((line) => {
            const { label, dashed } = line;
            const stroke = dashed ? token("muted") : palette[solid.indexOf(line) % palette.length];
            return {
              label,
              value,
              stroke,
              spanGaps: joined,
              // Rounded to whole pixels, a smooth curve would wobble.
              pxAlign: false,
              width: dashed ? 1.25 : 2,
              dash: dashed ? [5, 4] : [],
              points: { show: (logX || Boolean(marked)) && !dashed, size: 7, fill: stroke },
            };
          }),
        ],
      },
      [xs, ...series.map(({ values }) => values)],
      element,
    );
    Object.assign(plot.over, {
      tabIndex: 0,
      role: "img",
      ariaLabel: `${solid.map(({ label }) => label).join(", ")} against ${xLabel}`,
    });
    plot.over.addEventListener("keydown", (event) => {
      const point = pointByKey(event.key, plot.cursor.idx ?? undefined, xs.length);
      if (point === undefined) return;
      event.preventDefault();
      plot.setCursor({ left: plot.valToPos(xs[point], "x"), top: 0 });
    });
    return () => plot.destroy();
  }, [xLabel, xs, series, log, height, marked, joined, theme]);
  return <div ref={host} className="chart" />;
}
