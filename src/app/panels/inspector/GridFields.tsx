import type { ReactElement } from "react";
import { edited } from "../../../model/edits/draft.ts";
import { withGrid } from "../../../model/edits/sections.ts";
import { assigned } from "../../../model/edits/values.ts";
import { fault } from "../../../model/expression/scope.ts";
import { MOST_DISTORTION } from "../../../model/resolve/sections.ts";
import type { Couple, Model, RegionEntry, Value } from "../../../model/schema.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Toggle } from "../../widgets/fields.tsx";
import { ModelSlider } from "../../widgets/ModelSlider.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";

const withKeys = (model: Model, name: string, keys: Partial<RegionEntry>): Model =>
  edited(model, (draft) => void Object.assign(draft.regions[name], keys));
const withPart = ([a, b]: Couple, k: number, value: Value): Couple => (k === 0 ? [value, b] : [a, value]);

const DISTORTIONS = [
  ["", "None"],
  ["skew", "Skew: parallelograms"],
  ["taper", "Taper: trapezoids"],
  ["random", "Random"],
] as const;

function DistortionFields({ name, region: { distortion } }: { name: string; region: RegionEntry }): ReactElement {
  const set = (next: RegionEntry["distortion"]): void => apply((model) => withKeys(model, name, { distortion: next }));
  const slid = (model: Model, amount: number): Model =>
    edited(model, (draft) => {
      const own = draft.regions[name].distortion;
      if (own) own.amount = assigned(draft, own.amount, amount);
    });
  return (
    <>
      <Choice
        label="Distortion"
        value={distortion?.type ?? ""}
        options={[...DISTORTIONS]}
        onChange={(type) => set(type ? { amount: 0.25, ...distortion, type } : undefined)}
      />
      {distortion && (
        <>
          <NumberField
            label="Share of a cell"
            quantity="number"
            value={distortion.amount}
            onCommit={(amount) => set({ ...distortion, amount })}
          />
          <ModelSlider
            label="Distortion"
            value={sketchFor().scope.peek(distortion.amount) ?? 0}
            min={0}
            max={MOST_DISTORTION}
            step={0.01}
            edit={slid}
          />
        </>
      )}
      {distortion?.type === "random" && (
        <Action run={() => set({ ...distortion, seed: (distortion.seed ?? 1) + 1 })}>Shake again</Action>
      )}
    </>
  );
}

/** A four-sided region's mapped grid: its cells, their grading and their distortion. */
export function GridFields({ name }: { name: string }): ReactElement | null {
  const region = useDocument(({ model }) => model.regions[name]);
  if (!region || ((region.boundary.length !== 4 || region.holes?.length) && !region.grid)) return null;
  const { grid, boundary, bias = [1, 1] } = region;
  const setCount = (k: number, value: Value, count: number): void => {
    if (!Number.isInteger(count) || count < 1) throw fault({ label: "Cells" }, "it needs a whole number, from 1 up.");
    apply((model) => withKeys(model, name, { grid: grid && withPart(grid, k, value) }));
  };
  const setBias = (k: number, value: Value, ratio: number): void => {
    requirePositive(ratio, "Bias");
    const next = withPart(bias, k, value);
    apply((model) => withKeys(model, name, { bias: next.every((each) => each === 1) ? undefined : next }));
  };
  return (
    <>
      <Toggle
        label="Mapped grid"
        checked={grid !== undefined}
        onChange={(on) => apply((model) => withGrid(model, name, on))}
      />
      {grid?.map((value, k) => (
        <NumberField
          key={boundary[k]}
          label={`Cells, ${boundary[k]}`}
          quantity="number"
          value={value}
          onCommit={(next, count) => setCount(k, next, count)}
        />
      ))}
      {grid && (
        <>
          {bias.map((value, k) => (
            <NumberField
              key={boundary[k]}
              label={`Bias, ${boundary[k]}`}
              quantity="number"
              value={value}
              onCommit={(next, ratio) => setBias(k, next, ratio)}
              onClear={() => setBias(k, 1, 1)}
            />
          ))}
          <p className="note">Bias is the last cell's length over the first's, along that edge.</p>
          <DistortionFields name={name} region={region} />
        </>
      )}
    </>
  );
}
