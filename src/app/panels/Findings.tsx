// The warnings about the results on the screen, each with its cure.
import { ChevronDown, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { Diagnosis } from "../../../workers/protocol.ts";
import { headlineOf } from "../headlines.ts";
import { commit, useDocument } from "../state/document.ts";
import { useEditor } from "../state/editor.ts";
import { findingKey, findingsOf, useResults } from "../state/results.ts";
import { Action } from "../widgets/buttons.tsx";

/** One click, and one undo step. It waits while the model is ahead of the results, whose cure would undo the newer edit. */
export function CureButton({ finding: { cure, cured } }: { finding: Diagnosis }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const isCurrent = useResults(({ shown }) => shown?.request.model === model);
  if (!cured) return null;
  return (
    <Action disabled={!isCurrent} run={() => commit({ ...cured, title: model.title, notes: model.notes })}>
      {cure}
    </Action>
  );
}

export function Findings(): ReactElement | null {
  const state = useResults();
  const tool = useEditor((editor) => editor.tool);
  const warnings = findingsOf(state).filter(({ severity }) => severity === "warning");
  if (warnings.length === 0 || !["select", "hand", "support", "probe"].includes(tool)) return null;
  return (
    <ul className="findings" aria-label="Findings">
      {warnings.map((finding, i) => {
        const key = findingKey(warnings, i);
        const open = state.reading === key;
        return (
          <li key={key} className="finding island" data-code={finding.code} data-open={open}>
            <button
              type="button"
              className="headline"
              aria-expanded={open}
              onClick={() => useResults.setState({ reading: open ? undefined : key })}
            >
              <TriangleAlert size={15} />
              {headlineOf(finding)}
              <ChevronDown size={14} className="chevron" />
            </button>
            <CureButton finding={finding} />
            {open && <p>{finding.message}</p>}
          </li>
        );
      })}
    </ul>
  );
}
