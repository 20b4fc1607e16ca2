// Solves several models one after another, in a worker of their own.
import { useEffect, useMemo, useRef, useState } from "react";
import type { Outcome, Request } from "../../../workers/protocol.ts";
import { SolverClient } from "../solver/client.ts";
import { useDocument } from "../state/document.ts";

export interface Job {
  /** What it stands for. It outlasts an edit of the model. */
  id: string;
  request: Request;
}

export interface Answer extends Outcome {
  request: Request;
  /** It answers an older request, and must not be shown as current. */
  stale: boolean;
}

type Keyed = Job & { key: string };
type Answers = ReadonlyMap<string, { key: string; request: Request; outcome: Outcome }>;

/**
 * In milliseconds. A round that is quicker than this is finished before the next starts, and is shown all at once, so
 * that a slider moves every pane together. A slower one is shown as it goes, and gives way to a newer one.
 */
const QUICK = 500;

class Batch {
  private readonly answers = new Map<string, { key: string; request: Request; outcome: Outcome }>();
  private queue: Keyed[] = [];
  private waiting?: Keyed[];
  private started = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly client = new SolverClient({
    outcome: (outcome, request) => this.hear(outcome, request),
    progress: () => undefined,
    pass: () => undefined,
    idle: () => undefined,
  });

  constructor(
    private readonly pictures: boolean,
    private readonly publish: (answers: Answers) => void,
  ) {}

  ask(jobs: Keyed[]): void {
    clearTimeout(this.timer);
    this.waiting = jobs;
    if (this.queue.length === 0) this.begin();
    else this.timer = setTimeout(() => this.begin(), this.started + QUICK - performance.now());
  }

  stop(): void {
    clearTimeout(this.timer);
    this.client.close();
  }

  private begin(): void {
    clearTimeout(this.timer);
    const jobs = new Map(this.waiting?.map((job) => [job.id, job]));
    this.waiting = undefined;
    this.started = performance.now();
    for (const id of this.answers.keys()) if (!jobs.has(id)) this.answers.delete(id);
    this.queue = [...jobs.values()].filter(({ id, key }) => this.answers.get(id)?.key !== key);
    if (this.queue.length > 0) this.client.request(this.queue[0].request);
    else this.publish(new Map(this.answers));
  }

  private hear(outcome: Outcome, request: Request): void {
    const [job, next] = this.queue;
    if (job?.request !== request) return;
    this.queue.shift();
    const kept = this.pictures ? outcome : { ...outcome, picture: undefined, solid: undefined, motion: undefined };
    this.answers.set(job.id, { key: job.key, request, outcome: kept });
    if (!next || performance.now() > this.started + QUICK) this.publish(new Map(this.answers));
    if (next) this.client.request(next.request);
    else if (this.waiting) this.begin();
  }
}

/** The answers so far, by the jobs' ids. `jobs` must be memoized. A job that has not changed is not solved again. */
export function useAnswers(jobs: Job[], pictures: boolean): ReadonlyMap<string, Answer> {
  const opened = useDocument((state) => state.opened);
  const [answers, setAnswers] = useState<Answers>(new Map());
  const batch = useRef<Batch>(undefined);
  // An answer for another document, or in other units, is not even worth showing as stale.
  const keyed = useMemo(
    () =>
      jobs.map(({ id, request }) => ({
        id: `${opened} ${request.model.units} ${id}`,
        request,
        key: JSON.stringify({ ...request, model: { ...request.model, title: undefined, notes: undefined } }),
      })),
    [jobs, opened],
  );
  useEffect(() => {
    batch.current ??= new Batch(pictures, setAnswers);
    batch.current.ask(keyed);
  }, [keyed, pictures]);
  useEffect(
    () => () => {
      batch.current?.stop();
      batch.current = undefined;
    },
    [],
  );
  return useMemo(() => {
    const found = keyed.flatMap(({ id, key }, i): [string, Answer][] => {
      const known = answers.get(id);
      return known ? [[jobs[i].id, { ...known.outcome, request: known.request, stale: known.key !== key }]] : [];
    });
    return new Map(found);
  }, [jobs, keyed, answers]);
}

export const errorOf = (answer: Answer | undefined): string | undefined =>
  answer?.findings.find(({ severity }) => severity === "error")?.message;
