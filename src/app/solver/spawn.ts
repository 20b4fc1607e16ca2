import { type Remote, wrap } from "comlink";
import type { WorkerApi } from "../../../workers/protocol.ts";

export function spawnEngine(): { worker: Worker; api: Remote<WorkerApi> } {
  const worker = new Worker(new URL("../../../workers/engine.worker.ts", import.meta.url), { type: "module" });
  return { worker, api: wrap<WorkerApi>(worker) };
}
