import { type ReactElement, useMemo } from "react";
import { readModel } from "../../formats/json.ts";
import { attempt } from "../../model/finding.ts";
import { boxCenter } from "../../model/geometry/box.ts";
import { sketchOf } from "../../model/sketch.ts";
import { areaPath } from "../viewport/paths.ts";

const [WIDTH, HEIGHT] = [56, 40];
/** A longer model is an explicit mesh, which has no outline to show. */
const LONGEST = 100_000;

/** The outline of a stored model. */
export function Thumbnail({ text }: { text: string }): ReactElement {
  const path = useMemo(() => {
    const sketch = text.length < LONGEST ? attempt(() => sketchOf(readModel(text))) : undefined;
    if (!sketch) return "";
    const { box, areas } = sketch;
    const zoom = Math.min(...[WIDTH, HEIGHT].map((pixels, k) => (pixels - 4) / (box.max[k] - box.min[k])));
    return [...areas.values()]
      .map((loops) => areaPath(loops, { center: boxCenter(box), zoom, width: WIDTH, height: HEIGHT }))
      .join("");
  }, [text]);
  return (
    <svg className="thumbnail" width={WIDTH} height={HEIGHT} aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
