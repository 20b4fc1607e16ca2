// Ties the open model to its record in the library.

import { create } from "zustand";
import { modelData } from "../../formats/json.ts";
import type { Model } from "../../model/schema.ts";
import { quote } from "../../model/spelling.ts";
import { useCamera } from "../state/camera.ts";
import { useChrome } from "../state/chrome.ts";
import { currentModel, loadModel, memoryOf, titleOf, useDocument } from "../state/document.ts";
import { notify, useNotices } from "../state/notices.ts";
import { useOrbit } from "../state/orbit.ts";
import { applyViewSettings, useView, viewSettings } from "../state/view.ts";
import type { Stamp, StoredDocument } from "./database.ts";
import { saveModelText } from "./download.ts";
import { isAtRisk, newId, store, useLibrary, writeView } from "./library.ts";
import { memoryText } from "./memory.ts";
import { writeNote } from "./notes.ts";

interface Binding {
  /** None until the first edit: a link or an example that is only looked at leaves nothing behind. */
  id?: string;
  basis?: Stamp;
  copy?: boolean;
  /** The model that was last opened or saved. */
  saved?: Model;
}

export const useBinding = create<Binding>(() => ({}));

/** This page, as the writer of its saves. */
const writer = newId();
let edits = 0;

export function recordOf(model: Model, id: string, copy?: boolean): StoredDocument {
  const text = JSON.stringify(modelData(model));
  const memory = memoryText(memoryOf(model), text);
  return {
    id,
    title: model.title ?? "",
    text,
    ...(memory && { memory }),
    updated: Date.now(),
    stamp: { writer, edit: ++edits },
    ...(copy && { copy }),
  };
}

function remember(id: string | undefined): void {
  useBinding.setState({ id });
  writeNote("sessionStorage", "document", id);
}

/** Sets the address's part from `#` on, without opening it. */
export function showAddress(hash: string): void {
  history.replaceState(null, "", location.pathname + location.search + hash);
}

export async function saveNow(): Promise<void> {
  const { model, base, opened } = useDocument.getState();
  const { id = newId(), basis, copy } = useBinding.getState();
  useBinding.setState({ saved: base ?? model });
  remember(id);
  // From now on a reload must open this document, and not the link that it came from.
  if (location.hash && !useChrome.getState().embedded) showAddress("");
  const kept = await store({ document: recordOf(base ?? model, id, copy), basis });
  if (kept === undefined || useDocument.getState().opened !== opened) return;
  if (kept !== id && useBinding.getState().id === id) {
    remember(kept);
    useBinding.setState({ copy: true, basis: undefined });
    notify({
      tone: "info",
      lasting: true,
      text: "Another tab has changed this document, so your changes here are saved as a copy. Both are under File, Documents.",
    });
  }
  saveView();
}

function saveView(): void {
  const { id } = useBinding.getState();
  if (id) writeView(id, new URLSearchParams(viewSettings()).toString());
}

/** Text that was typed and never applied is in no document, so it is offered before it goes. */
function offerDraft(): void {
  const { textDraft } = useChrome.getState();
  if (textDraft === undefined) return;
  const title = titleOf(currentModel());
  notify({
    tone: "info",
    lasting: true,
    text: `Your changes to the JSON of ${quote(title)} were not applied.`,
    action: { label: "Save them as a file", run: () => saveModelText(textDraft, title) },
  });
}

/** Puts a model on the screen. Without its record it is a new document. */
export function show(model: Model, settings = new URLSearchParams(), record?: StoredDocument, lesson?: string): void {
  saveView();
  offerDraft();
  // A record that is still waiting to be stored rests on whatever that save rested on.
  const waiting = record && useLibrary.getState().pending.get(record.id);
  remember(record?.id);
  useBinding.setState({ basis: waiting ? waiting.basis : record?.stamp, copy: record?.copy, saved: model });
  useChrome.setState({ welcome: false, textView: false, textDraft: undefined, lesson });
  useNotices.setState(({ notices }) => ({
    notices: notices.filter(({ lasting, ofDocument }) => lasting && !ofDocument),
  }));
  loadModel(model);
  applyViewSettings(settings);
}

/** Moving the sliders of a lesson or an embedded model is reading it, and leaves no document behind. */
function isOnlyReading(model: Model): boolean {
  const [{ lesson, embedded }, { id, saved }] = [useChrome.getState(), useBinding.getState()];
  const rest = (of?: Model): string => JSON.stringify({ ...of, parameters: undefined });
  return (lesson !== undefined || embedded) && id === undefined && rest(model) === rest(saved);
}

export function startAutosave(): void {
  useDocument.subscribe(({ model, base }) => {
    if (!base && model !== useBinding.getState().saved && !isOnlyReading(model)) saveNow();
  });
  let settling: ReturnType<typeof setTimeout> | undefined;
  const viewChanged = (): void => {
    clearTimeout(settling);
    settling = setTimeout(saveView, 200);
  };
  useView.subscribe(viewChanged);
  useCamera.subscribe(viewChanged);
  useOrbit.subscribe(viewChanged);
  useChrome.subscribe((now, before) => now.sketching !== before.sketching && viewChanged());
  addEventListener("beforeunload", (event) => {
    if (isAtRisk() || useChrome.getState().textDraft !== undefined) event.preventDefault();
  });
}
