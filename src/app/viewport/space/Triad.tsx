import type { ReactElement } from "react";
import { isNarrow } from "../../state/camera.ts";
import type { Eye } from "../../state/orbit.ts";

const LENGTH = 30;

/** Which way the axes point. */
export function Triad({ eye }: { eye: Eye }): ReactElement {
  const { right, up, toward, width, height } = eye;
  const [x, y] = isNarrow(eye) ? [width - 46, 164] : [width - 62, height - 62];
  return (
    <g className="triad" transform={`translate(${x} ${y})`}>
      {[0, 1, 2]
        .sort((a, b) => toward[a] - toward[b])
        .map((k) => (
          <g key={k} className={"xyz"[k]} opacity={toward[k] < -0.1 ? 0.6 : 1}>
            <path d={`M0 0L${LENGTH * right[k]} ${-LENGTH * up[k]}`} />
            <text className="tag" x={(LENGTH + 9) * right[k]} y={-(LENGTH + 9) * up[k]}>
              {"xyz"[k]}
            </text>
          </g>
        ))}
    </g>
  );
}
