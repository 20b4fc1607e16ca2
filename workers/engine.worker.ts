import { expose, type Remote, releaseProxy, transfer } from "comlink";
import { Engine } from "./engine.ts";
import type { Progress, WorkerApi } from "./protocol.ts";

const engine = new Engine();

const api: WorkerApi = {
  solve(request, onProgress) {
    const outcome = engine.solve(request, onProgress);
    (onProgress as Remote<(progress: Progress) => void> | undefined)?.[releaseProxy]();
    const arrays = Object.values(outcome.picture ?? {}).filter((part) => ArrayBuffer.isView(part));
    return transfer(
      outcome,
      arrays.map((array) => array.buffer),
    );
  },
  valueAt: (point) => engine.valueAt(point),
  nodeTable: () => engine.nodeTable(),
  hold: (lock) =>
    new Promise((held, refused) => {
      navigator.locks.request(lock, () => new Promise(() => held())).catch(refused);
    }),
};

expose(api);
