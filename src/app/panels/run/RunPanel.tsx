import type { ReactElement } from "react";
import { useResults } from "../../state/results.ts";
import { Fact } from "../../widgets/fields.tsx";
import { ModeTable } from "./ModeTable.tsx";
import Plots from "./Plots.tsx";
import "./run.css";

/** What an analysis found, beside the picture of one of its frames. */
export default function RunPanel(): ReactElement | null {
  const run = useResults(({ shown }) => shown?.run);
  if (!run) return null;
  return (
    <div className="run">
      {(run.kind === "shapes" || run.kind === "cases") && <ModeTable {...run} />}
      {run.kind === "history" &&
        run.headings.slice(1).map((heading, k) => (
          <Fact key={heading} label={heading}>
            {run.frames[run.frame].cells[k + 1]}
          </Fact>
        ))}
      {run.facts.map(([label, text]) => (
        <Fact key={label} label={label}>
          {text}
        </Fact>
      ))}
      {run.kind === "terms" && (
        <div className="terms">
          <ModeTable {...run} />
        </div>
      )}
      <Plots />
    </div>
  );
}
