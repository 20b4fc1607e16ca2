// The view bar's controls for three dimensions.

import { Rotate3d, SquareSplitHorizontal } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Cut } from "../../../workers/protocol.ts";
import { ModelError } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import { partsOf } from "../../model/parts.ts";
import { isSpatial } from "../../model/physics.ts";
import { useChrome } from "../state/chrome.ts";
import { useDocument } from "../state/document.ts";
import { axesOf, bodyBox, lookFrom, STANDARD_VIEWS, useOrbit } from "../state/orbit.ts";
import { useResults } from "../state/results.ts";
import { hasFlatDrawing } from "../state/space.ts";
import { useView } from "../state/view.ts";
import { IconButton, Segments } from "../widgets/buttons.tsx";
import { Toggle } from "../widgets/fields.tsx";
import { NumberField } from "../widgets/NumberField.tsx";
import { Popup } from "../widgets/Popup.tsx";

export function BarPopup({
  label,
  children,
  ...button
}: { children: ReactNode } & Parameters<typeof IconButton>[0]): ReactElement {
  return (
    <Popup
      button={<IconButton side="top" label={label} {...button} />}
      className="popup display"
      side="top"
      sideOffset={12}
      aria-label={label}
    >
      {children}
    </Popup>
  );
}

/** Between a body and the drawing that it is made from. */
export function SketchSwitch(): ReactElement | null {
  const { sketching, embedded } = useChrome();
  const offered = useDocument(({ model }) => isSpatial(model.physics) && hasFlatDrawing(model));
  const isPlate = useDocument(({ model }) => model.physics === "plate");
  // Only a plate has results in its drawing, for a reader who cannot edit it.
  if (!offered || (embedded && !isPlate)) return null;
  return (
    <Segments
      label="View"
      value={sketching ? "drawing" : "space"}
      options={[
        ["drawing", "Drawing"],
        ["space", "3D"],
      ]}
      onChange={(next) => useChrome.setState({ sketching: next === "drawing" })}
    />
  );
}

export function Viewpoints(): ReactElement {
  const { yaw, pitch, upright } = useOrbit();
  return (
    <BarPopup label="Standard views" icon={Rotate3d}>
      <div className="segments viewpoints">
        {Object.entries(STANDARD_VIEWS).map(([name, view], key) => (
          <button
            key={name}
            type="button"
            aria-pressed={view.yaw === yaw && view.pitch === pitch}
            onClick={() => lookFrom(view)}
          >
            {name[0].toUpperCase() + name.slice(1)} <kbd>{key}</kbd>
          </button>
        ))}
      </div>
      <Segments
        label="Upright axis"
        value={upright}
        options={[
          ["y", "y is up"],
          ["z", "z is up"],
        ]}
        onChange={(next) => lookFrom({ upright: next })}
      />
      <p className="note">Drag to turn, with Shift or the right button to pan. Alt-click picks a whole part.</p>
    </BarPopup>
  );
}

function Position({ cut }: { cut: Cut }): ReactElement {
  const model = useDocument((state) => state.model);
  const { min, max } = useResults(({ shown }) => shown?.solid?.box) ?? bodyBox(model);
  const [low, high, name] = [min[cut.axis], max[cut.axis], "xyz"[cut.axis]];
  const set = (change: Partial<Cut>): void => useView.setState({ cut: { ...cut, ...change } });
  const moveTo = (at: number): void => {
    const share = tidy((at - low) / (high - low), 9);
    if (!(share >= 0 && share <= 1))
      throw new ModelError(`The body lies between ${name} = ${tidy(low, 6)} and ${tidy(high, 6)}.`);
    set({ share });
  };
  return (
    <>
      <input
        type="range"
        aria-label="Position of the section"
        min={0}
        max={1}
        step={0.005}
        value={cut.share}
        onChange={({ target }) => set({ share: target.valueAsNumber })}
      />
      <NumberField
        label={`At ${name}`}
        quantity="length"
        value={tidy(low + cut.share * (high - low), 6)}
        onCommit={(_, at) => moveTo(at)}
      />
      <Toggle label="Keep the other side" checked={cut.flipped} onChange={(flipped) => set({ flipped })} />
    </>
  );
}

export function SectionPlane(): ReactElement | null {
  const cut = useView((state) => state.cut);
  const isSolid = useDocument(({ model }) => Object.keys(partsOf(model)).length > 0);
  const isPlate = useDocument(({ model }) => model.physics === "plate");
  if (!isSolid) return null;
  const choose = (name: string): void => {
    const axis = "xyz".indexOf(name);
    // The half that faces the viewer is taken away, or the cut could not be seen.
    const flipped = axesOf(useOrbit.getState()).toward[axis] < 0;
    useView.setState({ cut: axis < 0 ? undefined : { axis, share: 0.5, flipped } });
  };
  return (
    <BarPopup label="Section plane" icon={SquareSplitHorizontal} data-on={cut !== undefined}>
      <Segments
        label="Cut across"
        value={cut ? "xyz"[cut.axis] : "none"}
        options={[
          ["none", "Whole"],
          ...[...(isPlate ? "xy" : "xyz")].map((name): [string, string] => [name, `Cut ${name}`]),
        ]}
        onChange={choose}
      />
      {cut && <Position cut={cut} />}
    </BarPopup>
  );
}
