import { type ReactElement, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Picture } from "../../../workers/protocol.ts";
import { isStructural } from "../../model/analyses/scalar.ts";
import { paintsMembers } from "../../model/fields.ts";
import { add, scale, type Vec } from "../../model/geometry/vector.ts";
import { toScreen } from "../state/camera.ts";
import { useChrome } from "../state/chrome.ts";
import { sketchFor } from "../state/document.ts";
import type { Screen } from "../state/screen.ts";
import { useView } from "../state/view.ts";
import { DeformedMembers } from "../viewport/Members.tsx";
import { isShape } from "../viewport/motion.ts";
import { chainPath, polylinePath } from "../viewport/paths.ts";
import { geometriesOf } from "../viewport/plane-scene.ts";
import { GlyphShape } from "../viewport/Symbols.tsx";
import { canPaint } from "../viewport/studio.ts";
import { Sites } from "../viewport/symbols/sites.ts";
import { supportGlyph } from "../viewport/symbols/supports.ts";
import type { Answer } from "./batch.ts";
import { type Look, paint } from "./painter.ts";
import { factorOf } from "./scales.ts";

type PictureProps = { answer: Answer } & Pick<Look, "camera" | "colours" | "factor">;

/** In milliseconds. */
const PERIOD = 1800;

/** The angle of the swing, which is 0 while it does not move. */
function usePhase(moving: boolean): number {
  const [time, setTime] = useState(0);
  useEffect(() => {
    if (!moving) return undefined;
    let frame = requestAnimationFrame(function tick(now) {
      setTime(now);
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);
  return moving ? (2 * Math.PI * time) / PERIOD : 0;
}

/** The factor on a pane's displacements at this instant, and `lag` on their part that is a quarter of a cycle out of phase. */
export function useFactor(answer: Answer, shared: number): { factor: number; lag: number; moving: boolean } {
  const isFree = isShape(answer);
  const moving = useView(({ paused, playing }) => (isFree ? !paused : playing));
  const [phase, size] = [usePhase(moving), factorOf(answer, shared)];
  const swing = Math.cos(phase);
  return { factor: size * (isFree ? swing : (1 + swing) / 2), lag: -size * Math.sin(phase), moving };
}

function Regions({ answer, picture, camera, colours, factor }: PictureProps & { picture: Picture }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [mesh, theme] = [useView((view) => view.mesh), useChrome((chrome) => chrome.theme)];
  const geometries = useMemo(() => geometriesOf(picture), [picture]);
  useEffect(
    () => () => {
      for (const geometry of geometries) geometry.dispose();
    },
    [geometries],
  );
  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, answer, geometries, { camera, colours, factor, mesh, theme });
  }, [answer, geometries, camera, colours, factor, mesh, theme]);
  return canPaint() ? <canvas ref={canvas} className="layer" /> : <p className="note">The contours need WebGL 2.</p>;
}

/** Members take the colour scale even for a force or a moment, so that they can be seen to bend at the same time. */
function Members({ answer, camera, colours, factor }: PictureProps): ReactElement | null {
  const { motion, request, extremes } = answer;
  if (!motion) return null;
  const place = (at: Vec, displacement: Vec): Screen => toScreen(add(at, scale(displacement, factor)), camera);
  return (
    <g className="members">
      <DeformedMembers
        moved
        model={request.model}
        motion={motion}
        colours={extremes && paintsMembers(request.field) ? colours : undefined}
        place={place}
      />
    </g>
  );
}

function Supports({ answer: { request }, camera }: Pick<PictureProps, "answer" | "camera">): ReactElement[] {
  const { model } = request;
  const glyphs = useMemo(() => {
    const sites = new Sites(model, sketchFor(model), camera);
    return (isStructural(model) ? model.supports : []).map((support, index) => ({
      ...supportGlyph(support, index, sites),
      label: undefined,
    }));
  }, [model, camera]);
  return glyphs.map((glyph) => <GlyphShape key={glyph.ref.key} glyph={glyph} className="support" />);
}

/** The edges of an explicit mesh at rest, which has no curves to draw. */
function meshOutline({ origin, positions, outline }: Picture): Vec[][] {
  const at = (i: number): Vec => [origin[0] + positions[2 * outline[i]], origin[1] + positions[2 * outline[i] + 1]];
  return Array.from({ length: outline.length / 2 }, (_, i) => [at(2 * i), at(2 * i + 1)]);
}

/** One solution: its contours and members as they deform, its outline and supports at rest, and its probes. */
export function PanePicture({ answer, camera, colours, factor: shared }: PictureProps): ReactElement {
  const { picture, request, results } = answer;
  const { factor } = useFactor(answer, shared);
  const look = { answer, camera, colours, factor };
  const sides = request.model.nodes && picture ? meshOutline(picture) : [];
  const outline =
    [...sketchFor(request.model).curves.values()].map((curve) => chainPath([curve], camera)).join("") +
    polylinePath(sides.map((side) => side.map((at) => toScreen(at, camera))));
  return (
    <>
      {picture && <Regions {...look} picture={picture} />}
      <svg className="layer" role="img" aria-label="The deformed model, and its outline at rest">
        <path className="at-rest" d={outline} />
        <Supports answer={answer} camera={camera} />
        <Members {...look} />
        {[...(results?.probes ?? [])].map(([name, { at, displacement }]) => {
          const { x, y } = toScreen(add(at, scale(displacement, factor)), camera);
          return <circle key={name} className="probe-dot" data-probe={name} cx={x} cy={y} r={3.5} />;
        })}
      </svg>
    </>
  );
}
