// The conditions of a scalar field in the inspector: listing them, adding them and changing them.
import type { ReactElement } from "react";
import { familyOf } from "../../../model/analyses/scalar.ts";
import { activeConditions, CONDITIONS, fillsVolume } from "../../../model/conditions.ts";
import { conditionTypesOn, withCondition } from "../../../model/edits/scalar.ts";
import { scalarValue } from "../../../model/resolve/conditions.ts";
import type { ConditionEntry, Model, Target, Value } from "../../../model/schema.ts";
import { describeCondition, describePlace } from "../../descriptions.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { change } from "../../state/edit.ts";
import { finishWith } from "../../tools/attach.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { Targets } from "./Conditions.tsx";
import { ListItem } from "./ListItem.tsx";
import { Rows } from "./Rows.tsx";

interface Place {
  model: Model;
  on?: Target[];
  level?: Value;
}

function Buttons({ model, on, level }: Place): ReactElement {
  return (
    <div className="row">
      {conditionTypesOn(model, on, level).map((type) => (
        <Action key={type} run={() => finishWith(withCondition(model, type, on, level), "condition")}>
          {CONDITIONS[type].title}
        </Action>
      ))}
    </div>
  );
}

export function AddCondition(place: Place): ReactElement | null {
  if (conditionTypesOn(place.model, place.on, place.level).length === 0) return null;
  return (
    <Section title="Add a condition">
      <Buttons {...place} />
    </Section>
  );
}

export function ConditionList(): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (conditionTypesOn(model).length === 0) return null;
  return (
    <Section title={familyOf(model) === "heat" ? "Thermal conditions" : "Conditions"}>
      <Rows
        noun="conditions"
        items={activeConditions(model)}
        row={({ entry, index }) => {
          const { title, value } = describeCondition(model, entry);
          const { on, level } = entry;
          return (
            <ListItem
              key={index}
              item={{ kind: "condition", key: String(index) }}
              title={title}
              value={value}
              detail={on?.length === 0 ? "lost its edge" : on ? describePlace(model, on, level) : "everywhere"}
              faulty={on?.length === 0}
            />
          );
        }}
      />
      <p className="note">Select an edge, a face, a point or a part to add one there. Or add one everywhere:</p>
      <Buttons model={model} />
    </Section>
  );
}

const NOTES: Partial<Record<ConditionEntry["type"], string>> = {
  convection: "Heat leaves at h (T − ambient) for each unit of area. On a whole sheet, it leaves both faces.",
  power: "Points share it equally. A surface or a part has it spread evenly.",
  neumann: "n points outwards, so a positive value raises u.",
  robin: "k ∂u/∂n = h (u outside − u)",
};

export function ConditionPanel({ index }: { index: number }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const entry = model.conditions?.[index];
  if (!entry) return null;
  const { title, label, quantity, film, role } = CONDITIONS[entry.type];
  const set = (changes: Partial<ConditionEntry>): void =>
    change((draft) => void Object.assign(draft.conditions?.[index] ?? {}, changes));
  const setValue = (value: Value): void => {
    scalarValue(value, quantity, sketchFor(model).scope, { label });
    set({ value });
  };
  return (
    <>
      <Section title={title}>
        <NumberField varying label={label} quantity={quantity} value={entry.value} onCommit={setValue} />
        {film && <NumberField varying label="Film h" quantity={film} value={entry.h} onCommit={(h) => set({ h })} />}
        <p className="note">{NOTES[entry.type] ?? "It may be a formula in x and y."}</p>
      </Section>
      <Targets on={entry.on} level={entry.level}>
        {fillsVolume(role) && entry.on !== undefined && (
          <Action run={() => set({ on: undefined, level: undefined })}>Everywhere</Action>
        )}
      </Targets>
    </>
  );
}
