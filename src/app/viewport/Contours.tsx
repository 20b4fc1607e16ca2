import { type ReactElement, useEffect, useLayoutEffect, useMemo } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Picture } from "../../../workers/protocol.ts";
import { isRegionField } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { useCamera, visibleBox } from "../state/camera.ts";
import { useChrome } from "../state/chrome.ts";
import { sketchFor } from "../state/document.ts";
import { inPlane, type Shown, useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { Canvas, useFrame } from "./Canvas.tsx";
import { colourScale } from "./colours.ts";
import { PictureMaterials } from "./materials.ts";
import { isMoving, scaleNow } from "./motion.ts";
import { cameraOn, geometriesOf, sceneOf } from "./plane-scene.ts";

const WATCHED = [useCamera];

/** Cell sides fainter than this, some three pixels apart, are not worth the time to draw. */
const FAINTEST = 0.03;

function Painted({ shown, picture, materials }: { shown: Shown; picture: Picture; materials: PictureMaterials }): null {
  const view = useView(
    useShallow(({ bands, min, max, field, mesh, deformation, playing, paused, workbench }) => ({
      bands,
      min,
      max,
      field,
      mesh,
      deformation,
      playing,
      paused,
      workbench,
    })),
  );
  const theme = useChrome((state) => state.theme);
  const geometries = useMemo(() => geometriesOf(picture), [picture]);
  useEffect(
    () => () => {
      for (const geometry of geometries) geometry.dispose();
    },
    [geometries],
  );

  useLayoutEffect(() => {
    const colours = isRegionField(shown.request.field) ? colourScale(shown, view) : undefined;
    materials.palette.set({ colours, extremes: shown.extremes, free: shown.motion?.free ?? false, theme });
  }, [shown, view, theme, materials]);

  useFrame(() => {
    materials.reach.value = (shown.motion?.reach ?? 0) * scaleNow(shown, view);
    // Cell sides fade as they crowd, so that a fine mesh does not blacken its contours.
    const cellPixels =
      (diagonal(sketchFor(shown.request.model).box) * useCamera.getState().zoom) / Math.sqrt(shown.elements ?? 1);
    const isFree = shown.motion?.free;
    // An hourglass mode shows only in the cells' sides.
    materials.edgeOpacity.value = Math.min(isFree ? 0.6 : 0.28, cellPixels / (isFree ? 40 : 110));
    const mesh = (view.mesh || Boolean(isFree)) && materials.edgeOpacity.value > FAINTEST;
    return {
      scene: sceneOf(geometries, materials, mesh),
      camera: cameraOn(visibleBox(), picture),
      moving: isMoving(shown, view),
    };
  }, WATCHED);
  return null;
}

function Scene(): ReactElement | null {
  const shown = useResults(inPlane);
  const materials = useMemo(() => new PictureMaterials(), []);
  useEffect(() => () => materials.dispose(), [materials]);
  return shown?.picture ? <Painted shown={shown} picture={shown.picture} materials={materials} /> : null;
}

/** The solved picture. It takes no input: the overlay above it does. */
export const Contours = (): ReactElement => (
  <Canvas>
    <Scene />
  </Canvas>
);
