import { type Remote, wrap } from "comlink";
import type { WorkerApi } from "../../../workers/protocol.ts";

export interface EngineWorker {
  worker: Worker;
  api: Remote<WorkerApi>;
}

/** In milliseconds. A new worker must compile the engine again, which takes longer than most jobs. */
const KEPT_FOR = 20_000;
const MOST_SPARES = 2;

const spares = new Map<EngineWorker, ReturnType<typeof setTimeout>>();

/** A spare worker, or else a new one. */
export function spawnEngine(): EngineWorker {
  const [spare] = spares.keys();
  if (spare) {
    clearTimeout(spares.get(spare));
    spares.delete(spare);
    return spare;
  }
  const worker = new Worker(new URL("../../../workers/engine.worker.ts", import.meta.url), { type: "module" });
  return { worker, api: wrap<WorkerApi>(worker) };
}

/** Takes back a worker that has finished its job, and ends it unless another comes soon. */
export function releaseEngine(idle: EngineWorker): void {
  const end = (): void => {
    spares.delete(idle);
    idle.worker.terminate();
  };
  if (spares.size < MOST_SPARES) spares.set(idle, setTimeout(end, KEPT_FOR));
  else end();
}
