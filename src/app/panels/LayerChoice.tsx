import type { ReactElement } from "react";
import type { FieldName } from "../../model/fields.ts";
import { useDocument } from "../state/document.ts";
import { layerIn, layerOf, layersOf } from "../state/layers.ts";
import { useView } from "../state/view.ts";
import { Choice } from "../widgets/fields.tsx";

const TITLES = { top: "Top", middle: "Middle", bottom: "Bottom" };

/** For a field that varies through the thickness of a plate or a shell. */
export function LayerChoice({ field }: { field: FieldName }): ReactElement | null {
  const [model, chosen] = [useDocument((state) => state.model), useView((view) => view.layer)];
  const options = layersOf(model, field).map((layer): [string, string, string?] =>
    typeof layer === "number" ? [String(layer), `Ply ${layer}`, "Plies, from the bottom"] : [layer, TITLES[layer]],
  );
  if (options.length === 0) return null;
  const usual = field === "mises" ? "greatest" : "top";
  return (
    <span className="layer-choice">
      <Choice
        bare
        label="Layer"
        value={String(layerIn(model, field, chosen) ?? usual)}
        options={field === "mises" ? [[usual, "Greatest"], ...options] : options}
        onChange={(next) => useView.setState({ layer: layerOf(next) })}
      />
    </span>
  );
}
