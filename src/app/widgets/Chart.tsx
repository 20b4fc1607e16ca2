import { type ReactElement, useEffect, useRef } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { formatNumber, formatTick } from "../../model/numbers.ts";
import { useChrome } from "../state/chrome.ts";

interface ChartProps {
  xLabel: string;
  xs: number[];
  /** A null leaves a gap. */
  series: { label: string; values: (number | null)[] }[];
}

export default function Chart({ xLabel, xs, series }: ChartProps): ReactElement {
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
      values: (_, ticks) => ticks.map(formatTick),
    };
    const value = (_: uPlot, number: number | null): string => (number === null ? "–" : formatNumber(number));
    const plot = new uPlot(
      {
        width: element.clientWidth,
        height: 170,
        padding: [8, 10, 0, 0],
        cursor: { y: false, drag: { x: false, y: false } },
        scales: { x: { time: false } },
        axes: [
          { ...axis, size: 24 },
          { ...axis, size: 52, space: 24 },
        ],
        series: [
          { label: xLabel, value },
          ...series.map(({ label }) => ({ label, value, stroke: token("accent"), width: 2, points: { show: false } })),
        ],
      },
      [xs, ...series.map(({ values }) => values)],
      element,
    );
    return () => plot.destroy();
  }, [xLabel, xs, series, theme]);
  return <div ref={host} className="chart" />;
}
