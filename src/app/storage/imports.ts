// Files that are chosen or dropped. Each opens as a new document.
import { notify, reportFailure, working } from "../state/notices.ts";
import { saveNow, show } from "./autosave.ts";
import { unpacked, withReader } from "./reading.ts";

/** A file that a deck among them includes is read as part of that deck. */
export async function openFiles(files: File[]): Promise<void> {
  if (files.length === 0) return;
  const what = files.length === 1 ? files[0].name : `${files.length} files`;
  const results = await working(`Reading ${what}…`, (signal) =>
    withReader(async (api) => {
      const indices = await api.principals(files);
      return Promise.all(indices.map(async (i) => ({ name: files[i].name, result: await api.read(files, i) })));
    }, signal),
  ).catch((error: unknown) => reportFailure(error, true, `${what} could not be read. `));
  for (const { name, result } of results ?? []) {
    try {
      const { model, remarks } = unpacked(result);
      show(model);
      if (remarks.length > 0)
        notify({
          tone: "info",
          lasting: true,
          ofDocument: true,
          docked: true,
          text: `Remarks on ${name}`,
          details: remarks,
        });
      await saveNow();
    } catch (error) {
      reportFailure(error, true, `${name} was not opened. `);
    }
  }
}

/** Heard before any other listener, since the files of one drop belong together. */
export function listenForDrops(): void {
  const onDrop = (event: DragEvent): void => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    openFiles(files);
  };
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", onDrop, { capture: true });
}
