import { type ReactElement, useMemo } from "react";
import { readModel } from "../../formats/json.ts";
import { attempt } from "../../model/finding.ts";
import { boxCenter } from "../../model/geometry/box.ts";
import { sketchOf } from "../../model/sketch.ts";
import { areaPath, chainPath } from "../viewport/paths.ts";

const [WIDTH, HEIGHT] = [56, 40];
/** A longer model is an explicit mesh, which has no outline to show. */
const LONGEST = 100_000;

/** The parts and the members of a stored model. */
export function Thumbnail({ text }: { text: string }): ReactElement {
  const [parts, lines] = useMemo(() => {
    const sketch = text.length < LONGEST ? attempt(() => sketchOf(readModel(text))) : undefined;
    if (!sketch) return [];
    const { box, areas, curves } = sketch;
    const zoom = Math.min(...[WIDTH, HEIGHT].map((pixels, k) => (pixels - 4) / (box.max[k] - box.min[k])));
    const view = { center: boxCenter(box), zoom, width: WIDTH, height: HEIGHT };
    return [
      [...areas.values()].map((loops) => areaPath(loops, view)).join(""),
      [...curves.values()].map((curve) => chainPath([curve], view)).join(""),
    ];
  }, [text]);
  return (
    <svg className="thumbnail" width={WIDTH} height={HEIGHT} aria-hidden="true">
      <path d={parts} stroke="none" />
      <path d={lines} fill="none" />
    </svg>
  );
}
