import type { ReactElement } from "react";
import type { Vec } from "../../model/geometry/vector.ts";
import { Triad } from "../widgets/Turning.tsx";
import { turnIn } from "../widgets/turn.ts";
import { Board, type TabProps } from "./Board.tsx";
import { frameOf, largest, SIDE, short, tint } from "./drawing.ts";
import { MatrixTable } from "./MatrixTable.tsx";
import { Body, GaussMarks, TyingMarks } from "./marks.tsx";

export function MappingTab({ report, setting, change }: TabProps): ReactElement {
  const { geometry } = report;
  const { points, detJRange } = geometry;
  const [least, greatest] = detJRange;
  const most = largest(detJRange);
  const colours = geometry.detJ.map((detJ) => (detJ <= 0 ? "var(--danger)" : tint(-detJ / most, 55)));
  const flat = (xi: Vec): Vec => (geometry.corners === 2 ? [xi[0], xi[1] / 5] : xi);
  const [turn, isSolid] = [turnIn(setting.turn), geometry.faces !== undefined];
  const reference = frameOf(geometry.natural.map(flat), 0.64, turn);
  const toReference = (xi: Vec): Vec => reference.toScreen(flat(xi));
  const isFolded = least < -1e-9 * most;
  const story = isFolded
    ? "Where it is negative, in red, the mapping folds over: two places of the reference cell land on one."
    : least <= 1e-9 * most
      ? "Where it is zero the mapping has no inverse, and the strains have no bound."
      : "It is how much the mapping magnifies the reference cell. Drag a node inward to make it negative.";
  const table = {
    name: "Gauss points",
    caption: `Σ w det J = ${short(points.reduce((total, { weight, detJ }) => total + weight * detJ, 0))}`,
    rows: points.map((_, q) => String(q + 1)),
    columns: ["ξ", "η", ...(isSolid ? ["ζ"] : []), "w", "det J"],
    values: points.map(({ natural, weight, detJ }) => [...natural, weight, detJ]),
  };
  // The two rules of a selective beam each add up to its length.
  if (geometry.corners === 2) table.caption = "";
  return (
    <>
      <p className="lab-story" data-folded={isFolded}>
        <b>
          {greatest - least < 1e-9 * most
            ? `det J is ${short(least)} everywhere.`
            : `det J runs from ${short(least)} to ${short(greatest)}.`}
        </b>{" "}
        {story} {geometry.tying && `○: ${geometry.tying.caption}.`}
      </p>
      <div className="lab-columns three">
        <svg className="lab-picture" viewBox={`0 0 ${SIDE} ${SIDE}`} role="img" aria-label="The reference cell">
          <text className="lab-title" x={14} y={26}>
            Reference cell{!isSolid && ": ξ →, η ↑"}
          </text>
          {isSolid && <Triad turn={turn} at={[36, SIDE - 32]} size={21} names="ξηζ" />}
          <Body lattice={geometry} screen={geometry.natural.map(toReference)} colours={colours} />
          <GaussMarks
            screen={points.map(({ natural }) => toReference(natural))}
            labels={points.length > 16 ? undefined : table.rows}
          />
          {[...geometry.naturalNodes.map(toReference).entries()].map(([a, [x, y]]) => (
            <g key={a} className="lab-node still" transform={`translate(${x} ${y})`}>
              <circle r={9} />
              <text y={3.8}>{a + 1}</text>
            </g>
          ))}
        </svg>
        <Board report={report} setting={setting} change={change} label="The element, coloured by det J">
          {(frame) => (
            <>
              <text className="lab-title" x={14} y={26}>
                Element: x = Σ Nᵢ(ξ, η{isSolid && ", ζ"}) xᵢ
              </text>
              <Body lattice={geometry} screen={geometry.places.map(frame.toScreen)} colours={colours} />
              <GaussMarks
                screen={points.map(({ at }) => frame.toScreen(at))}
                labels={points.length > 9 ? undefined : points.map(({ detJ }) => short(detJ, 3))}
              />
              <TyingMarks geometry={geometry} frame={frame} />
            </>
          )}
        </Board>
        <MatrixTable matrix={table} plain />
      </div>
    </>
  );
}
