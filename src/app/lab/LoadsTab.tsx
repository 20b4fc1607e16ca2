import type { ReactElement } from "react";
import type { Geometry, LoadCase } from "../../../workers/lab/protocol.ts";
import { add, dot, norm, scale, subtract, type Vec } from "../../model/geometry/vector.ts";
import { Segments } from "../widgets/buttons.tsx";
import { Board, type TabProps } from "./Board.tsx";
import { type Frame, fraction, largest, short } from "./drawing.ts";
import { MatrixTable } from "./MatrixTable.tsx";
import { Arrow, Body } from "./marks.tsx";

const totalOf = ({ forces }: LoadCase): Vec => forces.reduce(add, [0, 0]);
const sharesOf = (load: LoadCase): number[] =>
  load.forces.map((force) => dot(force, totalOf(load)) / norm(totalOf(load)) ** 2);

function Forces({ load, geometry, frame }: { load: LoadCase; geometry: Geometry; frame: Frame }): ReactElement {
  const most = largest(load.forces.map(norm));
  const shares = sharesOf(load);
  const [origin] = geometry.nodes;
  const toScreen = (force: Vec): Vec => subtract(frame.toScreen(add(origin, force)), frame.toScreen(origin));
  // However it is turned, the level axes share one unit of length across the picture.
  const zoom = Math.hypot(toScreen([1, 0, 0])[0], toScreen([0, 1, 0])[0], toScreen([0, 0, 1])[0]);
  const onScreen = (force: Vec, length: number): Vec => scale(toScreen(force), length / zoom);
  return (
    <g>
      {[...load.applied.entries()].map(([k, { at, force }]) => (
        <Arrow
          key={k}
          className="lab-applied"
          from={add(frame.toScreen(at), onScreen(force, -22))}
          to={frame.toScreen(at)}
        />
      ))}
      {[...load.forces.entries()].map(([a, force]) => {
        if (norm(force) < 1e-9 * most) return null;
        const [node, direction] = [frame.toScreen(geometry.nodes[a]), onScreen(force, 1 / norm(force))];
        const tip = add(node, scale(direction, 9 + (42 * norm(force)) / most));
        return (
          <g key={a} className="lab-force">
            <Arrow className="lab-nodal" from={add(node, scale(direction, 9))} to={tip} />
            <text x={tip[0] + 9} y={tip[1] + (direction[1] < 0 ? -2 : 8)}>
              {fraction(shares[a])}
            </text>
          </g>
        );
      })}
    </g>
  );
}

export function LoadsTab({ report, setting, change }: TabProps): ReactElement {
  const { geometry } = report;
  const loads = report.mechanics?.loads ?? [];
  const load = loads.find(({ key }) => key === setting.load) ?? loads.at(0);
  return (
    <div className="lab-columns">
      <Board report={report} setting={setting} change={change} label="The load, and each node's share of it" tilts>
        {(frame) => (
          <>
            <Body lattice={geometry} screen={geometry.places.map(frame.toScreen)} />
            {load && <Forces load={load} geometry={geometry} frame={frame} />}
          </>
        )}
      </Board>
      {load && (
        <div className="lab-stack">
          <Segments
            label="Load"
            value={load.key}
            options={loads.map(({ key, name }) => [key, name])}
            onChange={(key) => change({ load: key })}
          />
          <p className="lab-story">
            {load.caption} The nodal forces do the same work as the load in every motion of the element. Each is marked
            with its share of the total, {short(norm(totalOf(load)))}.{" "}
            {sharesOf(load).some((share) => share < -1e-9) && (
              <b>Some point against the load, because their shape functions are negative where it acts.</b>
            )}
          </p>
          <MatrixTable matrix={load.table} />
        </div>
      )}
    </div>
  );
}
