import { type PointerEvent, type ReactElement, type SVGProps, useRef } from "react";
import { subtract, type Vec } from "../../model/geometry/vector.ts";
import { draggedTurn, screenAxes, type Turn } from "./turn.ts";

/** As drags, in pixels. */
const ARROWS: Record<string, Vec | undefined> = {
  ArrowLeft: [-30, 0],
  ArrowRight: [30, 0],
  ArrowUp: [0, -30],
  ArrowDown: [0, 30],
};

/** The props that let a drag on a picture turn it, or the arrow keys. */
export function useTurning(turn: Turn, onTurn: (turn: Turn) => void): SVGProps<SVGSVGElement> {
  const start = useRef<{ turn: Turn; at: Vec }>(undefined);
  const placeOf = ({ clientX, clientY }: PointerEvent): Vec => [clientX, clientY];
  return {
    style: { cursor: "move", touchAction: "none" },
    tabIndex: 0,
    onKeyDown(event) {
      const drag = ARROWS[event.key];
      if (!drag || event.target !== event.currentTarget) return;
      event.preventDefault();
      onTurn(draggedTurn(turn, drag));
    },
    onPointerDown(event) {
      start.current = { turn, at: placeOf(event) };
    },
    onPointerMove(event) {
      if (event.buttons === 0) start.current = undefined;
      if (!start.current) return;
      const moved = subtract(placeOf(event), start.current.at);
      // A click stays with what is under it.
      if (Math.hypot(...moved) < 3 && !event.currentTarget.hasPointerCapture(event.pointerId)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      onTurn(draggedTurn(start.current.turn, moved));
    },
    onPointerUp() {
      start.current = undefined;
    },
  };
}

/** The three axes, as they lie in a turned picture. */
export function Triad({
  turn,
  at,
  size,
  names = "xyz",
}: {
  turn: Turn;
  at: Vec;
  size: number;
  names?: string;
}): ReactElement {
  const [right, up] = screenAxes(turn);
  return (
    <g transform={`translate(${at.join(" ")})`} fill="var(--muted)" fontSize={0.6 * size} textAnchor="middle">
      {[...names].map((name, k) => (
        <g key={name}>
          <path d={`M0 0L${size * right[k]} ${-size * up[k]}`} stroke="var(--muted)" />
          <text x={1.35 * size * right[k]} y={size * (0.2 - 1.35 * up[k])}>
            {name}
          </text>
        </g>
      ))}
    </g>
  );
}
