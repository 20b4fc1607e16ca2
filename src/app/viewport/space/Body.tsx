import { type ReactElement, useLayoutEffect, useMemo } from "react";
import type { SolidPicture } from "../../../../workers/protocol.ts";
import { isRegionField } from "../../../model/fields.ts";
import { spaceFrame, useCamera } from "../../state/camera.ts";
import { useChrome } from "../../state/chrome.ts";
import { currentModel, useDocument } from "../../state/document.ts";
import { eyeOf, useOrbit } from "../../state/orbit.ts";
import { type Shown, useResults } from "../../state/results.ts";
import { isListed, useSelection } from "../../state/selection.ts";
import { useView } from "../../state/view.ts";
import { Canvas, useFrame } from "../Canvas.tsx";
import { colourScale } from "../colours.ts";
import { isMoving, lagNow, scaleNow } from "../motion.ts";
import { spreadOf } from "./spread.ts";
import { useScene } from "./use-scene.ts";

const WATCHED = [useOrbit, useCamera, useDocument];

function Painted({ shown, picture }: { shown: Shown; picture: SolidPicture }): null {
  const [view, theme] = [useView(), useChrome((state) => state.theme)];
  const { selected, hovered } = useSelection();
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
  useFrame(() => {
    const { motion, extremes } = shown;
    const reach = (motion?.reach ?? 0) * scaleNow(shown, view);
    const lag = (motion?.reach ?? 0) * lagNow(shown, view);
    const eye = eyeOf(useOrbit.getState(), spaceFrame());
    scene.show({ eye, reach, lag, colours, extremes, theme, mesh: view.mesh, free: motion?.free ?? false });
    return { scene: scene.group, moving: isMoving(shown, view) };
  }, WATCHED);
  return null;
}

/** The solid itself. It takes no input: the surface under it does. */
export function Body(): ReactElement {
  const shown = useResults((state) => state.shown);
  return <Canvas>{shown?.solid && <Painted shown={shown} picture={shown.solid} />}</Canvas>;
}
