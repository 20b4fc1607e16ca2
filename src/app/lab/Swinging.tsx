import { type ReactElement, useEffect, useMemo, useState } from "react";
import type { Geometry, Mode } from "../../../workers/lab/protocol.ts";
import { add, scale, type Vec } from "../../model/geometry/vector.ts";
import { type Frame, largest, moved, outlinePath } from "./drawing.ts";
import { Body, GaussMarks } from "./marks.tsx";

/** In milliseconds. */
const PERIOD = 2600;
/** The greatest movement, as a share of the element's extent. */
export const AMPLITUDE = 0.13;

/** From -1 to 1 and back, lingering at each end; 1 when it is still. */
function useSwing(playing: boolean): number {
  const [time, setTime] = useState(PERIOD / 4);
  useEffect(() => {
    if (!playing) return undefined;
    let frame = requestAnimationFrame(function tick(now) {
      setTime(now);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
  return playing ? Math.sin((Math.PI / 2) * Math.sin((2 * Math.PI * time) / PERIOD)) : 1;
}

/** How far a mode is drawn to move: less for a slender element, which would turn inside out. */
export function amplitudeOf({ fields }: Mode, { corners, isSurface }: Geometry, frame: Frame): number {
  const strain = corners === 2 || isSurface ? 0 : largest(fields.map(largest));
  return Math.min(AMPLITUDE * frame.extent, 0.8 / strain);
}

/** The normals at the nodes of a plate. Where they turn about themselves, a flag shows it. */
function Normals({ nodes, turns, frame }: { nodes: Vec[]; turns: Vec[]; frame: Frame }): ReactElement {
  const half = 0.14 * frame.extent;
  const drills = turns.some(([, , z = 0]) => Math.abs(z) > 1e-9);
  const paths = nodes.map((node, a) => {
    const [x, y, z = 0] = turns[a];
    const arm = scale([y, -x, 1], half);
    const flag = drills ? [add(add(node, arm), scale([Math.cos(z), Math.sin(z), 0], 0.7 * half))] : [];
    return `M${[add(node, scale(arm, -1)), add(node, arm), ...flag].map((place) => frame.toScreen(place).join(" ")).join("L")}`;
  });
  return <path className="lab-normals" d={paths.join("")} />;
}

interface SwingingProps {
  geometry: Geometry;
  mode: Mode;
  frame: Frame;
  amplitude: number;
  playing: boolean;
  detailed?: boolean;
}

/** A mode in motion, over the outline of the element at rest. */
export function Swinging({
  geometry,
  mode: { motion, turns },
  frame,
  amplitude,
  playing,
  detailed,
}: SwingingProps): ReactElement {
  const factor = useSwing(playing) * amplitude;
  const now = (places: Vec[], moves: Vec[]): Vec[] => moved(places, moves, factor).map(frame.toScreen);
  // A small picture of a solid needs only its edges, and there may be sixty such pictures.
  const screen: Vec[] = detailed || !geometry.faces ? now(geometry.places, motion.samples) : [];
  for (const { outline } of (!detailed && geometry.faces) || [])
    for (const k of outline) screen[k] = frame.toScreen(add(geometry.places[k], scale(motion.samples[k], factor)));
  const atRest = useMemo(() => outlinePath(geometry, geometry.places.map(frame.toScreen)), [geometry, frame]);
  return (
    <g>
      {detailed ? (
        <Body lattice={geometry} screen={screen} />
      ) : (
        <path className="lab-outline filled" d={outlinePath(geometry, screen)} />
      )}
      {turns && (
        <Normals
          nodes={moved(geometry.nodes, motion.nodes, factor)}
          turns={turns.map((turn) => scale(turn, factor))}
          frame={frame}
        />
      )}
      {(detailed || !geometry.faces) && <path className="lab-ghost" d={atRest} />}
      {detailed && (
        <GaussMarks
          screen={now(
            geometry.points.map(({ at }) => at),
            motion.points,
          )}
          size={geometry.points.length > 16 ? 4 : 7}
        />
      )}
      {detailed &&
        [...now(geometry.nodes, motion.nodes).entries()].map(([a, [x, y]]) => (
          <circle key={a} className="lab-dot" cx={x} cy={y} r={3.5} />
        ))}
    </g>
  );
}
