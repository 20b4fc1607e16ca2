import { SlidersHorizontal } from "lucide-react";
import { Popover } from "radix-ui";
import type { ReactElement } from "react";
import type { Setting } from "../../formats/setting.ts";
import { isGlobal, USUAL_HOURGLASS_CONTROL } from "../../model/catalogue/catalogue.ts";
import { isSpatial, PLANE_PHYSICS } from "../../model/physics.ts";
import { useDocument } from "../state/document.ts";
import { Action, IconButton } from "../widgets/buttons.tsx";
import { Choice } from "../widgets/fields.tsx";
import { Popup } from "../widgets/Popup.tsx";
import { Entry } from "./Entry.tsx";
import type { Pane } from "./panes.ts";
import { elementOptions, isStabilized, meshesFreely, SET, sectionsOf } from "./variant.ts";

interface PaneOptionsProps {
  pane: Pane;
  number: number;
  onChange(change: Setting): void;
  onRemove?(): void;
}

const OWN = ["", "As in the model"] as const;

function Options({ pane, onChange, onRemove }: PaneOptionsProps): ReactElement {
  const model = useDocument((state) => state.model);
  const { change } = pane;
  const entry = (key: string, label: string, usual?: string | number): ReactElement => (
    <Entry
      key={key}
      label={label}
      value={change[key]}
      usual={usual}
      onChange={(text) => onChange({ ...change, [key]: text })}
    />
  );
  const sections = sectionsOf(pane.model ?? model);
  return (
    <>
      <Choice
        label="Element"
        value={change.element ?? ""}
        options={[OWN, ...elementOptions(model)]}
        onChange={(element) => onChange({ ...change, element: element || undefined, points: undefined })}
      />
      {!sections.some(({ element }) => isGlobal(element)) && entry("points", "Gauss points", "its own")}
      {sections.some(isStabilized) && entry("control", "Control", USUAL_HOURGLASS_CONTROL)}
      {sections.length > 0 && !isSpatial(model.physics) && (
        <Choice
          label="Physics"
          value={change.physics ?? ""}
          options={[OWN, ...PLANE_PHYSICS.map((name) => [name, name.replace("-", " ")] as const)]}
          onChange={(physics) => onChange({ ...change, physics: physics || undefined })}
        />
      )}
      {meshesFreely(model) && entry("size", "Mesh size", model.mesh?.size ?? "automatic")}
      {Object.entries(model.parameters).map(([name, { value }]) => entry(SET + name, name, value))}
      {entry("label", "Title", pane.title)}
      <div className="row">
        <Action run={() => onChange({})}>Reset</Action>
        {onRemove && (
          <Popover.Close asChild>
            <button type="button" className="button" onClick={onRemove}>
              Remove this pane
            </button>
          </Popover.Close>
        )}
      </div>
    </>
  );
}

/** How a pane differs from the model. */
export function PaneOptions(props: PaneOptionsProps): ReactElement {
  const label = `Change pane ${props.number}`;
  return (
    <Popup
      button={<IconButton label={label} icon={SlidersHorizontal} />}
      className="popup display"
      align="end"
      sideOffset={4}
      aria-label={label}
    >
      <Options {...props} />
    </Popup>
  );
}
