// The page's end of the worker that reads files. It is started for one job, and ended by a cancel.
import { type Remote, wrap } from "comlink";
import type { ImportApi, Parsed } from "../../../workers/files/protocol.ts";
import type { Imported } from "../../formats/imported.ts";
import { type Finding, ModelError } from "../../model/finding.ts";

/** After an abort the promise never settles. */
export function withReader<T>(job: (api: Remote<ImportApi>) => Promise<T>, signal?: AbortSignal): Promise<T> {
  const worker = new Worker(new URL("../../../workers/files/import.worker.ts", import.meta.url), { type: "module" });
  signal?.addEventListener("abort", () => worker.terminate());
  return new Promise<T>((resolve, reject) => {
    worker.addEventListener("error", () =>
      reject(new ModelError("The reader stopped: it could not be loaded, or it ran out of memory.")),
    );
    job(wrap<ImportApi>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}

export function unpacked(result: Parsed | Finding): Imported {
  if ("severity" in result) throw new ModelError(result.message, {}, result.code);
  return { model: JSON.parse(result.json), remarks: result.remarks };
}
