import type { ReactElement } from "react";
import type { Geometry } from "../../../workers/lab/protocol.ts";
import { frameOf, SIDE, short, tintsOf } from "./drawing.ts";
import { Body } from "./marks.tsx";

/** A solid's shape function on cuts through the reference cell, with the nodes that lie in each. */
export function Slices({ geometry, shape, most }: { geometry: Geometry; shape: number; most: number }): ReactElement {
  const { slices = [], naturalNodes } = geometry;
  const { toScreen } = frameOf(slices[0].natural, 0.76);
  return (
    <div className="lab-stack">
      <div className="lab-maps slices">
        {slices.map((slice) => {
          const values = slice.values[shape].map((value) => (Math.abs(value) < 1e-12 ? 0 : value));
          const [least, greatest] = [Math.min(...values), Math.max(...values)].map((value) => short(value, 2));
          return (
            <figure key={slice.zeta}>
              <figcaption>
                <b>ζ = {short(slice.zeta)}</b>
              </figcaption>
              <svg viewBox={`0 0 ${SIDE} ${SIDE}`} role="img" aria-label={`The cut at ζ = ${slice.zeta}`}>
                <Body lattice={slice} screen={slice.natural.map(toScreen)} colours={tintsOf(slice, values, most)} />
                {[...naturalNodes.entries()].map(
                  ([a, xi]) =>
                    xi[2] === slice.zeta && (
                      <g
                        key={a}
                        className="lab-node still"
                        transform={`translate(${toScreen(xi).join(" ")}) scale(2.8)`}
                      >
                        <circle r={9} />
                        <text y={3.8}>{a + 1}</text>
                      </g>
                    ),
                )}
              </svg>
              <p>{least === greatest ? `${least} all over` : `${least} to ${greatest}`}</p>
            </figure>
          );
        })}
      </div>
      <p className="note">
        Three cuts through the reference cell, with ξ to the right and η up. On a face, only the shape functions of its
        own nodes are not zero, which is why neighbours fit.
      </p>
    </div>
  );
}
