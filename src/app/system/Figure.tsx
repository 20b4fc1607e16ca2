import type { CSSProperties, ReactElement } from "react";
import type { Steps } from "../../../workers/system/protocol.ts";
import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import { distance, type Vec } from "../../model/geometry/vector.ts";

interface FigureProps {
  steps: Steps;
  /** The element that stands out, from 0, and whether those after it are still to come. */
  chosen?: number;
  partial?: boolean;
  /** By DOF. */
  displacements?: number[];
  reactions?: number[];
  loaded?: boolean;
  onChoose(element: number): void;
}

const [WIDTH, TALLEST, SHALLOWEST, MARGIN] = [300, 170, 50, 36];

/** The mesh, with the numbers of its nodes and elements. */
export function Figure({
  steps,
  chosen,
  partial,
  displacements,
  reactions,
  loaded,
  onChoose,
}: FigureProps): ReactElement {
  const { nodes, dofs, elements } = steps;
  const box = boxAround(nodes.map(({ at }) => at));
  const [wide, tall] = [0, 1].map((k) => box.max[k] - box.min[k]);
  const zoom = 1 / (Math.max(wide / (WIDTH - 2 * MARGIN), tall / TALLEST) || 1);
  // A slender region is drawn deeper than it is, to leave room for its numbers.
  const isSlender = tall > 0 && tall * zoom < SHALLOWEST && elements.every(({ kind }) => kind === "cell");
  const zoomY = isSlender ? SHALLOWEST / tall : zoom;
  const height = tall * zoomY + 2 * MARGIN;
  const [cx, cy] = boxCenter(box);
  const places = nodes.map(({ at }): Vec => [WIDTH / 2 + (at[0] - cx) * zoom, height / 2 - (at[1] - cy) * zoomY]);
  const closest = Math.min(...places.flatMap((a, i) => places.slice(0, i).map((b) => distance(a, b) || Infinity)));
  const glyph = Math.max(0.65, Math.min(1, closest / 22));
  const motions = nodes.map(() => [0, 0]);
  for (const [dof, { node, name }] of dofs.entries())
    if (name !== "rz") motions[node][name === "ux" ? 0 : 1] = displacements?.[dof] ?? 0;
  const gain = 20 / (Math.max(...motions.flat().map(Math.abs)) || 1);
  const moved = places.map(([x, y], node): Vec => [x + gain * motions[node][0], y - gain * motions[node][1]]);
  const path = ({ outline, kind }: Steps["elements"][0], at: Vec[]): string =>
    `M${outline.map((node) => at[node]).join("L")}${kind === "cell" ? "Z" : outline.length === 1 ? "l-22 22" : ""}`;
  const arrows = (forces: number[], className: string): ReactElement[] =>
    [...dofs.entries()].flatMap(([dof, { node, name }]) => {
      if (forces[dof] === 0) return [];
      const turn = name === "uy" ? -90 : 0;
      const sign = Math.sign(forces[dof]);
      const flip = name === "rz" ? `scale(${sign} 1)` : `scale(${sign})`;
      return (
        <path
          key={dof}
          className={className}
          transform={`translate(${places[node]}) rotate(${turn}) ${flip}`}
          d={name === "rz" ? "M0 15A15 15 0 1 0 0 -15m5 -4l-5 4l5 4" : "M9 0H32m-6 -4l6 4l-6 4"}
        />
      );
    });
  return (
    <svg
      className="system-figure"
      style={{ "--glyph": glyph } as CSSProperties}
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label="The numbered mesh"
    >
      {[...elements.entries()].map(([e, element]) => {
        const ends = element.outline.map((node) => places[node]);
        const [x, y] = [0, 1].map((k) => ends.reduce((sum, end) => sum + end[k], 0) / ends.length);
        const aside = ends.length === 1 ? 24 : 0;
        const state = e === chosen ? "chosen" : partial && e > (chosen ?? 0) ? "later" : "plain";
        return (
          <g
            key={e}
            className="system-element"
            data-kind={element.kind}
            data-state={state}
            onPointerUp={() => onChoose(e)}
          >
            <path d={path(element, places)} />
            {(element.kind === "cell" || aside > 0 || distance(ends[0], ends[1]) > 28 * glyph) && (
              <text x={x - aside} y={y + aside}>
                {e + 1}
              </text>
            )}
          </g>
        );
      })}
      {displacements && <path className="system-moved" d={elements.map((element) => path(element, moved)).join("")} />}
      {loaded &&
        arrows(
          dofs.map(({ load }) => load),
          "system-load",
        )}
      {reactions && arrows(reactions, "system-reaction")}
      {nodes.map(({ label }, node) => (
        <g
          key={label}
          className="system-node"
          transform={`translate(${places[node]})`}
          data-held={dofs.some((dof) => dof.node === node && dof.unknown < 0)}
        >
          <circle r={8 * glyph} />
          <text>{label}</text>
        </g>
      ))}
      {isSlender && (
        <text className="system-remark" x={WIDTH / 2} y={12}>
          Depth exaggerated
        </text>
      )}
    </svg>
  );
}
