import { expose } from "comlink";
import { trialOf } from "../../src/engine/lab/order/trial.ts";
import type { OrderApi } from "./protocol.ts";

const api: OrderApi = { examine: trialOf };

expose(api);
