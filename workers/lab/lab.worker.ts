import { expose } from "comlink";
import { asVec } from "../../src/engine/lab/arrays.ts";
import { examine } from "../../src/engine/lab/examine.ts";
import { findElement } from "../../src/engine/lab/find.ts";
import { numbersIn, type Subject } from "../../src/engine/lab/subject.ts";
import { attempt } from "../../src/model/finding.ts";
import type { LabApi } from "./protocol.ts";

/** The model is meshed once, and not at every step of a drag. */
let last: { key: string; found?: Subject } | undefined;

const api: LabApi = {
  examine(setting, model) {
    const at = numbersIn(setting.at);
    if (!model || ![2, 3].includes(at.length) || !at.every(Number.isFinite)) return examine(setting);
    const key = JSON.stringify([at, model]);
    if (last?.key !== key) last = { key, found: attempt(() => findElement(model, asVec(at))) };
    const report = examine(setting, last.found);
    if (!last.found) report.choices.origin = `The model has no element at that place. ${report.choices.origin}`;
    return report;
  },
};

expose(api);
