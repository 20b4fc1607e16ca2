// A plane picture as three.js draws it, in the viewport or in a pane.
import { BufferAttribute, BufferGeometry, LineSegments, Mesh, OrthographicCamera, Scene, Sphere } from "three";
import type { Picture } from "../../../workers/protocol.ts";
import type { Box } from "../../model/geometry/box.ts";
import type { PictureMaterials } from "./materials.ts";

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

export function sceneOf([faces, edges, outline]: BufferGeometry[], materials: PictureMaterials, mesh: boolean): Scene {
  const parts = [
    new Mesh(faces, materials.contours),
    ...(mesh ? [new LineSegments(edges, materials.edges)] : []),
    new LineSegments(outline, materials.outline),
  ];
  for (const part of parts) part.frustumCulled = false;
  return new Scene().add(...parts);
}

/** Looks at a box of the drawing. */
export const cameraOn = ({ min, max }: Box, { origin: [x, y] }: Picture): OrthographicCamera =>
  new OrthographicCamera(min[0] - x, max[0] - x, max[1] - y, min[1] - y, -1, 1);
