import type { ReactElement } from "react";
import { useCamera } from "../state/camera.ts";
import { sketchFor, useDocument } from "../state/document.ts";
import { polylinePath } from "./paths.ts";
import { step } from "./symbols/glyph.ts";
import { Sites } from "./symbols/sites.ts";

/** A row of dots along the bottom of each curve of a shell, which the 3D view dots too. */
export function Undersides(): ReactElement | null {
  const [model, view] = [useDocument((state) => state.model), useCamera()];
  if (model.physics !== "shell") return null;
  const sites = new Sites(model, sketchFor(model), view);
  const dots = sites
    .runs([...sites.walls.keys()])
    .flatMap((run) => sites.along(run, 7, false).flat())
    .map(({ at, normal }) => step(at, normal, -6));
  return <path className="underside" d={polylinePath(dots.map((at) => [at, at]))} />;
}
