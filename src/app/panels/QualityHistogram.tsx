import { X } from "lucide-react";
import type { ReactElement } from "react";
import { formatCount } from "../../model/numbers.ts";
import { useResults } from "../state/results.ts";
import { chooseField } from "../state/view.ts";
import { IconButton } from "../widgets/buttons.tsx";
import { Fact, Section } from "../widgets/fields.tsx";

const [WIDTH, HEIGHT] = [280, 80];

/** How many elements there are of each quality. */
export function QualityHistogram(): ReactElement | null {
  const histogram = useResults(({ shown }) => shown?.histogram);
  if (!histogram) return null;
  const { counts, worst, mean, smallestAngle } = histogram;
  const most = Math.max(...counts);
  const bars = counts
    .map((count, i) => ({ count, from: i / counts.length, to: (i + 1) / counts.length }))
    .filter(({ count }) => count > 0);
  return (
    <Section
      reveal
      title="Element quality"
      action={<IconButton label="Back to the stresses" icon={X} onClick={() => chooseField("mises")} />}
    >
      <svg
        className="histogram"
        viewBox={`-4 -14 ${WIDTH + 8} ${HEIGHT + 32}`}
        role="img"
        aria-label="Histogram of the elements' scaled Jacobians"
      >
        {bars.map(({ count, from, to }) => {
          // One bad element among thousands must still be seen.
          const height = Math.max(2, (HEIGHT * count) / most);
          return (
            <g key={from}>
              <title>{`${formatCount(count)} from ${from} to ${to}`}</title>
              <rect x={from * WIDTH + 1} y={HEIGHT - height} width={(to - from) * WIDTH - 2} height={height} rx={1} />
              {(count === most || from === bars[0].from) && (
                <text x={((from + to) / 2) * WIDTH} y={HEIGHT - height - 4}>
                  {formatCount(count)}
                </text>
              )}
            </g>
          );
        })}
        <line x2={WIDTH} y1={HEIGHT} y2={HEIGHT} />
        {[0, 0.25, 0.5, 0.75, 1].map((tick) => (
          <text key={tick} x={tick * WIDTH} y={HEIGHT + 14}>
            {tick}
          </text>
        ))}
      </svg>
      <Fact label="Worst">{worst.value.toFixed(3)}</Fact>
      <Fact label="Mean">{mean.toFixed(3)}</Fact>
      <Fact label="Smallest angle">{smallestAngle.toFixed(1)}°</Fact>
      <p className="note">
        The scaled Jacobian: 1 for a square corner or an equilateral triangle, 0 where an element folds.
      </p>
    </Section>
  );
}
