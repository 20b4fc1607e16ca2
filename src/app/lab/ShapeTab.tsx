import { type ReactElement, useState } from "react";
import type { Geometry } from "../../../workers/lab/protocol.ts";
import { rotate, toRadians, type Vec } from "../../model/geometry/vector.ts";
import { Segments } from "../widgets/buttons.tsx";
import { Board, type TabProps } from "./Board.tsx";
import { frameOf, largest, linesPath, outlinePath, pathThrough, SIDE, short, tintsOf } from "./drawing.ts";
import { Body } from "./marks.tsx";
import { placeIn } from "./picks.ts";
import { Slices } from "./Slices.tsx";

const HEIGHT = 130;

function Surface({
  geometry,
  values,
  colours,
  turn,
}: {
  geometry: Geometry;
  values: number[];
  colours: string[];
  turn: number;
}): ReactElement {
  const frame = frameOf(geometry.places, 0.62);
  // The peak starts at the back, where it hides nothing.
  const [px, py] = frame.toScreen(geometry.places[values.indexOf(Math.max(...values))]).map((part) => part - SIDE / 2);
  const start = geometry.corners === 2 || Math.hypot(px, py) < 1 ? toRadians(15) : toRadians(-115) - Math.atan2(py, px);
  const onFloor = (place: Vec): Vec => {
    const [x, y] = frame.toScreen(place);
    const [across, depth] = rotate([x - SIDE / 2, y - SIDE / 2], start + toRadians(turn));
    return [SIDE / 2 + across, 0.64 * SIDE + 0.45 * depth];
  };
  const rise = HEIGHT / (largest(values) || 1);
  const floor = geometry.places.map(onFloor);
  const raised = floor.map(([x, y], k): Vec => [x, y - rise * values[k]]);
  const depth = (facet: number[]): number => facet.reduce((total, k) => total + floor[k][1], 0) / facet.length;
  const sampleAt = ([r, s]: Vec): number => geometry.natural.findIndex((xi) => Math.hypot(xi[0] - r, xi[1] - s) < 1e-9);
  return (
    <svg
      className="lab-picture"
      viewBox={`0 0 ${SIDE} ${SIDE}`}
      role="img"
      aria-label="The shape function as a surface"
    >
      <path className="lab-ghost" d={outlinePath(geometry, floor)} />
      <g opacity={0.9}>
        {[...geometry.facets.entries()]
          .sort(([, a], [, b]) => depth(a) - depth(b))
          .map(([k, facet]) => (
            <path key={k} d={`${pathThrough(raised, facet)}Z`} style={{ fill: colours[k], stroke: colours[k] }} />
          ))}
      </g>
      <path className="lab-lines" d={linesPath(geometry, raised)} />
      <path className="lab-outline" d={outlinePath(geometry, raised)} />
      {[...geometry.naturalNodes.map(sampleAt).entries()].map(
        ([a, k]) =>
          k >= 0 && (
            <g key={a} className="lab-post">
              <path className="lab-ghost" d={`M${floor[k].join(" ")}V${raised[k][1]}`} />
              <circle cx={raised[k][0]} cy={raised[k][1]} r={3.5} />
              <text x={floor[k][0]} y={floor[k][1] + 17}>
                {a + 1}
              </text>
              {Math.abs(values[k]) > 1e-9 && (
                <text x={raised[k][0]} y={raised[k][1] - 9}>{`N = ${short(values[k])}`}</text>
              )}
            </g>
          ),
      )}
    </svg>
  );
}

export function ShapeTab({ report, setting, change }: TabProps): ReactElement {
  const { geometry } = report;
  const [turn, setTurn] = useState(0);
  // A solid's first node starts out of sight, and its last corner but one in front.
  const chosen = placeIn(geometry.shapes, setting.node) ?? (geometry.faces ? geometry.corners - 2 : 0);
  const { name, node, values, story: told } = geometry.shapes[chosen];
  const most = largest(values);
  const colours = tintsOf(geometry, values, most);
  const least = Math.min(...values, ...(geometry.slices ?? []).flatMap((slice) => slice.values[chosen]));
  const story =
    node === undefined
      ? "is an internal mode: 0 at every corner, and shared with no neighbour."
      : name.includes("θ")
        ? `has a slope of 1 at node ${node + 1}, and is 0 at every node.`
        : `is 1 at node ${node + 1} and 0 at every other node.`;
  return (
    <>
      <Segments
        label="Shape function"
        value={String(chosen + 1)}
        options={geometry.shapes.map((shape, k) => [String(k + 1), shape.name])}
        onChange={(value) => change({ node: value })}
      />
      <p className="lab-story">
        <b>{name}</b> {told ?? story} {least < -1e-9 && `It dips below zero, in blue, to about ${short(least, 2)}.`}
      </p>
      <div className="lab-columns">
        <Board report={report} setting={setting} change={change} label="The shape function on the element">
          {(frame) => <Body lattice={geometry} screen={geometry.places.map(frame.toScreen)} colours={colours} />}
        </Board>
        {geometry.slices ? (
          <Slices geometry={geometry} shape={chosen} most={most} />
        ) : (
          <div className="lab-stack">
            <Surface geometry={geometry} values={values} colours={colours} turn={turn} />
            <label className="lab-control">
              Turn
              <input
                type="range"
                min={-180}
                max={180}
                value={turn}
                onChange={({ target }) => setTurn(target.valueAsNumber)}
              />
            </label>
          </div>
        )}
      </div>
    </>
  );
}
