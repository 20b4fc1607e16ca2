import type { ReactElement } from "react";
import { toScreen, useCamera, visibleBox } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { gridStep } from "../tools/snapping.ts";
import { areaPath } from "./paths.ts";

/** What lies under the picture: the grid, the axis of a body of revolution, and the undeformed parts. */
export function Backdrop(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const spacing = gridStep(view.zoom);
  const { min, max } = visibleBox(view);
  const corner = toScreen([Math.floor(min[0] / spacing) * spacing, Math.ceil(max[1] / spacing) * spacing], view);
  const pitch = spacing * view.zoom;
  const origin = toScreen([0, 0], view);
  const ring = model.physics === "axisymmetric";
  // A shell keeps its regions, and does not use them.
  const areas = model.physics === "shell" ? [] : sketchFor(model).areas;
  return (
    <svg className="layer backdrop" aria-hidden="true" data-camera={[origin.x, origin.y, view.zoom]}>
      <pattern id="grid" x={corner.x - 1} y={corner.y - 1} width={pitch} height={pitch} patternUnits="userSpaceOnUse">
        <circle className="grid-dot" cx={1} cy={1} r={0.9} />
      </pattern>
      <g data-export="no">
        <rect width="100%" height="100%" fill="url(#grid)" />
        <path className="origin" d={`M${origin.x} 0V${view.height}M0 ${origin.y}H${view.width}`} />
      </g>
      {ring && <path className="axis" d={`M${origin.x} 0V${view.height}`} />}
      {ring && (
        <text className="caption" x={origin.x + 8} y={view.height - 84}>
          axis
        </text>
      )}
      {[...areas].map(([name, loops]) => (
        <path key={name} className="ghost" d={areaPath(loops, view)} />
      ))}
    </svg>
  );
}
