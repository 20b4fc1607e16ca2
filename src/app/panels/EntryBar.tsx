import { type KeyboardEvent, type ReactElement, useEffect, useState } from "react";
import { tidy } from "../../model/numbers.ts";
import { unitLabel } from "../../model/units.ts";
import { currentModel } from "../state/document.ts";
import { type EntryField, useEditor } from "../state/editor.ts";
import { type Entered, readEntry } from "../tools/entry.ts";
import { gestures } from "../tools/gestures.ts";
import { toolState } from "../tools/machine.ts";
import { Question } from "../widgets/NumberField.tsx";

const focusDrawing = (): void => document.querySelector<HTMLElement>(".surface")?.focus();

const DECIMAL_COMMA = (0.5).toLocaleString().includes(",");

/** The numbers of the shape that is being drawn. They follow the pointer until one is typed, which then holds. */
export function EntryBar(): ReactElement | null {
  const fields = useEditor(({ overlay }) => overlay.entry);
  const step = useEditor((state) => state.step);
  const [texts, setTexts] = useState<Record<string, string>>({});
  const [trouble, setTrouble] = useState<{ field: EntryField } & Entered>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: each step of a tool starts with empty fields.
  useEffect(() => {
    setTexts({});
    setTrouble(undefined);
  }, [step]);
  if (!fields) return null;

  const read = (field: EntryField, text = ""): Entered => readEntry(fields, field, text, DECIMAL_COMMA);

  function type({ label }: EntryField, text: string): void {
    const next = { ...texts, [label]: text };
    setTexts(next);
    setTrouble(undefined);
    useEditor.setState({
      typed: Object.assign({}, ...(fields ?? []).map((field) => read(field, next[field.label]).numbers)),
    });
    gestures.refresh();
  }

  /** Says what is wrong with the first field whose text is not a number. Returns whether all are. */
  function check(): boolean {
    const found = fields
      ?.filter(({ label }) => texts[label]?.trim())
      .map((field) => ({ field, ...read(field, texts[field.label]) }))
      .find(({ numbers }) => !numbers);
    setTrouble(found);
    return !found;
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
