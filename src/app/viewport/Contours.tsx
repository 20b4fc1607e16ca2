import { Canvas, useFrame, useThree } from "@react-three/fiber";
import { type ReactElement, useEffect, useLayoutEffect, useMemo } from "react";
import { BufferAttribute, BufferGeometry, type OrthographicCamera, Sphere } from "three";
import { useShallow } from "zustand/react/shallow";
import type { Picture } from "../../../workers/protocol.ts";
import { isRegionField } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { useCamera, visibleBox } from "../state/camera.ts";
import { useChrome } from "../state/chrome.ts";
import { sketchFor } from "../state/document.ts";
import { inPlane, type Shown, useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { colourScale } from "./colours.ts";
import { PictureMaterials } from "./materials.ts";
import { isMoving, scaleNow } from "./motion.ts";
import { setStage } from "./snapshot.ts";

export function geometriesOf({
  positions,
  displacements,
  values,
  triangles,
  edges,
  outline,
}: Picture): BufferGeometry[] {
  const attributes = {
    position: new BufferAttribute(positions, 2),
    displacement: new BufferAttribute(displacements, 2),
    value: new BufferAttribute(values, 1),
  };
  return [triangles, edges, outline].map((index) => {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(index, 1));
    for (const [name, attribute] of Object.entries(attributes)) geometry.setAttribute(name, attribute);
    // three would measure it as though it had a z.
    geometry.boundingSphere = new Sphere();
    return geometry;
  });
}

/** Cell sides fainter than this, some three pixels apart, are not worth the time to draw. */
const FAINTEST = 0.03;

function Painted({
  shown,
  picture,
  materials,
}: {
  shown: Shown;
  picture: Picture;
  materials: PictureMaterials;
}): ReactElement {
  const view = useView(
    useShallow(({ bands, min, max, field, mesh, deformation, playing, paused }) => ({
      bands,
      min,
      max,
      field,
      mesh,
      deformation,
      playing,
      paused,
    })),
  );
  const theme = useChrome((state) => state.theme);
  const invalidate = useThree((state) => state.invalidate);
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
    invalidate();
  }, [shown, view, theme, materials, invalidate]);

  useFrame(({ camera }) => {
    const { min, max } = visibleBox();
    const [x, y] = picture.origin;
    Object.assign(camera, { left: min[0] - x, right: max[0] - x, bottom: min[1] - y, top: max[1] - y });
    (camera as OrthographicCamera).updateProjectionMatrix();
    materials.reach.value = (shown.motion?.reach ?? 0) * scaleNow(shown, view);
    // Cell sides fade as they crowd, so that a fine mesh does not blacken its contours.
    const cellPixels =
      (diagonal(sketchFor(shown.request.model).box) * useCamera.getState().zoom) / Math.sqrt(shown.elements ?? 1);
    const isFree = shown.motion?.free;
    // An hourglass mode shows only in the cells' sides.
    materials.edgeOpacity.value = Math.min(isFree ? 0.6 : 0.28, cellPixels / (isFree ? 40 : 110));
    materials.edges.visible = materials.edgeOpacity.value > FAINTEST;
    if (isMoving(shown, view)) invalidate();
  });

  const [faces, edges, outline] = geometries;
  return (
    <>
      <mesh geometry={faces} material={materials.contours} frustumCulled={false} />
      <lineSegments
        geometry={edges}
        material={materials.edges}
        frustumCulled={false}
        visible={view.mesh || shown.motion?.free}
      />
      <lineSegments geometry={outline} material={materials.outline} frustumCulled={false} />
    </>
  );
}

function Scene(): ReactElement | null {
  const shown = useResults(inPlane);
  const invalidate = useThree((state) => state.invalidate);
  const materials = useMemo(() => new PictureMaterials(), []);
  useEffect(() => () => materials.dispose(), [materials]);
  useEffect(() => useCamera.subscribe(() => invalidate()), [invalidate]);
  // A picture that goes away must be wiped too.
  useEffect(() => {
    if (!shown?.picture) invalidate();
  }, [shown, invalidate]);
  return shown?.picture ? <Painted shown={shown} picture={shown.picture} materials={materials} /> : null;
}

/** The solved picture. It takes no input: the overlay above it does. */
export function Contours(): ReactElement {
  return (
    <Canvas
      className="contours"
      orthographic
      flat
      linear
      frameloop="demand"
      camera={{ manual: true, position: [0, 0, 1], near: 0, far: 2 }}
      onCreated={setStage}
      gl={{ antialias: true, alpha: true }}
      resize={{ debounce: 0 }}
    >
      <Scene />
    </Canvas>
  );
}
