import { wrap } from "comlink";
import { useEffect, useRef, useState } from "react";
import type { LabApi, LabReport } from "../../../workers/lab/protocol.ts";
import { readSetting, type Setting, writeSetting } from "../../formats/setting.ts";
import type { Model } from "../../model/schema.ts";
import { useDocument } from "../state/document.ts";

type Question = [setting: string, model?: Model];

/** The newest report on the element that the settings ask for. Only the newest waiting question is answered. */
export function useReport({ element, points, control, nu, thickness, physics, nodes, at }: Setting): {
  report?: LabReport;
  failed?: boolean;
} {
  const text = writeSetting({ element, points, control, nu, thickness, physics, nodes, at });
  const model = useDocument((state) => (at === undefined ? undefined : state.model));
  const [answer, setAnswer] = useState<{ report?: LabReport; failed?: boolean }>({});
  const ask = useRef<(question: Question) => void>(undefined);

  useEffect(() => {
    const worker = new Worker(new URL("../../../workers/lab/lab.worker.ts", import.meta.url), { type: "module" });
    const api = wrap<LabApi>(worker);
    const fail = (): void => setAnswer(({ report }) => ({ report, failed: true }));
    worker.addEventListener("error", fail);
    let waiting: Question | undefined;
    let busy = false;
    ask.current = async (question) => {
      waiting = question;
      if (busy) return;
      busy = true;
      while (waiting) {
        const [setting, asked]: Question = waiting;
        waiting = undefined;
        await api.examine(readSetting(setting), asked).then((report) => setAnswer({ report }), fail);
      }
      busy = false;
    };
    return () => worker.terminate();
  }, []);

  useEffect(() => void ask.current?.([text, model]), [text, model]);
  return answer;
}
