import { type ReactElement, useState } from "react";
import { roundTo, tidy } from "../../model/numbers.ts";
import type { Model } from "../../model/schema.ts";
import { commit, currentModel, preview } from "../state/document.ts";

interface ModelSliderProps {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  edit(model: Model, value: number): Model;
}

/** A slider that edits the model: the picture follows a drag of it, and the whole drag is one undo step. */
export function ModelSlider({ label, value, min, max, step, edit }: ModelSliderProps): ReactElement {
  const [held, setHeld] = useState(false);
  const release = (): void => {
    setHeld(false);
    if (held) commit();
  };
  const slide = (raw: number): void =>
    (held ? preview : commit)(edit(currentModel(), Math.min(max, Math.max(min, roundTo(raw, step)))));
  return (
    <input
      type="range"
      className="slider"
      aria-label={`${label} slider`}
      min={tidy(Math.floor(min / step + 1e-9) * step)}
      max={tidy(Math.ceil(max / step - 1e-9) * step)}
      step={step}
      value={value}
      onChange={({ target }) => slide(target.valueAsNumber)}
      onPointerDown={() => setHeld(true)}
      onPointerUp={release}
      onPointerCancel={release}
      onBlur={release}
    />
  );
}
