import { ArrowLeft } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { isStructural } from "../../../model/analyses/scalar.ts";
import { renameGeometry, renameProbe } from "../../../model/edits/rename.ts";
import { setNamed } from "../../../model/edits/sets.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import type { Model } from "../../../model/schema.ts";
import { isRemovable } from "../../commands/selection.ts";
import { refTitle } from "../../ref-titles.ts";
import { sketchFor } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { geometryOf, isListed, type Ref, select } from "../../state/selection.ts";
import { realized } from "../../tools/attach.ts";
import { CommandButton, IconButton } from "../../widgets/buttons.tsx";
import { Section, TextInput } from "../../widgets/fields.tsx";
import { LinePlot } from "../LinePlot.tsx";
import { QualityHistogram } from "../QualityHistogram.tsx";
import { AttachButtons, LevelFields } from "./Conditions.tsx";
import { CurvePanel, GroupPanel, PointPanel } from "./Geometry.tsx";
import { JointMotion } from "./JointMotion.tsx";
import { ConstraintPanel, LinkButtons, SpringPanel } from "./Links.tsx";
import { LoadPanel } from "./LoadPanel.tsx";
import { AddMembers, HingeToggle, MemberPanel } from "./MemberPanel.tsx";
import { LocalSize } from "./MeshSection.tsx";
import { ProbePanel } from "./Probes.tsx";
import { AddCondition, ConditionPanel } from "./ScalarConditions.tsx";
import { SectionPanel } from "./SectionPanel.tsx";
import { SetPanel } from "./Sets.tsx";
import { SupportPanel } from "./SupportPanel.tsx";
import { WallPanel } from "./Wall.tsx";

function Heading({ selected, model }: { selected: Ref[]; model: Model }): ReactElement {
  const [ref] = selected;
  const { kind, key } = ref;
  const rename = (name: string): void => {
    apply((old) => (kind === "probe" ? renameProbe : renameGeometry)(old, key, name));
    select([{ ...ref, key: name }]);
  };
  const named = selected.length === 1 && !isListed(kind) && kind !== "patch" && !(model.nodes && kind === "point");
  return (
    <header>
      <IconButton label="Back to the model" shortcut="escape" icon={ArrowLeft} onClick={() => select([])} />
      <h2>{selected.length > 1 ? `${selected.length} selected` : refTitle(model, ref)}</h2>
      {named && <TextInput label="Name" value={key} onCommit={rename} />}
      {selected.some(isRemovable) && <CommandButton name="delete" />}
    </header>
  );
}

function detailsOf(selected: Ref[], model: Model): ReactNode {
  const [{ kind, key, level, contents = setNamed(model, key) }] = selected;
  const [explicit, swept] = [model.nodes !== undefined, isSwept(model)];
  const names = geometryOf(selected);
  const single = selected.length === 1;
  if (single && kind === "support") return <SupportPanel index={Number(key)} />;
  if (single && kind === "load") return <LoadPanel index={Number(key)} />;
  if (single && kind === "condition") return <ConditionPanel index={Number(key)} />;
  if (single && kind === "spring") return <SpringPanel index={Number(key)} />;
  if (single && kind === "constraint") return <ConstraintPanel index={Number(key)} />;
  if (single && kind === "probe") return <ProbePanel name={key} />;
  const sortOf = (ref: Ref): string => (ref.kind === "patch" ? "set" : ref.kind);
  const alike =
    !isListed(kind) &&
    kind !== "probe" &&
    selected.every((ref) => sortOf(ref) === sortOf(selected[0]) && ref.level === level);
  // The drawing's own sizes belong to what is all along the sweep.
  const drawn = names.length > 0 && selected.every((ref) => ref.level === undefined);
  const sized = drawn && !explicit && (!single || kind === "region");
  const attach = alike && (
    <>
      <AddCondition {...realized({ refs: selected })} />
      {isStructural(model) && <AttachButtons refs={selected} />}
    </>
  );
  return (
    <>
      {alike && swept && !(kind === "region" && model.physics === "shell") && (
        <Section title="Where">
          <LevelFields
            level={level}
            can={{ along: true, level: true }}
            onChange={(next) =>
              select(
                selected.map((ref) => ({
                  ...ref,
                  level: next === undefined ? next : sketchFor(model).scope.peek(next, "number"),
                })),
              )
            }
          />
        </Section>
      )}
      {!drawn && swept && attach}
      {single && contents && (kind === "set" || kind === "patch") && (
        <SetPanel contents={contents} named={kind === "set"} />
      )}
      {single && kind === "point" && <PointPanel name={key} />}
      {single && kind === "point" && <JointMotion point={key} />}
      {single && kind === "point" && <HingeToggle point={key} />}
      {single && kind === "curve" && <CurvePanel name={key} />}
      {single && kind === "curve" && <MemberPanel curve={key} />}
      {single && kind === "member" && <MemberPanel name={key} />}
      {sized && <GroupPanel names={names} sized />}
      {single && kind === "region" && <SectionPanel name={key} />}
      {single && drawn && kind === "curve" && model.physics === "shell" && <WallPanel curve={key} />}
      {(drawn || !swept) && attach}
      {alike && kind === "curve" && !swept && <AddMembers curves={names} />}
      {alike && isStructural(model) && names.length > 0 && (kind !== "region" || level !== undefined) && (
        <LinkButtons names={names} points={kind === "point"} level={level} />
      )}
      {drawn && !explicit && <LocalSize names={names} />}
      {single && drawn && kind === "curve" && <GroupPanel names={names} sized={false} />}
    </>
  );
}

/** What is selected, with everything that can be said of it or done to it. `subject` changes when the selection does. */
export default function Selected({
  selected,
  model,
  subject,
}: {
  selected: Ref[];
  model: Model;
  subject: string;
}): ReactElement {
  return (
    <>
      <Heading selected={selected} model={model} />
      <QualityHistogram />
      <div key={subject}>{detailsOf(selected, model)}</div>
      <LinePlot />
    </>
  );
}
