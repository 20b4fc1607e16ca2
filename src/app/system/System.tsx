import { type ReactElement, useEffect, useState } from "react";
import type { Answer } from "../../../workers/system/protocol.ts";
import { readSetting, writeSetting } from "../../formats/setting.ts";
import { formatCount } from "../../model/numbers.ts";
import { useDocument } from "../state/document.ts";
import { openWorkbench } from "../state/view.ts";
import { Segments } from "../widgets/buttons.tsx";
import { SystemClient } from "./client.ts";
import { Direct } from "./Direct.tsx";
import { Iterative } from "./Iterative.tsx";
import { type Change, optionsOf, TABS } from "./options.ts";
import { Patterns } from "./Patterns.tsx";
import { StepByStep } from "./StepByStep.tsx";
import "./system.css";

export default function System({ setting }: { setting: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const options = optionsOf(setting);
  const { tab, omega, ordering } = options;
  const [answer, setAnswer] = useState<Answer>();
  const [busy, setBusy] = useState(true);
  const [client] = useState(
    () =>
      new SystemClient((latest, isNewest) => {
        setAnswer(latest);
        setBusy(!isNewest);
      }),
  );
  useEffect(() => {
    setBusy(true);
    client.ask({ model, tab, omega, ordering });
  }, [client, model, tab, omega, ordering]);
  useEffect(() => () => client.stop(), [client]);

  const change: Change = (changes) => {
    const texts = Object.fromEntries(Object.entries(changes).map(([key, value]) => [key, String(value)]));
    openWorkbench("system", writeSetting({ ...readSetting(setting), ...texts }));
  };
  const current = tab ?? answer?.tab ?? "steps";
  const shown = answer?.tab === current ? answer : undefined;
  const size = answer?.size;
  return (
    <div className="system" aria-busy={busy}>
      <header>
        <Segments
          label="View of the system"
          value={current}
          options={TABS}
          onChange={(next) => change({ tab: next })}
        />
        {size && (
          <span className="note">
            Unknowns: N = {formatCount(size.unknowns)}. Held or tied: {formatCount(size.dofs - size.unknowns)}.
          </span>
        )}
      </header>
      {!shown && <p className="note">Working…</p>}
      {shown?.refusal && <p className="system-refusal">{shown.refusal}</p>}
      {shown?.steps && <StepByStep steps={shown.steps} options={options} change={change} />}
      {shown?.pattern && size && <Patterns orderings={shown.pattern} unknowns={size.unknowns} />}
      {shown?.direct && <Direct race={shown.direct} options={options} change={change} />}
      {shown?.iterative && <Iterative race={shown.iterative} options={options} change={change} />}
    </div>
  );
}
