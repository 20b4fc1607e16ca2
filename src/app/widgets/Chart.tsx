import { type ReactElement, useEffect, useRef } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber, formatTick } from "../../model/numbers.ts";
import { useChrome } from "../state/chrome.ts";

interface ChartProps {
  xLabel: string;
  xs: number[];
  /** A null leaves a gap. */
  series: { label: string; values: (number | null)[]; dashed?: boolean }[];
  /** Logarithmic axes also mark each point. */
  log?: "x" | "xy";
}

export default function Chart({ xLabel, xs, series, log }: ChartProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const theme = useChrome((state) => state.theme);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the colours are read from the theme's style sheet.
  useEffect(() => {
    const element = host.current;
    if (!element) return undefined;
    const style = getComputedStyle(element);
    const token = (name: string): string => style.getPropertyValue(`--${name}`);
    const font = `11px ${style.fontFamily}`;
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
        const steps = last - first > 2 ? [1] : [1, 3];
        const ticks = Array.from({ length: last - first + 1 }, (_, i) => steps.map((step) => step * 10 ** (first + i)));
        return ticks.flat().filter((tick) => tick >= min * 0.999 && tick <= max * 1.001);
      },
      filter: (_, ticks) => ticks,
    };
    const value = (_: uPlot, number: number | null): string => (number === null ? "–" : formatNumber(number));
    const plot = new uPlot(
      {
        width: element.clientWidth,
        height: 170,
        padding: [8, 10, 0, 0],
        cursor: { y: false, drag: { x: false, y: false } },
        scales: {
          x: { time: false, ...(log && { distr: 3, range: (_, min, max) => [min / 1.5, max * 1.5] }) },
          y: log === "xy" ? { distr: 3 } : {},
        },
        legend: { live: !log, show: !log || series.length > 1 },
        axes: [
          { ...axis, size: 24, ...(log && decades) },
          { ...axis, size: 58, space: 24, ...(log === "xy" && decades) },
        ],
        series: [
          { label: xLabel, value },
          ...series.map(({ label, dashed }) => ({
            label,
            value,
            stroke: token(dashed ? "muted" : "accent"),
            width: dashed ? 1.25 : 2,
            dash: dashed ? [5, 4] : [],
            points: { show: Boolean(log) && !dashed, size: 7, fill: token("accent") },
          })),
        ],
      },
      [xs, ...series.map(({ values }) => values)],
      element,
    );
    return () => plot.destroy();
  }, [xLabel, xs, series, log, theme]);
  return <div ref={host} className="chart" />;
}
