import type { ReactElement } from "react";
import { tiedTo } from "../../../model/edits/parametric.ts";
import { Scope } from "../../../model/expression/scope.ts";
import type { Model, Value } from "../../../model/schema.ts";
import type { Quantity } from "../../../model/units.ts";
import { commit, currentModel } from "../../state/document.ts";
import { notify } from "../../state/notices.ts";
import { NumberField } from "../../widgets/NumberField.tsx";

interface DimensionProps {
  label: string;
  value: number;
  quantity?: Quantity;
  edit(model: Model, dimension: number): Model;
}

/** A measure of the drawing that is not itself stored. Given a parameter, it ties the points that it moves to it. */
export function Dimension({ label, value, quantity = "length", edit }: DimensionProps): ReactElement {
  function set(typed: Value, number: number): void {
    const model = currentModel();
    const usesParameter =
      typeof typed === "string" && new Scope({ ...model, parameters: {} }).peek(typed) === undefined;
    const tied =
      usesParameter && quantity === "length" ? tiedTo(typed, number, (dimension) => edit(model, dimension)) : undefined;
    commit(tied ?? edit(model, number));
    const outcome = tied ? `now follows ${typed}` : `has the present value of ${typed}, but cannot follow it`;
    if (usesParameter) notify({ tone: "info", text: `${label} ${outcome}.` });
  }
  return <NumberField label={label} quantity={quantity} value={value} onCommit={set} />;
}
