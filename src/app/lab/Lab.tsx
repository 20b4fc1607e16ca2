import { type ComponentType, lazy, type ReactElement, Suspense } from "react";
import { readSetting, type Setting, writeSetting } from "../../formats/setting.ts";
import { openWorkbench } from "../state/view.ts";
import { Segments } from "../widgets/buttons.tsx";
import type { TabProps } from "./Board.tsx";
import { CondensationTab } from "./CondensationTab.tsx";
import { Controls } from "./Controls.tsx";
import { LoadsTab } from "./LoadsTab.tsx";
import { MappingTab } from "./MappingTab.tsx";
import { MatricesTab } from "./MatricesTab.tsx";
import { ModesTab } from "./ModesTab.tsx";
import { ShapeTab } from "./ShapeTab.tsx";
import { useReport } from "./use-report.ts";
import "./lab.css";

const OrderTab = lazy(() => import("./OrderTab.tsx"));

const TABS = {
  shape: ["Shape functions", ShapeTab],
  mapping: ["Mapping", MappingTab],
  matrices: ["Matrices", MatricesTab],
  loads: ["Loads", LoadsTab],
  modes: ["Modes", ModesTab],
  condensation: ["Condensation", CondensationTab],
  order: ["Any order", OrderTab],
} satisfies Record<string, [title: string, ComponentType<TabProps>]>;
const TAB_NAMES = Object.keys(TABS) as (keyof typeof TABS)[];

/** One element, taken apart. Its state is the link's setting. */
export default function Lab({ setting: text }: { setting: string }): ReactElement {
  const setting = readSetting(text);
  const { report, failed } = useReport(setting);
  const failure = failed ? "The lab could not work this element out. Close it and open it again." : undefined;
  if (!report) return <p className="lab note">{failure ?? "Working out the element…"}</p>;
  const change = (changed: Setting): void => openWorkbench("lab", writeSetting({ ...setting, ...changed }));
  const tab = TAB_NAMES.find((name) => name === setting.tab) ?? "modes";
  const [, Tab] = TABS[tab];
  const isOfOne = tab !== "order";
  const fault = failure ?? (isOfOne ? report.fault : undefined);
  return (
    <div className="lab" data-solid={report.geometry.faces !== undefined} data-surface={report.geometry.isSurface}>
      {isOfOne && <Controls report={report} setting={setting} change={change} />}
      <div className="lab-tabs">
        <Segments
          label="What to show"
          value={tab}
          options={TAB_NAMES.map((name) => [name, TABS[name][0]])}
          onChange={(name) => change({ tab: name })}
        />
        <small hidden={!isOfOne}>
          {report.choices.origin}. Drag a node
          {(report.geometry.faces || (report.geometry.isSurface && ["modes", "loads"].includes(tab))) &&
            ", or the picture to turn it"}
          .
        </small>
      </div>
      <Suspense>
        <Tab report={report} setting={setting} change={change} />
      </Suspense>
      {fault && (
        <p className="lab-fault" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
