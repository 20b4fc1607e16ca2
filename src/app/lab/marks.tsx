import type { ReactElement } from "react";
import type { Geometry, Lattice } from "../../../workers/lab/protocol.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { isFacing } from "../widgets/turn.ts";
import { type Frame, linesPath, outlinePath, pathThrough } from "./drawing.ts";

interface BodyProps {
  lattice: Lattice;
  screen: Vec[];
  /** One for each facet. */
  colours?: string[];
}

/** What is seen of a solid: the facets that face the eye, and the lines on them. */
function seenOf(
  { facets, lines, faces = [] }: Lattice,
  screen: Vec[],
): { facing: boolean[]; lines: string; edges: string } {
  const facing = facets.map((facet) => isFacing(screen, facet));
  const seen = new Set(facets.flatMap((facet, k) => (facing[k] ? facet : [])));
  const path = (line: number[]): string =>
    line
      .map((k, i) => (i > 0 && seen.has(k) && seen.has(line[i - 1]) ? pathThrough(screen, [line[i - 1], k]) : ""))
      .join("");
  return {
    facing,
    lines: lines.map(path).join(""),
    edges: faces.map(({ outline }) => path([...outline, outline[0]])).join(""),
  };
}

const PLAIN = "color-mix(in srgb, var(--kind, var(--accent)) 13%, var(--panel))";

/** The element, with its lines of constant natural coordinates. A solid's hidden edges show through it. */
export function Body({ lattice, screen, colours }: BodyProps): ReactElement {
  const seen = lattice.faces && seenOf(lattice, screen);
  const byColour = new Map<string, string>();
  for (const [k, facet] of lattice.facets.entries()) {
    const colour = colours?.[k] ?? (seen && PLAIN);
    if (colour && seen?.facing[k] !== false)
      byColour.set(colour, `${byColour.get(colour) ?? ""}${pathThrough(screen, facet)}Z`);
  }
  return (
    <g>
      {[...byColour].map(([colour, d]) => (
        <path key={colour} d={d} style={{ fill: colour, stroke: colour }} />
      ))}
      {lattice.faces && (
        <path
          className="lab-hidden"
          d={lattice.faces.map(({ outline }) => `${pathThrough(screen, outline)}Z`).join("")}
        />
      )}
      <path
        className={colours || seen ? "lab-outline" : "lab-outline filled"}
        d={seen?.edges ?? outlinePath(lattice, screen)}
      />
      <path className="lab-lines" d={seen?.lines ?? linesPath(lattice, screen)} />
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

/** The places from which a plate takes its shear. */
export function TyingMarks({
  geometry,
  frame,
  size = 8,
}: {
  geometry: Geometry;
  frame: Frame;
  size?: number;
}): ReactElement {
  return (
    <g className="lab-gauss">
      {geometry.tying?.at.map(frame.toScreen).map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r={size} />
      ))}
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
