import { X } from "lucide-react";
import { type ReactElement, useMemo, useRef } from "react";
import { readModel, writeModel } from "../../formats/json.ts";
import { findingOf } from "../../model/finding.ts";
import type { Model } from "../../model/schema.ts";
import { focusOnOpening } from "../focus.ts";
import { useChrome } from "../state/chrome.ts";
import { commit, useDocument } from "../state/document.ts";
import { Action, IconButton } from "../widgets/buttons.tsx";

function read(text: string): { model?: Model; problem?: string } {
  try {
    return { model: readModel(text) };
  } catch (error) {
    return { problem: findingOf(error).message };
  }
}

const setDraft = (textDraft?: string): void => useChrome.setState({ textDraft });

/** The model as text. What is typed is applied as one undo step, and until then is kept, even if the view is closed. */
export default function TextView(): ReactElement {
  const model = useDocument((state) => state.model);
  const draft = useChrome((state) => state.textDraft);
  const current = useMemo(() => writeModel(model), [model]);
  const parsed = useMemo(() => (draft === undefined ? {} : read(draft)), [draft]);
  const area = useRef<HTMLTextAreaElement>(null);
  const faultyLine = Number(/^Line (\d+)/.exec(parsed.problem ?? "")?.[1]);
  const showLine = (): void => {
    const lines = (draft ?? "").split("\n").slice(0, faultyLine);
    const end = lines.join("\n").length;
    area.current?.setSelectionRange(end - (lines.at(-1)?.length ?? 0), end);
    area.current?.focus();
  };
  const applyDraft = (): void => {
    if (!parsed.model) return;
    commit(parsed.model);
    setDraft();
  };
  return (
    <aside ref={focusOnOpening} className="inspector text-view" aria-label="The model as JSON">
      <header>
        <h2>The model as JSON</h2>
        <IconButton label="Close" icon={X} onClick={() => useChrome.setState({ textView: false })} />
      </header>
      <textarea
        ref={area}
        aria-label="Model JSON"
        spellCheck={false}
        wrap="off"
        value={draft ?? current}
        onChange={({ target }) => setDraft(target.value === current ? undefined : target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && applyDraft()}
      />
      {parsed.problem && (
        <p className="problem" role="alert">
          {parsed.problem}
        </p>
      )}
      <div className="row">
        <Action className="button primary" disabled={!parsed.model} run={applyDraft}>
          Apply
        </Action>
        <Action disabled={draft === undefined} run={() => setDraft()}>
          Discard changes
        </Action>
        {faultyLine > 0 && <Action run={showLine}>Go to line {faultyLine}</Action>}
      </div>
    </aside>
  );
}
