import { type KeyboardEvent, type ReactElement, useEffect, useState } from "react";
import { type Reading, readingsOf } from "../../model/expression/typed.ts";
import { findingOf } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import { unitLabel } from "../../model/units.ts";
import { currentModel, sketchFor } from "../state/document.ts";
import { type EntryField, useEditor } from "../state/editor.ts";
import { gestures } from "../tools/gestures.ts";
import { toolState } from "../tools/machine.ts";
import { Question } from "../widgets/NumberField.tsx";

const focusDrawing = (): void => document.querySelector<HTMLElement>(".surface")?.focus();

/** The numbers of the shape that is being drawn. They follow the pointer until one is typed, which then holds. */
export function EntryBar(): ReactElement | null {
  const fields = useEditor(({ overlay }) => overlay.entry);
  const step = useEditor((state) => state.step);
  const [texts, setTexts] = useState<Record<string, string>>({});
  const [trouble, setTrouble] = useState<{ field: EntryField; problem?: string; readings?: Reading[] }>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step of a tool starts with empty fields.
  useEffect(() => {
    setTexts({});
    setTrouble(undefined);
  }, [step]);
  if (!fields) return null;

  function type({ label, quantity }: EntryField, text: string): void {
    const { [label]: _old, ...typed } = useEditor.getState().typed;
    const readings = readingsOf(text);
    const number = readings.length === 1 ? sketchFor().scope.peek(readings[0].value, quantity) : undefined;
    setTexts({ ...texts, [label]: text });
    setTrouble(undefined);
    useEditor.setState({ typed: number === undefined ? typed : { ...typed, [label]: number } });
    gestures.refresh();
  }

  /** Says what is wrong with the first field whose text is not a number. Returns whether all are. */
  function check(): boolean {
    const field = fields?.find(({ label }) => texts[label]?.trim() && !(label in useEditor.getState().typed));
    if (!field) return true;
    const readings = readingsOf(texts[field.label]);
    try {
      if (readings.length === 1) sketchFor().scope.number(readings[0].value, field.quantity, field);
      setTrouble({ field, readings });
    } catch (error) {
      setTrouble({ field, problem: findingOf(error).message });
    }
    return false;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape" && (event.key !== "Enter" || !check())) return;
    event.preventDefault();
    focusDrawing();
    if (event.key === "Enter") toolState().confirm?.(gestures.pointer);
    else {
      setTexts({});
      useEditor.setState({ typed: {} });
    }
    gestures.refresh();
  }

  return (
    <div className="entry">
      {fields.map((field) => (
        <label key={field.label}>
          {field.label}
          <input
            autoComplete="off"
            placeholder={Number.isFinite(field.value) ? String(tidy(field.value, 5)) : ""}
            value={texts[field.label] ?? ""}
            onChange={({ target }) => type(field, target.value)}
            onKeyDown={onKeyDown}
          />
          {(field.quantity === "angle" || field === fields.at(-1)) && unitLabel(currentModel().units, field.quantity)}
        </label>
      ))}
      {trouble?.problem && (
        <p className="problem" role="alert">
          {trouble.problem}
        </p>
      )}
      {trouble?.readings && (
        <Question readings={trouble.readings} onAnswer={(value) => type(trouble.field, String(value))} />
      )}
    </div>
  );
}
