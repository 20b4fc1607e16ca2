import type { Trial } from "../../src/engine/lab/order/trial.ts";
import type { LabReport, LabSetting } from "../../src/engine/lab/report.ts";
import type { Model } from "../../src/model/schema.ts";

export type * from "../../src/engine/lab/order/trial.ts";
export type * from "../../src/engine/lab/report.ts";

export interface LabApi {
  /** The model is needed only with the setting `at`. */
  examine(setting: LabSetting, model?: Model): LabReport;
}

export interface OrderApi {
  examine(setting: LabSetting): Trial;
}
