import { type ReactElement, useMemo } from "react";
import { CATALOGUE, cornerCount } from "../../model/catalogue/catalogue.ts";
import { LIMITS } from "../../model/limits.ts";
import { toScreen, useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { chainPath, polylinePath } from "./paths.ts";

/** The undeformed nodes and cell sides of an explicit mesh, which are what is dragged. */
export function ExplicitMesh(): ReactElement | null {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const { points } = sketchFor(model);
  const { elements } = model;
  const rings = useMemo(
    () =>
      Object.values(elements ?? {}).flatMap(({ element, cells }) => {
        const [corners, between] = [cornerCount(element), CATALOGUE[element].order - 1];
        const ringOf = (cell: number[]): number[] => [
          ...cell
            .slice(0, corners)
            .flatMap((node, side) => [node, ...cell.slice(corners + side * between, corners + (side + 1) * between)]),
          cell[0],
        ];
        return Object.values(cells).map(ringOf);
      }),
    [elements],
  );
  if (!model.nodes || points.size > LIMITS.editableNodes) return null;
  const places = new Map([...points].map(([number, at]) => [Number(number), toScreen(at, view)]));
  const dots = polylinePath([...places.values()].map((at) => [at, at]));
  return (
    <g>
      <path
        className="cells"
        d={polylinePath(
          rings.map((ring) => ring.flatMap((node) => places.get(node) ?? [])).filter((ring) => ring.length > 1),
        )}
      />
      <path className="nodes" d={dots} />
      <path className="nodes core" d={dots} />
    </g>
  );
}

/** Where the model asks for a finer mesh. */
export function Refinements(): ReactElement {
  const view = useCamera();
  const model = useDocument((state) => state.model);
  const { points, curves } = sketchFor(model);
  return (
    <g>
      {[...new Set(model.mesh?.refine?.flatMap(({ on }) => on))].map((name) => {
        const [point, curve] = [points.get(name), curves.get(name)];
        if (curve) return <path key={name} className="refinement" d={chainPath([curve], view)} />;
        return (
          point && (
            <circle
              key={name}
              className="refinement"
              cx={toScreen(point, view).x}
              cy={toScreen(point, view).y}
              r={10}
            />
          )
        );
      })}
    </g>
  );
}
