// One WebGL context for every pane and thumbnail, since a page may have only a few.
import { Camera, type Object3D, WebGLRenderer } from "three";

let renderer: WebGLRenderer | null | undefined;

export function canPaint(): boolean {
  // What was painted is on plain canvases, so a lost context costs nothing but a new one.
  if (renderer === undefined || renderer?.getContext().isContextLost()) {
    renderer?.dispose();
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    renderer = context && new WebGLRenderer({ canvas, context, alpha: true });
  }
  return renderer !== null;
}

/** Draws a scene and copies it to a plain canvas. A solid's scene brings its own view, and needs no camera. */
export function paintOn(
  target: HTMLCanvasElement,
  size: { width: number; height: number },
  scene: Object3D,
  camera = new Camera(),
): void {
  if (!canPaint() || !renderer) return;
  const [width, height] = [size.width, size.height].map((side) => Math.ceil(side * Math.min(2, devicePixelRatio)));
  if (renderer.domElement.width !== width || renderer.domElement.height !== height)
    renderer.setSize(width, height, false);
  renderer.render(scene, camera);
  // Setting its size also wipes it.
  Object.assign(target, { width, height });
  target.getContext("2d")?.drawImage(renderer.domElement, 0, 0);
}
