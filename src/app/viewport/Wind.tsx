import type { ReactElement } from "react";
import { distance, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { useResults } from "../state/results.ts";
import type { Screen } from "../state/screen.ts";

/** Arrows in the air ahead of a wing. Unless it is told where things are, it is in the plane view. */
export default function Wind({ place = toScreen }: { place?(at: Vec): Screen }): ReactElement | null {
  useCamera();
  const wind = useResults(({ shown }) => shown?.run?.wind);
  if (!wind) return null;
  const { at: places, direction } = wind;
  const size = distance(places[0], places[1]);
  const arrows = places.map((at) => [0.55, 0.15].map((share) => place(subtract(at, scale(direction, share * size)))));
  const paths = arrows.map(([tail, head]) => {
    const angle = Math.atan2(tail.y - head.y, tail.x - head.x);
    const [left, right] = [0.4, -0.4].map(
      (turn) => `${head.x + 9 * Math.cos(angle + turn)} ${head.y + 9 * Math.sin(angle + turn)}`,
    );
    return `M${tail.x} ${tail.y}L${head.x} ${head.y}M${left}L${head.x} ${head.y}L${right}`;
  });
  const [, [tail, head]] = arrows;
  return (
    <g className="wind">
      <path d={paths.join("")} />
      <text x={tail.x + 0.25 * (tail.x - head.x)} y={tail.y + 0.25 * (tail.y - head.y) + 4} textAnchor="middle">
        Air
      </text>
    </g>
  );
}
