import { ModelError } from "../../model/finding.ts";
import type { Stage } from "./stage.ts";

let stage: Stage | undefined;

/** The picture is drawn again for an export, finer than the screen may be. */
export function setStage(shown: Stage | undefined): void {
  stage = shown;
}

const STYLES = [
  "fill",
  "fill-opacity",
  "fill-rule",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linejoin",
  "stroke-linecap",
  "opacity",
  "paint-order",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "dominant-baseline",
];

/** A layer as an image. It is drawn with no style sheet, so each element's style is written into it. */
async function imageOf(layer: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = layer.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll<SVGElement>("*");
  for (const [i, element] of layer.querySelectorAll("*").entries()) {
    const style = getComputedStyle(element);
    for (const name of STYLES)
      if (!element.hasAttribute(name)) copies[i].setAttribute(name, style.getPropertyValue(name));
  }
  for (const element of copy.querySelectorAll('[data-export="no"]')) element.remove();
  copy.setAttribute("width", String(layer.clientWidth));
  copy.setAttribute("height", String(layer.clientHeight));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

/** The viewport as a PNG: the picture with its symbols and legend, and without the grid and the editor's marks. */
export async function snapshot(): Promise<Blob> {
  const surface = document.querySelector<HTMLElement>(".surface");
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!surface || !context) throw new ModelError("There is no picture to export.");
  if (!stage)
    throw new ModelError("The picture needs WebGL 2, which this browser does not offer. Export the report instead.");
  const ratio = 2;
  canvas.width = ratio * surface.clientWidth;
  canvas.height = ratio * surface.clientHeight;
  const [backdrop, overlay] = await Promise.all([...surface.querySelectorAll<SVGSVGElement>("svg.layer")].map(imageOf));
  const draw = (image: CanvasImageSource): void => context.drawImage(image, 0, 0, canvas.width, canvas.height);
  context.fillStyle = getComputedStyle(surface).backgroundColor;
  context.fillRect(0, 0, canvas.width, canvas.height);
  draw(backdrop);
  stage?.draw(ratio);
  if (stage?.isLost) throw new ModelError('The graphics card dropped the picture. Press "Draw it again", then export.');
  if (stage) draw(stage.canvas);
  stage?.draw();
  draw(overlay);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new ModelError("The picture is too large to export.")))),
  );
}
