import { Grid3x3, Maximize, Pause, Play, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { type ColourScale, colourOf, cssColour } from "../../model/colours.ts";
import { FIELDS } from "../../model/fields.ts";
import { formatNumber } from "../../model/numbers.ts";
import { isSpatial } from "../../model/physics.ts";
import { unitLabel } from "../../model/units.ts";
import { LayerChoice } from "../panels/LayerChoice.tsx";
import { SectionPlane, Viewpoints } from "../panels/SpaceControls.tsx";
import { fieldOptions } from "../panels/ViewBar.tsx";
import { useDocument } from "../state/document.ts";
import { chooseField, MOST_DEFORMATION, useView } from "../state/view.ts";
import { scaleText } from "../viewport/Legend.tsx";
import { IconButton } from "../widgets/buttons.tsx";
import { Choice, Toggle } from "../widgets/fields.tsx";
import { ModeChoice } from "./ModeChoice.tsx";

interface CompareBarProps {
  colours?: ColourScale;
  factor: number;
  stale: boolean;
  /** Some pane shows a free motion. */
  free: boolean;
  /** They show modes, whose values have no unit. */
  unscaled: boolean;
  modes: number;
  onFit(): void;
  onAdd?(): void;
}

const STRIPES = 150;

function gradient(scale: ColourScale): string {
  const stops = Array.from({ length: STRIPES }, (_, i) => {
    const colour = cssColour(colourOf(scale, scale.min + ((scale.max - scale.min) * (i + 0.5)) / STRIPES));
    return `${colour} ${(100 * i) / STRIPES}% ${(100 * (i + 1)) / STRIPES}%`;
  });
  return `linear-gradient(to right, ${stops.join()})`;
}

/** The field, and the scales that all the panes share. */
export function CompareBar({
  colours,
  factor,
  stale,
  free,
  unscaled,
  modes,
  onFit,
  onAdd,
}: CompareBarProps): ReactElement {
  const model = useDocument((state) => state.model);
  const { field, averaged, deformation, mesh, playing, paused } = useView();
  const moving = free ? !paused : playing;
  return (
    <div className="bench-bar">
      <Choice bare label="Field" value={field} options={fieldOptions(model, field)} onChange={chooseField} />
      <LayerChoice field={field} />
      <ModeChoice count={modes} />
      <div className="shared-scale" data-stale={stale}>
        {colours && (
          <>
            <span data-scale="min">{`${colours.clipped[0] ? "≤ " : ""}${formatNumber(colours.min)}`}</span>
            <i style={{ background: gradient(colours) }} />
            <span data-scale="max">
              {`${colours.clipped[1] ? "≥ " : ""}${formatNumber(colours.max)} ${unitLabel(unscaled ? "none" : model.units, FIELDS[field].quantity)}`}
            </span>
          </>
        )}
      </div>
      <Toggle label="Averaged" checked={averaged} onChange={(next) => useView.setState({ averaged: next })} />
      <label className="shared-factor">
        <small>{scaleText(factor)}</small>
        <input
          type="range"
          aria-label="Deformation of every pane"
          min={0}
          max={MOST_DEFORMATION}
          step={0.05}
          value={deformation === "true" ? 0 : deformation}
          onChange={({ target }) => useView.setState({ deformation: target.valueAsNumber })}
        />
      </label>
      <div className="row">
        <IconButton
          label={moving ? "Stop the panes" : "Animate the panes"}
          icon={moving ? Pause : Play}
          onClick={() => useView.setState(free ? { playing: false, paused: moving } : { playing: !moving })}
        />
        <IconButton
          label="Show the meshes"
          icon={Grid3x3}
          aria-pressed={mesh}
          onClick={() => useView.setState({ mesh: !mesh })}
        />
        {isSpatial(model.physics) && <SectionPlane />}
        {isSpatial(model.physics) && <Viewpoints />}
        <IconButton label="Fit the panes" icon={Maximize} onClick={onFit} />
        <IconButton label="Add a pane" icon={Plus} disabled={!onAdd} onClick={onAdd} />
      </div>
    </div>
  );
}
