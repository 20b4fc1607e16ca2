import type { LabReport } from "../../../workers/lab/protocol.ts";
import { type Setting, writeSetting } from "../../formats/setting.ts";
import { useDocument } from "../state/document.ts";
import { type Answer, useAnswer } from "./use-answer.ts";

const spawn = (): Worker =>
  new Worker(new URL("../../../workers/lab/lab.worker.ts", import.meta.url), { type: "module" });

/** The newest report on the element that the settings ask for. */
export function useReport({
  element,
  order,
  points,
  control,
  nu,
  thickness,
  physics,
  nodes,
  at,
}: Setting): Answer<LabReport> {
  const model = useDocument((state) => (at === undefined ? undefined : state.model));
  return useAnswer(spawn, writeSetting({ element, order, points, control, nu, thickness, physics, nodes, at }), model);
}
