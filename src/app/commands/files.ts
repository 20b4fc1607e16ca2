// Files in and out of the browser.

import { Box, FileCode, FileText, Grid3x3, Image, type LucideIcon, Table as TableIcon } from "lucide-react";
import type { Made, OutputKind } from "../../../workers/files/protocol.ts";
import type { Results } from "../../../workers/protocol.ts";
import { type Table, writeCsv } from "../../formats/csv.ts";
import { writeModel } from "../../formats/json.ts";
import { FIELDS } from "../../model/fields.ts";
import { type Finding, ModelError } from "../../model/finding.ts";
import { distance, lerp } from "../../model/geometry/vector.ts";
import { isSurface } from "../../model/physics.ts";
import { withUnit } from "../../model/units.ts";
import { askSolved } from "../solver/client.ts";
import { makeDeck } from "../solver/errands.ts";
import { currentModel, titleOf } from "../state/document.ts";
import { notify, working } from "../state/notices.ts";
import { useOrbit } from "../state/orbit.ts";
import { deformationScale, findingsOf, type Shown, useResults } from "../state/results.ts";
import { useView } from "../state/view.ts";
import { download } from "../storage/download.ts";
import { openFiles } from "../storage/imports.ts";
import { snapshot } from "../viewport/snapshot.ts";

export const saveModelFile = (): void => download(writeModel(currentModel()), ".json");

/** Any file can be chosen: those that a deck includes have endings of every kind. */
export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => openFiles([...(input.files ?? [])]));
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

async function exportPicture(): Promise<void> {
  if (useResults.getState().status !== "ready") freshResults();
  download(await snapshot(), ".png");
}

async function exportMade(suffix: string, make: (signal: AbortSignal) => Promise<Made>): Promise<void> {
  const title = titleOf(currentModel());
  const made = await working("Making the file…", make);
  if (!made) return;
  const { contents, ending, remarks } = made;
  download(contents, suffix + ending, title);
  if (remarks.length > 0)
    notify({ tone: "info", lasting: true, ofDocument: true, text: `${title}${ending} is saved.`, details: remarks });
}

function exportResults(kind: OutputKind, suffix = ""): Promise<void> {
  const shown = freshResults();
  const state = useResults.getState();
  const { model, field, averaged, layer } = shown.request;
  // Until the check for locking is in, the findings on the screen are not all there are.
  const isChecked = !shown.results.mayLock || (state.locking?.model === model && state.locking.findings);
  const options = {
    title: model.title,
    field,
    averaged,
    layer,
    orbit: useOrbit.getState(),
    scale: deformationScale(shown, useView.getState().deformation),
    findings: isChecked ? findingsOf(state).map(({ cured: _, ...finding }) => finding) : undefined,
  };
  return exportMade(suffix, async () => {
    const made = await askSolved<Made | Finding>(shown.request, (api) => api.output(kind, options));
    if ("severity" in made) throw new ModelError(made.message, {}, made.code);
    return made;
  });
}

export function exportLine(): void {
  const { results, request } = freshResults();
  const { model, field, line } = request;
  if (!line || !results.section) throw new ModelError("Draw a line to plot along first.");
  const { distances, values } = results.section;
  const table: Table = [
    [
      ...["distance", ...["x", "y", "z"].slice(0, lerp(...line, 0).length)].map((heading) =>
        withUnit(heading, model.units, "length"),
      ),
      withUnit(field, model.units, FIELDS[field].quantity),
    ],
    ...distances.map((along, i) => [along, ...lerp(...line, along / distance(...line)), values[i]]),
  ];
  download(writeCsv(table), " line.csv");
}

const command = (label: string, icon: LucideIcon, run: () => Promise<void>) =>
  ({ label, group: "File", icon, run }) as const;

/** The command table takes these in, and the File menu lists them under Export. */
export const EXPORT_COMMANDS = {
  exportReport: command("Report to print (HTML)", FileText, () => exportResults("html", " report")),
  exportPicture: command("Picture (PNG)", Image, exportPicture),
  exportNodes: command("Nodes (CSV)", TableIcon, () => exportResults("nodes", " nodes")),
  exportElements: command("Elements (CSV)", TableIcon, () => exportResults("elements", " elements")),
  exportReactions: command("Reactions (CSV)", TableIcon, () => exportResults("reactions", " reactions")),
  exportProbes: {
    ...command("Probes (CSV)", TableIcon, () => exportResults("probes", " probes")),
    enabled: (): boolean => Object.keys(currentModel().probes).length > 0,
  },
  exportMembers: {
    ...command("Members (CSV)", TableIcon, () => exportResults("members", " members")),
    enabled: (): boolean => Object.keys(currentModel().members ?? {}).length > 0,
  },
  exportPlies: {
    ...command("Ply stresses (CSV)", TableIcon, () => exportResults("plies", " plies")),
    enabled: (): boolean => isSurface(currentModel().physics),
  },
  exportGrid: command("Results for ParaView (VTU)", Box, () => exportResults("vtu")),
  exportDeck: command("Deck for CalculiX or Abaqus (INP)", FileCode, () =>
    exportMade("", (signal) => makeDeck(currentModel(), signal)),
  ),
  exportMatrix: command("Stiffness and load (Matrix Market)", Grid3x3, () => exportResults("mtx", " system")),
};
