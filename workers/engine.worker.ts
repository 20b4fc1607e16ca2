import { expose, type Remote, releaseProxy, transfer } from "comlink";
import { Engine } from "./engine.ts";
import type { Bulletin, Outcome, WorkerApi } from "./protocol.ts";

const engine = new Engine();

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
  solve(request, onBulletin) {
    const outcome = engine.solve(request, (bulletin) =>
      onBulletin?.("pass" in bulletin ? handedOver(bulletin, bulletin.pass) : bulletin),
    );
    (onBulletin as Remote<(bulletin: Bulletin) => void> | undefined)?.[releaseProxy]();
    return handedOver(outcome, outcome);
  },
  study: (model, subject, onLevel) => engine.study(model, subject, onLevel),
  race: (...given) => engine.race(...given),
  locking: (model) => engine.locking(model),
  freeze: (model) => engine.freeze(model),
  valueAt: (point) => engine.valueAt(point),
  output: (kind, options) => engine.output(kind, options),
  deck: (model) => engine.deck(model),
  hold: (lock) =>
    new Promise((held, refused) => {
      navigator.locks.request(lock, () => new Promise(() => held())).catch(refused);
    }),
};

expose(api);
