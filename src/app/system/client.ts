import { type Remote, wrap } from "comlink";
import type { Answer, Question, SystemApi } from "../../../workers/system/protocol.ts";

/** A job that has run for this many milliseconds is not waited for, once it is out of date. */
const PATIENCE = 1500;

/** One job at a time, and only the newest waiting question survives. */
export class SystemClient {
  private running?: { worker: Worker; api: Remote<SystemApi> };
  private current?: Question;
  private waiting?: Question;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onAnswer: (answer: Answer, isNewest: boolean) => void) {}

  ask(question: Question): void {
    this.waiting = question;
    if (!this.current) this.next();
    else
      this.timer ??= setTimeout(() => {
        this.stop();
        this.next();
      }, PATIENCE);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.running?.worker.terminate();
    this.running = this.current = this.timer = undefined;
  }

  private next(): void {
    clearTimeout(this.timer);
    const question = this.waiting;
    [this.current, this.waiting, this.timer] = [question, undefined, undefined];
    if (!question) return;
    if (!this.running) {
      const worker = new Worker(new URL("../../../workers/system/system.worker.ts", import.meta.url), {
        type: "module",
      });
      worker.addEventListener("error", () => this.fail());
      this.running = { worker, api: wrap<SystemApi>(worker) };
    }
    this.running.api.answer(question).then(
      (answer) => this.finish(answer),
      () => this.fail(),
    );
  }

  private finish(answer: Answer): void {
    this.onAnswer(answer, !this.waiting);
    this.next();
  }

  private fail(): void {
    const tab = this.current?.tab ?? "pattern";
    this.stop();
    this.finish({ tab, refusal: "The solver stopped, perhaps for lack of memory." });
  }
}
