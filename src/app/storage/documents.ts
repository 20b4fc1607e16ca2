// Opening, renaming and deleting documents. Whatever is opened from outside is a new document.
import { EXAMPLES, FIRST_EXAMPLE } from "../../content/examples.ts";
import { readModel } from "../../formats/json.ts";
import { readLink } from "../../formats/link.ts";
import { ModelError } from "../../model/finding.ts";
import type { Model } from "../../model/schema.ts";
import { quote, suggest } from "../../model/spelling.ts";
import { validateModel } from "../../model/validate.ts";
import { useChrome } from "../state/chrome.ts";
import { blankModel, currentModel, useDocument } from "../state/document.ts";
import { apply } from "../state/edit.ts";
import { chooseTool } from "../state/editor.ts";
import { notify, reportFailure, working } from "../state/notices.ts";
import { recordOf, show, showAddress, useBinding } from "./autosave.ts";
import type { StoredDocument } from "./database.ts";
import { discard, findDocument, listDocuments, readView, recoverJournal, retryPending, store } from "./library.ts";
import { readNote } from "./notes.ts";
import { unpacked, withReader } from "./reading.ts";

export const titleOf = ({ title }: { title?: string }): string => title?.trim() || "Untitled";

export function newDocument(): void {
  const { units } = currentModel();
  show({ ...blankModel(), units });
  showAddress("");
  chooseTool("rectangle");
}

function showExample(id: string, settings?: URLSearchParams): void {
  const example = EXAMPLES.get(id);
  if (!example) throw new ModelError(`There is no example ${quote(id)}.${suggest(id, EXAMPLES.keys())}`);
  show(validateModel(example.model), new URLSearchParams([...(settings ?? []), ...new URLSearchParams(example.view)]));
}

export function openExample(id: string): void {
  showExample(id);
  showAddress(`#example=${id}`);
}

function refuseLink(error: unknown): void {
  reportFailure(error, true, "The link was not opened. ");
  showAddress("");
}

let loading: Promise<void> | undefined;

/** The lessons are fetched only when one is asked for. */
function loadLesson(id: string, step: number): void {
  loading = import("../lessons/walk.ts").then(({ openLesson }) => openLesson(id, step)).catch(refuseLink);
}

/** Opens what a link names. Returns false if it names nothing, or says why it cannot be opened. */
export function openLink(hash: string): boolean {
  try {
    const route = readLink(hash);
    if (!route) return false;
    if ("lesson" in route) loadLesson(route.lesson, Number(route.settings.get("step")));
    else if ("model" in route) show(route.model, route.settings);
    else showExample(route.example, route.settings);
    useChrome.setState({ embedded: route.settings.has("embed") });
    return true;
  } catch (error) {
    refuseLink(error);
    return false;
  }
}

/** A longer document takes more than a few frames to check, so a worker does that. */
const LONG_TEXT = 300_000;

const modelOf = async ({ text }: StoredDocument, signal?: AbortSignal): Promise<Model> =>
  text.length < LONG_TEXT
    ? readModel(text)
    : unpacked(await withReader(async (api) => await api.restore(text), signal)).model;

export async function openDocument(id: string): Promise<boolean> {
  const record = await findDocument(id);
  if (!record) return false;
  try {
    const model = await working(`Opening ${quote(titleOf(record))}…`, (signal) => modelOf(record, signal));
    if (!model) return false;
    show(model, new URLSearchParams(await readView(id)), record);
    showAddress("");
    return true;
  } catch (error) {
    reportFailure(error, true, `${quote(titleOf(record))} was not opened, and is kept as it is. `);
    return false;
  }
}

export async function renameDocument({ id }: StoredDocument, title: string): Promise<void> {
  if (id === useBinding.getState().id) {
    apply((model) => ({ ...model, title }));
    return;
  }
  // It may have changed since the list was read.
  const record = await findDocument(id);
  if (record) await store({ document: recordOf({ ...(await modelOf(record)), title }, id), basis: record.stamp });
}

export async function deleteDocument({ id }: StoredDocument, changed: () => void): Promise<void> {
  const record = await findDocument(id);
  if (!record) return;
  await discard(id);
  if (id === useBinding.getState().id) {
    useBinding.setState({ id: undefined });
    newDocument();
  }
  changed();
  const restore = (): void => void store({ document: record }).then(changed);
  notify({
    tone: "info",
    lasting: true,
    text: `${quote(titleOf(record))} is deleted.`,
    action: { label: "Undo", run: restore },
  });
  await retryPending();
}

/** What a visit starts with: its link, this tab's document, the latest one, or else the first example. */
export async function openAtStart(): Promise<void> {
  // A lesson that has just loaded may have set the address again before this is heard.
  addEventListener("hashchange", ({ newURL }) => openLink(new URL(newURL).hash));
  const remembered = readNote("sessionStorage", "document");
  const recovering = recoverJournal();
  openLink(location.hash);
  await loading;
  if (useDocument.getState().opened > 0) return;
  const recovered = await recovering;
  if (remembered && (await openDocument(recovered.get(remembered) ?? remembered))) return;
  const [latest] = await listDocuments();
  if (latest && latest.id !== remembered && (await openDocument(latest.id))) return;
  showExample(FIRST_EXAMPLE);
  useChrome.setState({ welcome: true });
}
