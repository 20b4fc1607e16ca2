import type { CSSProperties, ReactElement } from "react";
import type { Steps } from "../../../workers/system/protocol.ts";
import { isRotation } from "../../model/dofs.ts";
import { boxAround, boxCenter } from "../../model/geometry/box.ts";
import {
  add,
  distance,
  dot,
  norm,
  scale,
  subtract,
  toDegrees,
  type Vec,
  vectorOf,
} from "../../model/geometry/vector.ts";
import { Triad, useTurning } from "../widgets/Turning.tsx";
import { isFacing, screenAxes, type Turn } from "../widgets/turn.ts";

interface FigureProps {
  steps: Steps;
  /** The element that stands out, from 0, and whether those after it are still to come. */
  chosen?: number;
  partial?: boolean;
  /** By DOF. */
  displacements?: number[];
  reactions?: number[];
  loaded?: boolean;
  /** How a model in three dimensions is seen. */
  turn: Turn;
  onTurn(turn: Turn): void;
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
  turn,
  onTurn,
  onChoose,
}: FigureProps): ReactElement {
  const { nodes, dofs, elements } = steps;
  const box = boxAround(nodes.map(({ at }) => at));
  const [centre, inSpace] = [boxCenter(box), box.min.length > 2];
  const turning = useTurning(turn, onTurn);
  const [right, up] = screenAxes(inSpace ? turn : [0, 0]);
  // A solid is given room for its sphere, so that turning never changes its size.
  const across = 2 * Math.max(...nodes.map(({ at }) => distance(at, centre)));
  const [wide, tall] = [0, 1].map((k) => (inSpace ? across : box.max[k] - box.min[k]));
  const zoom = 1 / (Math.max(wide / (WIDTH - 2 * MARGIN), tall / (inSpace ? WIDTH : TALLEST)) || 1);
  // A slender region is drawn deeper than it is, to leave room for its numbers.
  const isSlender = tall > 0 && tall * zoom < SHALLOWEST && elements.every(({ kind }) => kind === "cell");
  const zoomY = isSlender ? SHALLOWEST / tall : zoom;
  const height = tall * zoomY + 2 * MARGIN;
  const seen = (vector: Vec): Vec => [dot(vector, right), -dot(vector, up)];
  const places = nodes
    .map(({ at }) => seen(subtract(at, centre)))
    .map(([x, y]): Vec => [WIDTH / 2 + x * zoom, height / 2 + y * zoomY]);
  const axisOf = (name: string): Vec => vectorOf(3, (k) => Number(name[1] === "xyz"[k]));
  const closest = Math.min(...places.flatMap((a, i) => places.slice(0, i).map((b) => distance(a, b) || Infinity)));
  const glyph = Math.max(0.65, Math.min(1, closest / 22));
  const motions = nodes.map((): Vec => [0, 0]);
  for (const [dof, { node, name }] of dofs.entries())
    if (!isRotation(name)) motions[node] = add(motions[node], scale(axisOf(name), displacements?.[dof] ?? 0));
  const gain = 20 / (Math.max(...motions.flat().map(Math.abs)) || 1);
  const moved = places.map((place, node) => add(place, scale(seen(motions[node]), gain)));
  const path = ({ outlines, kind }: Steps["elements"][0], at: Vec[]): string =>
    outlines
      // Faces that ran opposite ways would cancel in the fill.
      .map((run) => (inSpace && isFacing(at, run) ? run.toReversed() : run))
      .map(
        (run) =>
          `M${run.map((node) => at[node]).join("L")}${kind === "cell" ? "Z" : run.length === 1 ? "l-22 22" : ""}`,
      )
      .join("");
  const arrows = (forces: number[], className: string): ReactElement[] =>
    [...dofs.entries()].flatMap(([dof, { node, name }]) => {
      if (forces[dof] === 0) return [];
      const sign = Math.sign(forces[dof]);
      const way = scale(seen(axisOf(name)), sign);
      const isCurl = name === "rz" && !inSpace;
      // In space a moment is an arrow along its axis, with two heads.
      const arrow = `M9 0H${9 + 23 * norm(way)}m-6 -4l6 4l-6 4${isRotation(name) ? "m-5 -8l6 4l-6 4" : ""}`;
      return (
        <path
          key={dof}
          className={className}
          transform={`translate(${places[node]}) ${isCurl ? `scale(${sign} 1)` : `rotate(${toDegrees(Math.atan2(way[1], way[0]))})`}`}
          d={isCurl ? "M0 15A15 15 0 1 0 0 -15m5 -4l-5 4l5 4" : arrow}
        />
      );
    });
  return (
    <svg
      {...(inSpace && turning)}
      className="system-figure"
      style={{ ...(inSpace && turning.style), "--glyph": glyph } as CSSProperties}
      viewBox={`0 0 ${WIDTH} ${height}`}
      role="img"
      aria-label="The numbered mesh"
    >
      {[...elements.entries()].map(([e, element]) => {
        const ends = [...new Set(element.outlines.flat())].map((node) => places[node]);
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
      {inSpace && <Triad turn={turn} at={[24, height - 22]} size={15} />}
      {isSlender && (
        <text className="system-remark" x={WIDTH / 2} y={12}>
          Depth exaggerated
        </text>
      )}
    </svg>
  );
}
