import { Canvas, useFrame, useThree } from "@react-three/fiber";
import { type ReactElement, useEffect, useLayoutEffect, useMemo } from "react";
import type { SolidPicture } from "../../../../workers/protocol.ts";
import { isRegionField } from "../../../model/fields.ts";
import { spaceFrame, useCamera } from "../../state/camera.ts";
import { useChrome } from "../../state/chrome.ts";
import { currentModel, useDocument } from "../../state/document.ts";
import { eyeOf, useOrbit } from "../../state/orbit.ts";
import { type Shown, useResults } from "../../state/results.ts";
import { isListed, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { colourScale } from "../colours.ts";
import { isMoving, lagNow, scaleNow } from "../motion.ts";
import { setStage } from "../snapshot.ts";
import { spreadOf } from "./spread.ts";
import { useScene } from "./use-scene.ts";

function Painted({ shown, picture }: { shown: Shown; picture: SolidPicture }): ReactElement {
  const [view, theme] = [useView(), useChrome((state) => state.theme)];
  const { selected, hovered } = useSelection();
  const invalidate = useThree((state) => state.invalidate);
  const scene = useScene(picture);
  const colours = useMemo(
    () => (isRegionField(shown.request.field) ? colourScale(shown, view) : undefined),
    [shown, view],
  );
  useLayoutEffect(
    () => scene.mark("selected", spreadOf(selected, picture, currentModel()).tiles),
    [scene, picture, selected],
  );
  useLayoutEffect(() => {
    // One face may be all of a plate or a shell, whose colours are being read. Its border is lit, and that is enough.
    const striped = hovered.filter(({ kind }) => !picture.thin || isListed(kind));
    scene.mark("hovered", spreadOf(striped, picture, currentModel()).tiles);
  }, [scene, picture, hovered]);
  useLayoutEffect(() => invalidate());
  useFrame(() => {
    const { motion, extremes } = shown;
    const reach = (motion?.reach ?? 0) * scaleNow(shown, view);
    const lag = (motion?.reach ?? 0) * lagNow(shown, view);
    const eye = eyeOf(useOrbit.getState(), spaceFrame());
    scene.show({ eye, reach, lag, colours, extremes, theme, mesh: view.mesh, free: motion?.free ?? false });
    if (isMoving(shown, view)) invalidate();
  });
  return <primitive object={scene.group} />;
}

function Scene(): ReactElement | null {
  const shown = useResults((state) => state.shown);
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => {
    const stops = [useOrbit, useCamera, useDocument, useResults].map((store) => store.subscribe(() => invalidate()));
    return () => {
      for (const stop of stops) stop();
    };
  }, [invalidate]);
  // A picture that goes away must be wiped too.
  useEffect(() => {
    if (!shown?.solid) invalidate();
  }, [shown, invalidate]);
  return shown?.solid ? <Painted shown={shown} picture={shown.solid} /> : null;
}

/** The solid itself. It takes no input: the surface under it does. */
export function Body(): ReactElement {
  return (
    <Canvas
      className="contours"
      flat
      linear
      frameloop="demand"
      onCreated={setStage}
      gl={{ antialias: true, alpha: true }}
      resize={{ debounce: 0 }}
    >
      <Scene />
    </Canvas>
  );
}
