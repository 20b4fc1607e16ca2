import type { ReactElement, ReactNode } from "react";
import { FIELDS, fieldLabel } from "../../model/fields.ts";
import { formatCount } from "../../model/numbers.ts";
import { formatQuantity } from "../../model/units.ts";
import { useDocument } from "../state/document.ts";
import { formatReading } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { scrollsByKeys } from "../widgets/scrolling.ts";
import type { Answer } from "./batch.ts";
import type { Pane } from "./panes.ts";
import { peakOf, readingOf } from "./readings.ts";
import { exactOf } from "./variant.ts";

/** A row for each probe and a column for each pane. */
export function ProbeTable({ panes, answers }: { panes: Pane[]; answers: ReadonlyMap<string, Answer> }): ReactElement {
  const model = useDocument((state) => state.model);
  const field = useView((view) => view.field);
  const hasExact = Object.values(model.probes).some(({ exact }) => exact !== undefined);
  const columns = panes.map((pane, place) => ({ ...pane, place }));
  const row = (
    key: string,
    heading: ReactNode,
    cell: (answer: Answer, place: number) => ReactNode,
    exact = "",
  ): ReactElement => (
    <tr key={key}>
      <th scope="row">{heading}</th>
      {columns.map(({ id, problem, place }) => {
        const answer = answers.get(id);
        return (
          <td key={place} data-stale={answer?.stale}>
            {answer?.results ? cell(answer, place) : answer || problem ? "–" : "…"}
          </td>
        );
      })}
      {hasExact && <td>{exact}</td>}
    </tr>
  );
  const probes = Object.entries(model.probes).map(([name, probe]) => {
    // The exact value follows each pane's own parameters.
    const exacts = panes.map((pane) => {
      const exact = pane.model && exactOf(pane.model, name);
      return exact === undefined ? undefined : formatQuantity(exact, model.units, FIELDS[probe.field].quantity);
    });
    const distinct = [...new Set(exacts.filter(Boolean))];
    const cell = (answer: Answer, place: number): ReactNode => {
      const { text, percent, close } = readingOf(answer, name);
      return (
        <>
          {text} {percent && <b data-close={close}>{percent}</b>}
          {distinct.length > 1 && <small>{percent ? ` of ${exacts[place]}` : ` exact: ${exacts[place]}`}</small>}
        </>
      );
    };
    const heading = (
      <>
        {name} <small>{probe.field}</small>
      </>
    );
    return row(`probe ${name}`, heading, cell, distinct.length > 1 ? "varies" : distinct[0]);
  });
  const peak = (answer: Answer): string => {
    const value = answer.request.field === field ? peakOf(answer) : undefined;
    return value === undefined ? "–" : formatReading(value, field, answer);
  };
  return (
    <div className="bench-table" ref={scrollsByKeys}>
      <table aria-label="Probes">
        <thead>
          <tr>
            <td />
            {columns.map(({ title, place }) => (
              <th key={place} scope="col">
                {title}
              </th>
            ))}
            {hasExact && <th scope="col">Exact</th>}
          </tr>
        </thead>
        <tbody>
          {probes}
          {row("peak", `${fieldLabel(field, model.physics)}, peak`, peak)}
          {row("dofs", "DOFs", ({ results }) => formatCount(results?.unknowns ?? 0))}
        </tbody>
      </table>
    </div>
  );
}
