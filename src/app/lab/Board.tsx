import { type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode, useState } from "react";
import type { Geometry, LabReport } from "../../../workers/lab/protocol.ts";
import type { Setting } from "../../formats/setting.ts";
import { add, scale, type Vec, vectorOf } from "../../model/geometry/vector.ts";
import { formatPoint, roundStep, roundTo, tidy } from "../../model/numbers.ts";
import { Triad, useTurning } from "../widgets/Turning.tsx";
import { isFacing, turnIn } from "../widgets/turn.ts";
import { type Frame, frameOf, SIDE, tiltedFrame } from "./drawing.ts";

export interface TabProps {
  report: LabReport;
  setting: Setting;
  change(setting: Setting): void;
}

const ARROWS: Record<string, Vec | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
  PageUp: [0, 0, 1],
  PageDown: [0, 0, -1],
};

export const nodesText = (nodes: Vec[]): string =>
  nodes
    .flat()
    .map((value) => tidy(value, 10))
    .join(" ");

/** Straight sides stay straight when a corner moves, and a rectangle that must be one stays one. */
function withNodeAt({ nodes, corners, straight }: Geometry, node: number, to: Vec, rectangular: boolean): Vec[] {
  const follow = (place: Vec, k: number): number => (place[k] === nodes[node][k] ? to[k] : place[k]);
  return (straight && node < corners ? nodes.slice(0, corners) : nodes).map((place, a) =>
    a === node ? to : rectangular ? [follow(place, 0), follow(place, 1)] : place,
  );
}

interface BoardProps extends TabProps {
  label: string;
  /** A plate is then seen from aside, to show what happens out of its plane. */
  tilts?: boolean;
  children(frame: Frame): ReactNode;
}

/** A picture of the element whose nodes can be dragged, or moved by the arrow keys. A solid turns too. */
export function Board({
  report: { geometry, choices },
  setting,
  change,
  label,
  tilts,
  children,
}: BoardProps): ReactElement {
  // The frame holds still during a drag, so that the node stays under the pointer.
  const [drag, setDrag] = useState<{ frame: Frame; start: Geometry }>();
  const turn = turnIn(setting.turn);
  const turning = useTurning(turn, (next) => change({ turn: next.join(" ") }));
  const isTilted = tilts && geometry.isSurface;
  const frame = drag?.frame ?? (isTilted ? tiltedFrame : frameOf)(geometry.places, 0.64, turn);
  const step = roundStep(frame.extent / 50);
  const put = (node: number, place: Vec): void => {
    const to = vectorOf(geometry.nodes[node].length, (k) => roundTo(place[k], step));
    change({
      nodes: nodesText(
        withNodeAt(drag?.start ?? geometry, node, to, ["QLC3", "BFS", "BFSp"].includes(choices.element)),
      ),
    });
  };
  const follow = (node: number, event: PointerEvent<SVGGElement>): void => {
    const matrix = event.currentTarget.ownerSVGElement?.getScreenCTM();
    if (!drag || !matrix) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
    put(node, frame.toPlace([Math.min(SIDE, Math.max(0, x)), Math.min(SIDE, Math.max(0, y))], drag.start.nodes[node]));
  };
  const nudge = (node: number, event: KeyboardEvent): void => {
    const direction = ARROWS[event.key];
    if (!direction || direction.length > geometry.nodes[node].length) return;
    event.preventDefault();
    event.stopPropagation();
    put(node, add(geometry.nodes[node], scale(direction, 2 * step)));
  };
  const movable = geometry.corners === 2 ? geometry.nodes.slice(0, 2) : geometry.nodes;
  const screen = geometry.places.map(frame.toScreen);
  const inFront = geometry.faces?.flatMap(({ outline, nodes }) => (isFacing(screen, outline) ? nodes : []));
  const isBehind = (node: number): boolean => inFront?.includes(node) === false;
  return (
    <svg
      className="lab-picture lab-board"
      viewBox={`0 0 ${SIDE} ${SIDE}`}
      aria-label={label}
      {...((inFront || isTilted) && turning)}
    >
      {children(frame)}
      {inFront && <Triad turn={turn} at={[36, SIDE - 32]} size={21} />}
      {[...movable.entries()].map(([a, node]) => (
        // biome-ignore lint/a11y/useSemanticElements: SVG has no button.
        <g
          key={a}
          className="lab-node"
          data-behind={isBehind(a)}
          role="button"
          tabIndex={0}
          aria-label={`Node ${a + 1}`}
          transform={`translate(${frame.toScreen(node).join(" ")})`}
          onPointerDown={(event) => {
            event.stopPropagation();
            event.currentTarget.setPointerCapture(event.pointerId);
            setDrag({ frame, start: geometry });
          }}
          onPointerMove={(event) => follow(a, event)}
          onLostPointerCapture={() => setDrag(undefined)}
          onKeyDown={(event) => nudge(a, event)}
        >
          <title>{`${formatPoint(node)}. Drag it, or use the arrow keys${inFront ? ", Page Up and Page Down" : ""}.`}</title>
          <circle className="reach" r={inFront ? 13 : 20} />
          <circle r={9} />
          <text y={3.8}>{a + 1}</text>
        </g>
      ))}
    </svg>
  );
}
