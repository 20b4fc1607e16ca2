import type { ReactElement } from "react";
import { distance } from "../../../model/geometry/vector.ts";
import { formatQuantity } from "../../../model/units.ts";
import { sketchFor } from "../../state/document.ts";
import { useResults } from "../../state/results.ts";
import { Fact, Section } from "../../widgets/fields.tsx";

/** Less than this share of the largest displacement is rounding. */
const NOISE = 1e-10;

/** How far the end of a member or of a spring has moved, in linear statics. */
export function JointMotion({ point }: { point: string }): ReactElement | null {
  const shown = useResults((state) => state.shown);
  if (!shown?.results || !shown.motion || shown.motion.free || shown.motion.reach === 0 || shown.run) return null;
  const { members, points, reach } = shown.motion;
  const { model } = shown.request;
  const sketch = sketchFor(model);
  const at = sketch.points.get(point);
  const end = members
    .flatMap(({ stations }) => [stations[0], stations[stations.length - 1]])
    .find((station) => at && distance(station.at, at) <= sketch.tolerance);
  const displacement = end?.displacement ?? points.get(point);
  if (!displacement) return null;
  return (
    <Section title="Displacement">
      {displacement.map((part, k) => (
        <Fact key={"xyz"[k]} label={`u${"xyz"[k]}`}>
          {formatQuantity(Math.abs(part) < NOISE * reach ? 0 : part, model.units, "length")}
        </Fact>
      ))}
    </Section>
  );
}
