import { proxy, type Remote } from "comlink";
import type { Bulletin, Outcome, Progress, Request, WorkerApi } from "../../../workers/protocol.ts";
import { ModelError } from "../../model/finding.ts";
import { type EngineWorker, releaseEngine, spawnEngine } from "./spawn.ts";

interface Listener {
  outcome(outcome: Outcome, request: Request): void;
  progress(progress: Progress): void;
  /** A finished pass of an adaptive refinement that goes on. */
  pass(outcome: Outcome, request: Request): void;
  /** Nothing is left to do. */
  idle(): void;
}

interface Job {
  request: Request;
  started: number;
  /** A worker has already died on it. */
  retried: boolean;
}

/**
 * A newer request waits this long, in milliseconds, before the running job is killed for it. Killing loses the caches
 * and the compiled code, and a drag whose every preview was killed would show nothing.
 */
const PATIENCE = { full: 700, preview: 3000 };

/** A job that ends sooner than this shows no progress, which would only flicker. */
const QUIET_TIME = 400;

const DIED: Outcome = {
  coarse: false,
  findings: [
    {
      code: "internal-error",
      severity: "error",
      message:
        "The solver stopped twice on this model, perhaps for lack of memory. Your work is safe. Try a larger mesh size.",
    },
  ],
};

/** The client that answered each request. */
const answerers = new WeakMap<Request, SolverClient>();

/** Asks the worker that holds a request's solution for more of it, so that nothing is solved again. */
export async function askSolved<T>(request: Request, ask: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> {
  const answer = answerers.get(request)?.ask(request, ask);
  if (!answer) throw new ModelError("Wait for the solver to finish, then export.");
  return answer;
}

/** The page's end of the worker. One job runs at a time, and of those that wait only the newest survives. */
export class SolverClient {
  private running?: EngineWorker;
  private job?: Job;
  private waiting?: Request;
  private last?: Request;
  /** Tell those who have asked the worker something that it has been ended. */
  private readonly askers = new Set<() => void>();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly listener: Listener) {}

  /** The worker, when it has nothing else to do: it then holds the solution that is on the screen. */
  get idleApi(): Remote<WorkerApi> | undefined {
    return this.job ? undefined : this.running?.api;
  }

  /** Undefined if the worker has gone on from that request. */
  ask<T>(request: Request, ask: (api: Remote<WorkerApi>) => Promise<T>): Promise<T> | undefined {
    const api = this.idleApi;
    if (!api || this.last !== request) return undefined;
    return new Promise((resolve, reject) => {
      const ended = (): void =>
        reject(new ModelError("The solver was interrupted before the file was made. Export it again."));
      this.askers.add(ended);
      ask(api)
        .then(resolve, reject)
        .finally(() => this.askers.delete(ended));
    });
  }

  request(request: Request): void {
    this.last = request;
    clearTimeout(this.timer);
    if (!this.job) {
      this.start(request);
      return;
    }
    this.waiting = request;
    // Another view of the same model needs the running job's solution.
    if (request.model === this.job.request.model) return;
    const deadline = this.job.started + PATIENCE[this.job.request.preview ? "preview" : "full"];
    this.timer = setTimeout(() => {
      this.cancel();
      this.start(request);
    }, deadline - performance.now());
  }

  /** A worker that is deep in a factorization hears no message, so it is ended. */
  cancel(): void {
    clearTimeout(this.timer);
    this.running?.worker.terminate();
    this.running = this.job = this.waiting = undefined;
    for (const ended of this.askers) ended();
    this.askers.clear();
  }

  /** For good. An idle worker may serve someone else. */
  close(): void {
    if (this.running && !this.job && this.askers.size === 0) {
      releaseEngine(this.running);
      this.running = undefined;
    }
    this.cancel();
  }

  private start(request: Request, retried = false): void {
    const job = { request, started: performance.now(), retried };
    this.job = job;
    this.running ??= this.spawn();
    const { worker, api } = this.running;
    let latest: Progress = { phase: "mesh", fraction: 0 };
    const progress = (update: Progress): void => {
      latest = update;
      if (this.job === job && performance.now() >= job.started + QUIET_TIME) this.listener.progress(update);
    };
    const hear = (bulletin: Bulletin): void => {
      if ("progress" in bulletin) progress(bulletin.progress);
      else if (this.job === job) this.listener.pass(bulletin.pass, request);
    };
    setTimeout(() => progress(latest), QUIET_TIME + 1);
    api.solve(request, proxy(hear)).then(
      (outcome) => this.job === job && this.finish(outcome, request),
      () => this.died(worker),
    );
  }

  private finish(outcome: Outcome, request: Request): void {
    clearTimeout(this.timer);
    const next = this.waiting;
    this.job = this.waiting = undefined;
    // The next job starts first, so that the worker solves while the page draws.
    if (next) this.start(next);
    answerers.set(request, this);
    this.listener.outcome(outcome, request);
    if (!this.job) this.listener.idle();
  }

  private spawn(): EngineWorker {
    const { worker, api } = spawnEngine();
    worker.addEventListener("error", () => this.died(worker));
    // Locks exist only on secure pages, and not where storage is blocked. Without them the next edit finds a dead worker.
    const lock = `hourglass-worker-${Math.random()}`;
    api
      .hold(lock)
      .then(() => navigator.locks.request(lock, () => this.died(worker)))
      .catch(() => undefined);
    return { worker, api };
  }

  private died(worker: Worker): void {
    if (this.running?.worker !== worker || !this.last) return;
    const hopeless = this.job?.retried && !this.waiting;
    this.cancel();
    if (hopeless) this.finish(DIED, this.last);
    else this.start(this.last, true);
  }
}
