import { wrap } from "comlink";
import { useEffect, useRef, useState } from "react";
import { readSetting, type Setting } from "../../formats/setting.ts";
import type { Model } from "../../model/schema.ts";

type Question = [setting: string, model?: Model];

export interface Answer<Report> {
  report?: Report;
  failed?: boolean;
}

/** The newest report from one of the lab's workers. Only the newest waiting question is answered. */
export function useAnswer<Report>(spawn: () => Worker, text: string, model?: Model): Answer<Report> {
  const [answer, setAnswer] = useState<Answer<Report>>({});
  const ask = useRef<(question: Question) => void>(undefined);

  useEffect(() => {
    const worker = spawn();
    const api = wrap<{ examine(setting: Setting, model?: Model): unknown }>(worker);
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
        await api.examine(readSetting(setting), asked).then((report) => setAnswer({ report: report as Report }), fail);
      }
      busy = false;
    };
    return () => worker.terminate();
  }, [spawn]);

  useEffect(() => void ask.current?.([text, model]), [text, model]);
  return answer;
}
