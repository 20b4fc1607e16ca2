import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Overview } from "../../../../workers/protocol.ts";
import { writeCsv } from "../../../formats/csv.ts";
import { useResults } from "../../state/results.ts";
import { download } from "../../storage/download.ts";
import { IconButton } from "../../widgets/buttons.tsx";
import { Choice } from "../../widgets/fields.tsx";
import { Curves, type Plot } from "./Curves.tsx";
import "./run.css";

function save({ title, xLabel, xs, series }: Plot): void {
  const rows = xs.map((x, i) => [x, ...series.map(({ values }) => values[i])]);
  const text = writeCsv([[xLabel, ...series.map(({ label }) => `${title}: ${label}`)], ...rows]);
  download(text, ".csv", title);
}

/** A plot against what the frames are named by, as "Time (s)" is for "Time", has a place for each of them. */
function frameXsOf({ headings, frames, kind }: Overview, { xLabel, byFrame }: Plot): number[] | undefined {
  if (byFrame || kind !== "history") return undefined;
  const column = headings.findIndex((heading) => xLabel === heading || xLabel.startsWith(`${heading} (`));
  return column < 0 ? undefined : frames.map(({ cells }) => Number.parseFloat(cells[column]));
}

/** One of them, beside the picture. */
export function StagePlot({ run }: { run: Overview & { frame: number } }): ReactElement {
  const [title, setTitle] = useState<string>();
  const plot = run.plots.find((each) => each.title === title) ?? run.plots[0];
  return (
    <figure className="plot stage-plot island" data-kind={run.kind}>
      {run.plots.length > 1 ? (
        <Choice
          bare
          label="Plot"
          value={plot.title}
          options={run.plots.map((each) => [each.title, each.title])}
          onChange={setTitle}
        />
      ) : (
        <figcaption>{plot.title}</figcaption>
      )}
      <Curves small plot={plot} frame={run.frame} frameXs={frameXsOf(run, plot)} />
    </figure>
  );
}

/** The plots of the run that is shown. */
export default function Plots(): ReactElement | null {
  const run = useResults(({ shown }) => shown?.run);
  if (!run) return null;
  return (
    <>
      {run.plots.map((plot) => (
        <figure key={plot.title} className="plot">
          <figcaption>
            {plot.title}
            <IconButton label={`Export ${plot.title} (CSV)`} icon={Download} onClick={() => save(plot)} />
          </figcaption>
          <Curves plot={plot} frame={run.frame} frameXs={frameXsOf(run, plot)} />
        </figure>
      ))}
    </>
  );
}
