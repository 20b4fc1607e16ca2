import { ArrowLeft } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { isBar } from "../../../model/catalogue.ts";
import { memberOn } from "../../../model/edits/members.ts";
import { renameGeometry, renameProbe } from "../../../model/edits/rename.ts";
import { useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { useResults } from "../../state/results.ts";
import { exists, geometryOf, isListed, type Ref, select, useSelection } from "../../state/selection.ts";
import { CommandButton, IconButton } from "../../widgets/buttons.tsx";
import { TextInput } from "../../widgets/fields.tsx";
import { LinePlot } from "../LinePlot.tsx";
import { QualityHistogram } from "../QualityHistogram.tsx";
import { AttachButtons, LoadPanel, SupportPanel } from "./Conditions.tsx";
import { CurvePanel, GroupPanel, PointPanel } from "./Geometry.tsx";
import { ConstraintPanel, LinkButtons, SpringPanel } from "./Links.tsx";
import { AddMembers, HingeToggle, MemberPanel } from "./MemberPanel.tsx";
import { LocalSize } from "./MeshSection.tsx";
import { ModelPanel } from "./ModelPanel.tsx";
import { ProbePanel } from "./Probes.tsx";
import { SectionPanel } from "./SectionPanel.tsx";

const KINDS: Record<Ref["kind"], string> = {
  point: "Point",
  curve: "Edge",
  region: "Part",
  member: "Member",
  set: "Set",
  patch: "Boundary",
  support: "Support",
  load: "Load",
  spring: "Spring",
  constraint: "Constraint",
  probe: "Probe",
};

function Heading({ selected, explicit }: { selected: Ref[]; explicit: boolean }): ReactElement {
  const [{ kind, key }] = selected;
  const listed = isListed(kind);
  const element = useDocument(({ model }) =>
    kind === "curve" ? model.members?.[memberOn(model, key) ?? ""]?.element : undefined,
  );
  const rename = (name: string): void => {
    apply((model) => (kind === "probe" ? renameProbe : renameGeometry)(model, key, name));
    select([{ kind, key: name }]);
  };
  const named = selected.length === 1 && !listed && (kind === "probe" || !explicit);
  return (
    <header>
      <IconButton label="Back to the model" shortcut="escape" icon={ArrowLeft} onClick={() => select([])} />
      <h2>
        {selected.length > 1
          ? `${selected.length} selected`
          : named
            ? element
              ? isBar(element)
                ? "Bar"
                : "Beam"
              : KINDS[kind]
            : `${KINDS[kind]} ${listed ? Number(key) + 1 : key}`}
      </h2>
      {named && <TextInput label="Name" value={key} onCommit={rename} />}
      {(!explicit || geometryOf(selected).length === 0) && <CommandButton name="delete" />}
    </header>
  );
}

function detailsOf(selected: Ref[], explicit: boolean): ReactNode {
  const [{ kind, key }] = selected;
  const names = geometryOf(selected);
  const single = selected.length === 1;
  if (single && kind === "support") return <SupportPanel index={Number(key)} />;
  if (single && kind === "load") return <LoadPanel index={Number(key)} />;
  if (single && kind === "spring") return <SpringPanel index={Number(key)} />;
  if (single && kind === "constraint") return <ConstraintPanel index={Number(key)} />;
  if (single && kind === "probe") return <ProbePanel name={key} />;
  const alike = names.length > 0 && selected.every((ref) => ref.kind === kind);
  const sized = names.length > 0 && !explicit && (!single || kind === "region");
  return (
    <>
      {single && kind === "point" && <PointPanel name={key} />}
      {single && kind === "point" && <HingeToggle point={key} />}
      {single && kind === "curve" && <CurvePanel name={key} />}
      {single && kind === "curve" && <MemberPanel curve={key} />}
      {sized && <GroupPanel names={names} sized />}
      {single && kind === "region" && <SectionPanel name={key} />}
      {alike && <AttachButtons kind={kind} names={names} />}
      {alike && kind === "curve" && <AddMembers curves={names} />}
      {alike && kind !== "region" && <LinkButtons names={names} points={kind === "point"} />}
      {names.length > 0 && !explicit && <LocalSize names={names} />}
      {single && kind === "curve" && <GroupPanel names={names} sized={false} />}
    </>
  );
}

/** The selection; or else the model, its parameters, probes and mesh. */
export function Inspector(): ReactElement {
  const model = useDocument((state) => state.model);
  const opened = useDocument((state) => state.opened);
  const selected = useSelection((state) => state.selected).filter((ref) => exists(model, ref));
  const stale = useResults(({ shown }) => shown !== undefined && shown.request.model !== model);
  const explicit = model.nodes !== undefined;
  return (
    <aside className="inspector" aria-label="Inspector" data-stale={stale}>
      {selected.length > 0 && <Heading selected={selected} explicit={explicit} />}
      <QualityHistogram />
      {selected.length === 0 && <LinePlot />}
      <div key={JSON.stringify([opened, selected])}>
        {selected.length > 0 ? detailsOf(selected, explicit) : <ModelPanel />}
      </div>
      {selected.length > 0 && <LinePlot />}
    </aside>
  );
}
