// Files in and out of the browser.

import { Image, Table as TableIcon } from "lucide-react";
import type { Results } from "../../../workers/protocol.ts";
import { type Table, writeCsv } from "../../formats/csv.ts";
import { writeModel } from "../../formats/json.ts";
import { FIELDS } from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { distance, lerp } from "../../model/geometry/vector.ts";
import { unitLabel, withUnit } from "../../model/units.ts";
import { describeSupport } from "../descriptions.ts";
import { nodeTable } from "../solver/live.ts";
import { currentModel } from "../state/document.ts";
import { type Shown, useResults } from "../state/results.ts";
import { openFile, titleOf } from "../storage/documents.ts";
import { snapshot } from "../viewport/snapshot.ts";

function download(contents: Blob | string, ending: string, title: string = titleOf(currentModel())): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(
    typeof contents === "string" ? new Blob([contents], { type: "application/octet-stream" }) : contents,
  );
  anchor.download =
    title
      .replace(/[\p{Cc}\\/:*?"<>|]+/gu, " ")
      .slice(0, 100)
      .trim() + ending;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export const saveModelFile = (): void => download(writeModel(currentModel()), ".json");

/** A stored document as it is, even one that this version cannot open. */
export const saveStoredText = (text: string, title: string): void => download(text, ".json", title);

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".json,.txt,application/json" });
  input.addEventListener("change", () => input.files?.[0] && openFile(input.files[0]));
  input.click();
}

/** Results that belong to the model as it is now. Nothing else is exported. */
function freshResults(): Shown & { results: Results } {
  const { shown, status } = useResults.getState();
  if (status === "ready" && shown?.results && !shown.coarse) return { ...shown, results: shown.results };
  throw new ModelError(
    status === "solving" ? "Wait for the solver to finish, then export." : "There are no results to export.",
  );
}

export async function exportPicture(): Promise<void> {
  if (useResults.getState().status !== "ready") freshResults();
  download(await snapshot(), ".png");
}

export async function exportNodes(): Promise<void> {
  freshResults();
  const table = await nodeTable();
  if (!table) throw new ModelError("There are no results to export.");
  download(writeCsv(table), " nodes.csv");
}

export function exportProbes(): void {
  const { results, request } = freshResults();
  const { model } = request;
  const [x, y] = ["x", "y"].map((axis) => withUnit(axis, model.units, "length"));
  const probes = Object.entries(model.probes).map(([name, { field }]) => {
    const { value = null, at = [null, null] } = results.probes.get(name) ?? {};
    return [name, field, ...at, value, unitLabel(model.units, FIELDS[field].quantity)];
  });
  const reactions = model.supports.flatMap((support, i) =>
    results.reactions.bySupport[i].map((force, k) => [
      `${describeSupport(model, support).title} on ${support.on.join(", ")}`,
      `reaction ${"xy"[k]}`,
      null,
      null,
      force,
      unitLabel(model.units, "force"),
    ]),
  );
  download(writeCsv([["name", "field", x, y, "value", "unit"], ...probes, ...reactions]), " probes.csv");
}

export function exportLine(): void {
  const { results, request } = freshResults();
  const { model, field, line } = request;
  if (!line || !results.section) throw new ModelError("Draw a line to plot along first.");
  const { distances, values } = results.section;
  const table: Table = [
    [
      ...["distance", "x", "y"].map((heading) => withUnit(heading, model.units, "length")),
      withUnit(field, model.units, FIELDS[field].quantity),
    ],
    ...distances.map((along, i) => [along, ...lerp(...line, along / distance(...line)), values[i]]),
  ];
  download(writeCsv(table), " line.csv");
}

/** The command table takes these in, and the File menu lists them. */
export const EXPORT_COMMANDS = {
  exportPicture: { label: "Export the picture (PNG)", group: "File", icon: Image, run: exportPicture },
  exportNodes: { label: "Export every node (CSV)", group: "File", icon: TableIcon, run: exportNodes },
  exportProbes: { label: "Export probes and reactions (CSV)", group: "File", icon: TableIcon, run: exportProbes },
} as const;
