// Opening, renaming and deleting documents. Whatever is opened from outside is a new document.
import firstExample from "../../content/examples/plate-with-hole.json" with { type: "json" };
import { readModel } from "../../formats/json.ts";
import { readLink } from "../../formats/link.ts";
import { ModelError } from "../../model/finding.ts";
import type { Model } from "../../model/schema.ts";
import { quote, suggest } from "../../model/spelling.ts";
import { validateModel } from "../../model/validate.ts";
import { useChrome } from "../state/chrome.ts";
import { blankModel, titleOf, useDocument, withMemory } from "../state/document.ts";
import { apply } from "../state/edit.ts";
import { chooseTool } from "../state/editor.ts";
import { notify, reportFailure, working } from "../state/notices.ts";
import { recordOf, show, showAddress, useBinding } from "./autosave.ts";
import type { StoredDocument } from "./database.ts";
import { discard, findDocument, listDocuments, readView, recoverJournal, retryPending, store } from "./library.ts";
import { readMemory } from "./memory.ts";
import { readNote } from "./notes.ts";
import { unpacked, withReader } from "./reading.ts";

/** A new drawing has the units of the user's last document, and not of an example that was only looked at. */
let { units } = blankModel();
useBinding.subscribe(({ id, saved }) => {
  if (id && saved) units = saved.units;
});

export function newDocument(): void {
  show({ ...blankModel(), units });
  showAddress("");
  chooseTool("rectangle");
}

async function showExample(id: string, settings?: URLSearchParams): Promise<void> {
  const { EXAMPLES } = await import("../../content/examples.ts");
  const example = EXAMPLES.get(id);
  if (!example) throw new ModelError(`There is no example ${quote(id)}.${suggest(id, EXAMPLES.keys())}`);
  show(validateModel(example.model), new URLSearchParams([...(settings ?? []), ...new URLSearchParams(example.view)]));
}

export async function openExample(id: string): Promise<void> {
  await showExample(id);
  showAddress(`#example=${id}`);
}

/** Opens what a link names, if anything, or says why it cannot. Lessons and examples are fetched when one is asked for. */
export async function openLink(hash: string): Promise<void> {
  try {
    const route = readLink(hash);
    if (!route) return;
    if ("model" in route) show(route.model, route.settings);
    else if ("example" in route) await showExample(route.example, route.settings);
    else (await import("../lessons/walk.ts")).openLesson(route.lesson, Number(route.settings.get("step")));
    useChrome.setState({ embedded: route.settings.has("embed"), dialog: undefined });
  } catch (error) {
    // At the start another document opens in its place, and the notice must outlast that.
    reportFailure(error, true, "The link was not opened. ", useDocument.getState().opened > 0);
    showAddress("");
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
    show(withMemory(model, readMemory(record.memory)), new URLSearchParams(await readView(id)), record);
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
  if (!record) return;
  const model = withMemory({ ...(await modelOf(record)), title }, readMemory(record.memory));
  await store({ document: recordOf(model, id), basis: record.stamp });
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
  await openLink(location.hash);
  if (useDocument.getState().opened > 0) return;
  const recovered = await recovering;
  if (remembered && (await openDocument(recovered.get(remembered) ?? remembered))) return;
  const [latest] = await listDocuments();
  if (latest && latest.id !== remembered && (await openDocument(latest.id))) return;
  show(validateModel(firstExample));
  useChrome.setState({ welcome: true });
}
