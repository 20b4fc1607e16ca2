// Where the panes go. Lengths are in pixels, and agree with compare.css.
import { type Box, boxCenter } from "../../model/geometry/box.ts";
import type { Camera } from "../state/camera.ts";

export const GAP = 8;
export const HEADING = 36;

export interface Size {
  width: number;
  height: number;
}

/** The room for one pane's picture. */
export function pictureSize({ width, height }: Size, count: number, columns: number): Size {
  const share = (room: number, parts: number): number => (room - GAP * (parts - 1)) / parts;
  return {
    width: Math.max(1, Math.floor(share(width, columns))),
    height: Math.max(1, Math.floor(share(height, Math.ceil(count / columns))) - HEADING),
  };
}

export function fitted(box: Box, { width, height }: Size): Camera {
  const room = [width - 2 * Math.min(36, width / 10), height - 2 * Math.min(26, height / 8)];
  const zoom = Math.min(...room.map((pixels, k) => pixels / (box.max[k] - box.min[k])));
  return { center: boxCenter(box), zoom: zoom > 0 && zoom < Infinity ? zoom : 1, width, height };
}

export const isFlat = ({ min, max }: Box): boolean => max[0] - min[0] >= 6 * (max[1] - min[1]);

/** As many columns as draw the model largest, and leave a title room. One that is long and flat gets rows. */
export function columnsFor(box: Box, room: Size, count: number): number {
  if (isFlat(box)) return 1;
  const zoom = (columns: number): number => fitted(box, pictureSize(room, count, columns)).zoom;
  const choices = [1, 2, count].filter((columns) => columns === 1 || room.width / columns >= 170);
  // More columns leave a title less room, so they must be clearly better.
  return choices.reduce((best, columns) => (zoom(columns) > 1.25 * zoom(best) ? columns : best));
}
