import type { ReactElement } from "react";
import type { Lattice } from "../../../workers/lab/protocol.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { linesPath, outlinePath, pathThrough } from "./drawing.ts";

interface BodyProps {
  lattice: Lattice;
  screen: Vec[];
  /** One for each facet. */
  colours?: string[];
}

/** The element, with its lines of constant ξ and η. */
export function Body({ lattice, screen, colours }: BodyProps): ReactElement {
  const byColour = new Map<string, string>();
  for (const [k, colour] of colours?.entries() ?? [])
    byColour.set(colour, `${byColour.get(colour) ?? ""}${pathThrough(screen, lattice.facets[k])}Z`);
  return (
    <g>
      {[...byColour].map(([colour, d]) => (
        <path key={colour} d={d} style={{ fill: colour, stroke: colour }} />
      ))}
      <path className={colours ? "lab-outline" : "lab-outline filled"} d={outlinePath(lattice, screen)} />
      <path className="lab-lines" d={linesPath(lattice, screen)} />
    </g>
  );
}

interface GaussProps {
  screen: Vec[];
  /** A point whose label is null is left out. */
  labels?: (string | null)[];
  chosen?: number;
  size?: number;
}

export function GaussMarks({ screen, labels, chosen, size = 6 }: GaussProps): ReactElement {
  // Labels face away from the middle, so that those of a slender element do not cover its points.
  const middle = screen.reduce((total, [, y]) => total + y, 0) / screen.length;
  return (
    <g className="lab-gauss" style={{ fontSize: 2.6 * size }}>
      {[...screen.entries()].map(
        ([q, [x, y]]) =>
          labels?.[q] !== null && (
            <g key={q} transform={`translate(${x} ${y})`}>
              {q === chosen && <circle r={2 * size} />}
              <path d={`M${-size} ${-size}L${size} ${size}M${-size} ${size}L${size} ${-size}`} transform="scale(0.8)" />
              <text y={(y < middle - size ? -1.6 : 3.5) * size}>{labels?.[q]}</text>
            </g>
          ),
      )}
    </g>
  );
}

export function Arrow({ from, to, className }: { from: Vec; to: Vec; className: string }): ReactElement | null {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (!(length > 1)) return null;
  const angle = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
  const head = Math.min(8, length);
  return (
    <path
      className={className}
      transform={`translate(${to[0]} ${to[1]}) rotate(${angle})`}
      d={`M${-length} 0H0M${-head} ${-head / 2}L0 0L${-head} ${head / 2}`}
    />
  );
}
