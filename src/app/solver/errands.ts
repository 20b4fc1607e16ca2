// Jobs that run in a worker of their own, so that the live picture goes on beside them.
import { proxy, type Remote } from "comlink";
import type { Made } from "../../../workers/files/protocol.ts";
import type { Diagnosis, Race, Study, Subject, WorkerApi } from "../../../workers/protocol.ts";
import { type Finding, ModelError } from "../../model/finding.ts";
import type { Model } from "../../model/schema.ts";
import { releaseEngine, spawnEngine } from "./spawn.ts";

/** After an abort the promise never settles. */
function errand<T extends object>(
  job: (api: Remote<WorkerApi>) => Promise<T | Finding>,
  signal?: AbortSignal,
): Promise<T> {
  const engine = spawnEngine();
  const listening = new AbortController();
  const end = (): void => engine.worker.terminate();
  signal?.addEventListener("abort", end, listening);
  return new Promise<T>((resolve, reject) => {
    const fail = (error: unknown): void => {
      end();
      reject(error);
    };
    const stopped = (): void => fail(new ModelError("The solver stopped, perhaps for lack of memory."));
    engine.worker.addEventListener("error", stopped, listening);
    job(engine.api).then((result) => {
      if (signal?.aborted) return end();
      listening.abort();
      releaseEngine(engine);
      if ("severity" in result) reject(new ModelError(result.message, {}, result.code));
      else resolve(result);
    }, fail);
  });
}

export const runStudy = (
  model: Model,
  subject: Subject,
  onLevel: (study: Study) => void,
  signal: AbortSignal,
): Promise<Study> => errand<Study>((api) => api.study(model, subject, proxy(onLevel)), signal);

export const runRace = (
  model: Model,
  subject: Subject,
  elements: string[],
  onLevel: (race: Race) => void,
  signal: AbortSignal,
): Promise<Race> => errand<Race>((api) => api.race(model, subject, elements, proxy(onLevel)), signal);

export const freeze = (model: Model): Promise<Model> => errand<Model>((api) => api.freeze(model));

export const makeDeck = (model: Model, signal: AbortSignal): Promise<Made> =>
  errand<Made>((api) => api.deck(model), signal);

export const checkLocking = (model: Model, signal: AbortSignal): Promise<Diagnosis[]> =>
  errand<Diagnosis[]>((api) => api.locking(model), signal);
