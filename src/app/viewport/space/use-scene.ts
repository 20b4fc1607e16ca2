import { useLayoutEffect, useState } from "react";
import type { SolidPicture } from "../../../../workers/protocol.ts";
import { SolidScene } from "./scene.ts";

/** A scene that holds the picture, and is freed with its component. */
export function useScene(picture: SolidPicture): SolidScene {
  const [scene] = useState(() => new SolidScene());
  useLayoutEffect(() => scene.load(picture), [scene, picture]);
  useLayoutEffect(() => () => scene.dispose(), [scene]);
  return scene;
}
