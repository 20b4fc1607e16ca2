import { type ReactElement, useId, useRef, useState } from "react";
import { ownUnit, type Reading, readingsOf } from "../../model/expression/typed.ts";
import { findingOf } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import type { Value } from "../../model/schema.ts";
import { formatQuantity, type Quantity, unitLabel } from "../../model/units.ts";
import { leaveField } from "../focus.ts";
import { sketchFor, useDocument } from "../state/document.ts";

interface NumberFieldProps {
  label: string;
  value: Value | undefined;
  /** Without one, any dimension will do. */
  quantity?: Quantity;
  /** Only shows a unit, where `quantity` is not given. */
  unitOf?: Quantity;
  /** It may use x and y. */
  varying?: boolean;
  placeholder?: string;
  /** Gets what was typed, and its number. It may throw a ModelError, which is shown under the field. */
  onCommit(value: Value, number: number): void;
  /** Makes an empty field valid. */
  onClear?(): void;
  /** The label is for screen readers only. */
  bare?: boolean;
}

/** The two ways to read a number like 1,000. */
export function Question({ readings, onAnswer }: { readings: Reading[]; onAnswer(value: Value): void }): ReactElement {
  return (
    <div className="question" role="alert">
      Do you mean
      {readings.map(({ value, meaning }, i) => (
        <span key={meaning}>
          {i > 0 && "or "}
          <button type="button" className="button" onClick={() => onAnswer(value)}>
            {meaning}
          </button>
        </span>
      ))}
      ?
    </div>
  );
}

/** Takes numbers, expressions and units. What cannot be used stays in the field, with the reason under it. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, quantity, unitOf = quantity, varying, placeholder, onCommit, onClear, bare } = props;
  const id = useId();
  const model = useDocument((state) => state.model);
  const { scope } = sketchFor(model);
  const [draft, setDraft] = useState<{
    text: string;
    over: Value | undefined;
    problem?: string;
    readings?: Reading[];
  }>();
  const justFocused = useRef(false);
  // An undo or a drag that changes the value wins over text that was left unfinished.
  const typed = draft?.over === value ? draft : undefined;

  function accept(entered: Value): void {
    // 70 typed over "210 GPa" is 70 GPa, and not 70 of the model's unit.
    const given =
      typeof entered === "number" && entered !== 0 && ownUnit(value) ? `${entered} ${ownUnit(value)}` : entered;
    try {
      if (given === "" && onClear) onClear();
      else if (varying && quantity) {
        scope.distribution(given, quantity, { label });
        onCommit(given, scope.peek(given, quantity) ?? Number.NaN);
      } else onCommit(given, scope.number(given, quantity, { label }));
      setDraft(undefined);
    } catch (error) {
      setDraft({ text: typed?.text ?? "", over: value, problem: findingOf(error).message });
    }
  }

  function finish(): void {
    if (!typed || typed.problem || typed.readings) return;
    const readings = readingsOf(typed.text);
    if (readings.length > 1) setDraft({ ...typed, readings });
    else accept(readings[0].value);
  }

  const text = typed?.text ?? (typeof value === "number" ? String(tidy(value, 7)) : (value ?? ""));
  const result = typeof value === "string" && !typed ? scope.peek(value, quantity) : undefined;
  // A number with its own unit needs neither the model's unit beside it nor its value spelt out.
  const inherits = typed && ownUnit(value) && typeof readingsOf(text)[0].value === "number";
  const usual =
    result === undefined
      ? unitLabel(model.units, unitOf ?? "number")
      : `= ${formatQuantity(result, model.units, unitOf ?? "number")}`;
  const suffix = ownUnit(text) ? "" : inherits ? ownUnit(value) : usual;
  return (
    <div className={bare ? "field bare" : "field"}>
      {!bare && <label htmlFor={id}>{label}</label>}
      <div className="input" data-invalid={Boolean(typed?.problem)}>
        <input
          id={id}
          aria-label={bare ? label : undefined}
          aria-invalid={Boolean(typed?.problem)}
          data-settled={!typed}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={placeholder}
          value={text}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onFocus={({ target }) => {
            target.select();
            justFocused.current = true;
          }}
          onMouseUp={(event) => {
            if (justFocused.current) event.preventDefault();
            justFocused.current = false;
          }}
          onBlur={finish}
          onKeyDown={(event) => {
            if (event.key === "Enter") finish();
            if (event.key === "Escape") setDraft(undefined);
            if (event.key === "Escape" && !typed) leaveField(event.currentTarget);
          }}
        />
        <span className="suffix">{suffix}</span>
      </div>
      {typed?.problem && (
        <p className="problem" role="alert">
          {typed.problem}
        </p>
      )}
      {typed?.readings && <Question readings={typed.readings} onAnswer={accept} />}
    </div>
  );
}
