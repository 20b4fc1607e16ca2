import { Plus, Settings2 } from "lucide-react";
import { type ReactElement, useMemo, useState } from "react";
import { edited, numbered } from "../../../model/edits/draft.ts";
import { removeParameter, renameParameter } from "../../../model/edits/rename.ts";
import { parameterDimensions, quantityOf } from "../../../model/expression/infer.ts";
import { Scope } from "../../../model/expression/scope.ts";
import { ownUnit } from "../../../model/expression/typed.ts";
import { roundStep, tidy } from "../../../model/numbers.ts";
import type { Model, Parameter, Value } from "../../../model/schema.ts";
import type { Quantity } from "../../../model/units.ts";
import { currentModel, sketchFor, useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { Action, IconButton } from "../../widgets/buttons.tsx";
import { Section, TextInput } from "../../widgets/fields.tsx";
import { ModelSlider } from "../../widgets/ModelSlider.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

function withParameter(model: Model, name: string, changes: Partial<Parameter>): Model {
  return edited(model, (draft) => void Object.assign(draft.parameters[name], changes));
}

/** A number in the model's units, written in the unit that `old` had, so that the parameter keeps its dimension. */
function inSameUnit(old: Value, number: number, scope: Scope): Value {
  const unit = ownUnit(old);
  const size = unit ? scope.peek(`1 ${unit}`) : undefined;
  return size ? `${tidy(number / size, 6)} ${unit}` : number;
}

export function Slider({ name, parameter }: { name: string; parameter: Parameter }): ReactElement | null {
  const { scope } = sketchFor();
  const [value, min, max] = [parameter.value, parameter.min, parameter.max].map((each) =>
    each === undefined ? undefined : scope.peek(each),
  );
  if (value === undefined || min === undefined || max === undefined || !(max > min)) return null;
  // A count of cells, or an order, must stay whole.
  const { regions, members = {} } = currentModel();
  const counts = [
    ...Object.values(regions).flatMap(({ grid = [], order }) => [...grid, order]),
    ...Object.values(members).flatMap(({ divisions, order }) => [divisions, order]),
  ].some((each) =>
    String(each)
      .split(/[^\p{L}\d_]+/u)
      .includes(name),
  );
  const step = counts ? 1 : roundStep((max - min) / 200);
  const edit = (model: Model, number: number): Model =>
    withParameter(model, name, { value: inSameUnit(parameter.value, number, scope) });
  return <ModelSlider label={name} value={value} min={min} max={max} step={step} edit={edit} />;
}

function Row({ name, parameter, quantity }: { name: string; parameter: Parameter; quantity?: Quantity }): ReactElement {
  const [open, setOpen] = useState(false);
  const set = (changes: Partial<Parameter>): void =>
    apply((model) => {
      const changed = withParameter(model, name, changes);
      // Throws if it would now depend on itself.
      new Scope(changed).parameter(name);
      return changed;
    });
  return (
    <div className="parameter">
      <div className="row">
        <TextInput
          label={`Name of ${name}`}
          value={name}
          onCommit={(text) => apply((model) => renameParameter(model, name, text))}
        />
        <NumberField bare label={name} unitOf={quantity} value={parameter.value} onCommit={(value) => set({ value })} />
        <IconButton label={`Range of ${name}`} icon={Settings2} aria-pressed={open} onClick={() => setOpen(!open)} />
      </div>
      <Slider name={name} parameter={parameter} />
      {open && (
        <>
          {(["min", "max"] as const).map((end) => (
            <NumberField
              key={end}
              label={end === "min" ? "Slider from" : "Slider to"}
              unitOf={quantity}
              value={parameter[end]}
              onCommit={(value) => set({ [end]: value })}
              onClear={() => set({ [end]: undefined })}
            />
          ))}
          <Action run={() => apply((model) => removeParameter(model, name))}>Delete, and keep its value</Action>
        </>
      )}
    </div>
  );
}

export function Parameters(): ReactElement {
  const model = useDocument((state) => state.model);
  const dimensions = useMemo(() => parameterDimensions(model), [model]);
  const add = (): void =>
    change(({ parameters }) => {
      const isTaken = (name: string): boolean => Object.hasOwn(parameters, name);
      parameters[[..."abcd"].find((name) => !isTaken(name)) ?? numbered("p", isTaken)] = { value: 10, min: 1, max: 50 };
    });
  return (
    <Section title="Parameters" action={<IconButton label="Add a parameter" icon={Plus} onClick={add} />}>
      {Object.entries(model.parameters).map(([name, parameter]) => {
        const quantity = quantityOf(dimensions.get(name));
        // An angle's number is in degrees or in radians by how it is written, so it gets no label.
        return (
          <Row key={name} name={name} parameter={parameter} quantity={quantity === "angle" ? undefined : quantity} />
        );
      })}
    </Section>
  );
}
