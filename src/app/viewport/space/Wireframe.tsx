import type { ReactElement } from "react";
import { useChrome } from "../../state/chrome.ts";
import { polylinePath } from "../paths.ts";
import type { Sight } from "./sight.ts";

/** The borders of the body's faces, where there is no WebGL to draw the faces. */
export function Wireframe({ sight }: { sight: Sight }): ReactElement | null {
  if (!useChrome((state) => state.pictureless) || !sight.solid) return null;
  const ends = sight.solid.features
    .flatMap(({ tiles, segments }) => (tiles.length > 0 ? segments : []))
    .map((index) => sight.vertex(index))
    .map(({ at, displacement }) => sight.place(at, displacement));
  return <path className="edge" d={polylinePath(ends.flatMap((end, i) => (i % 2 ? [[ends[i - 1], end]] : [])))} />;
}
