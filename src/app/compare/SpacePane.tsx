import { type ReactElement, useLayoutEffect, useRef } from "react";
import type { SolidPicture } from "../../../workers/protocol.ts";
import type { ColourScale } from "../../model/colours.ts";
import { isRegionField, paintsMembers } from "../../model/fields.ts";
import { useChrome } from "../state/chrome.ts";
import { eyeOf, type Frame, useOrbit } from "../state/orbit.ts";
import { useView } from "../state/view.ts";
import { DeformedMembers } from "../viewport/Members.tsx";
import { polylinePath } from "../viewport/paths.ts";
import { GlyphShape } from "../viewport/Symbols.tsx";
import { Sight } from "../viewport/space/sight.ts";
import { symbolsOf } from "../viewport/space/symbols/layout.ts";
import { useScene } from "../viewport/space/use-scene.ts";
import { framework } from "../viewport/space/wires.ts";
import { canPaint, paintOn } from "../viewport/studio.ts";
import type { Answer } from "./batch.ts";
import { useFactor } from "./PanePicture.tsx";

interface SpacePaneProps {
  answer: Answer;
  frame: Frame;
  colours?: ColourScale;
  factor: number;
}

function Body({
  answer,
  picture,
  sight,
  colours,
  lag,
}: Pick<SpacePaneProps, "answer" | "colours"> & { picture: SolidPicture; sight: Sight; lag: number }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [mesh, theme] = [useView((view) => view.mesh), useChrome((chrome) => chrome.theme)];
  const scene = useScene(picture);
  useLayoutEffect(() => {
    const { motion, extremes, request } = answer;
    scene.show({
      eye: sight.eye,
      reach: (motion?.reach ?? 0) * sight.factor,
      lag: (motion?.reach ?? 0) * lag,
      colours: extremes && isRegionField(request.field) ? colours : undefined,
      free: motion?.free ?? false,
      extremes,
      mesh,
      theme,
    });
    if (canvas.current) paintOn(canvas.current, sight.eye, scene.group);
  });
  return canPaint() ? <canvas ref={canvas} className="layer" /> : <p className="note">The contours need WebGL 2.</p>;
}

/** One solution in three dimensions, seen by the 3D view's own camera. */
export function SpacePane({ answer, frame, colours, factor: shared }: SpacePaneProps): ReactElement {
  const { solid, motion, request, results, extremes } = answer;
  const { factor, lag, moving } = useFactor(answer, shared);
  const sight = new Sight(eyeOf(useOrbit(), frame), solid, motion?.reach ?? 0, factor, moving);
  const wires = framework(request.model).wires.map(({ places }) => places.map((at) => sight.place(at)));
  return (
    <>
      {solid && <Body answer={answer} picture={solid} sight={sight} colours={colours} lag={lag} />}
      <svg className="layer" role="img" aria-label="The deformed model, and its outline at rest">
        <path className="at-rest" d={polylinePath(wires)} />
        {symbolsOf(request.model, sight, true).map(({ front }) => (
          <GlyphShape key={front.ref.key} glyph={{ ...front, label: undefined }} className="support" />
        ))}
        {motion && (
          <g className="members">
            <DeformedMembers
              moved
              model={request.model}
              motion={motion}
              colours={extremes && paintsMembers(request.field) ? colours : undefined}
              place={(at, displacement) => sight.place(at, displacement)}
            />
          </g>
        )}
        {[...(results?.probes ?? [])].map(([name, { at, displacement }]) => {
          const { x, y } = sight.place(at, displacement);
          return (
            <circle
              key={name}
              className="probe-dot"
              data-probe={name}
              cx={x}
              cy={y}
              r={3.5}
              opacity={sight.hides(at, displacement) ? 0.4 : 1}
            />
          );
        })}
      </svg>
    </>
  );
}
