import { expose, type Remote, releaseProxy, transfer } from "comlink";
import { typeOf } from "../src/model/analyses/analyses.ts";
import type { Engine } from "./engine.ts";
import { LiveEngine } from "./live-engine.ts";
import type { Bulletin, Outcome, WorkerApi } from "./protocol.ts";

const engine = new LiveEngine();

const whole = async (): Promise<Engine> => new (await import("./engine.ts")).Engine();

/** The picture's arrays change hands, and are not copied. */
function handedOver<T extends object>(message: T, { picture, solid }: Outcome): T {
  const arrays = [picture, solid]
    .flatMap((each) => Object.values(each ?? {}))
    .filter((part) => ArrayBuffer.isView(part));
  return transfer(
    message,
    arrays.map((array) => array.buffer),
  );
}

const api: WorkerApi = {
  async solve(request, onBulletin) {
    if (typeOf(request.model) !== "static") engine.run = (await import("../src/engine/runs/runs.ts")).run;
    const outcome = engine.solve(request, (bulletin) =>
      onBulletin?.("pass" in bulletin ? handedOver(bulletin, bulletin.pass) : bulletin),
    );
    (onBulletin as Remote<(bulletin: Bulletin) => void> | undefined)?.[releaseProxy]();
    return handedOver(outcome, outcome);
  },
  study: async (...given) => (await whole()).study(...given),
  race: async (...given) => (await whole()).race(...given),
  locking: async (model) => (await whole()).locking(model),
  freeze: async (model) => (await whole()).freeze(model),
  valueAt: async (point) => engine.valueAt(point),
  output: (kind, options) => engine.output(kind, options),
  deck: (model) => engine.deck(model),
  hold: (lock) =>
    new Promise((held, refused) => {
      navigator.locks.request(lock, () => new Promise(() => held())).catch(refused);
    }),
};

expose(api);
