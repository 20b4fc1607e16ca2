import type { ReactElement } from "react";
import type { LineEntry } from "../../../model/catalogue/entries.ts";
import { isFamily } from "../../../model/catalogue/families.ts";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES } from "../../../model/catalogue/lines.ts";
import { isLoose } from "../../../model/edits/conditions.ts";
import { endsOf } from "../../../model/edits/draft.ts";
import {
  beamsAt,
  memberOn,
  withHinge,
  withLineElement,
  withMember,
  withMemberOn,
  withOwnMember,
  withoutMemberOn,
} from "../../../model/edits/members.ts";
import { renameGeometry } from "../../../model/edits/rename.ts";
import { existsIn, FIELDS } from "../../../model/fields.ts";
import { formatCount } from "../../../model/numbers.ts";
import { isSurface } from "../../../model/physics.ts";
import { spanOfCell } from "../../../model/resolve/members.ts";
import { isSwept } from "../../../model/resolve/solid.ts";
import { formatQuantity } from "../../../model/units.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { useResults } from "../../state/results.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section, TextInput, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { CrossSectionFields, UpFields } from "./CrossSection.tsx";
import { MaterialSection } from "./MaterialSection.tsx";
import { OrderField } from "./OrderField.tsx";

const THEORIES: Record<LineEntry["theory"], string> = {
  bar: "Bars",
  "euler-bernoulli": "Slender beams",
  "discrete-kirchhoff": "Slender beams",
  timoshenko: "Timoshenko beams",
};

const FORCES = {
  axial: "Axial N",
  shear: "Shear V",
  shearz: "Shear Vz",
  moment: "Moment M",
  momenty: "Moment My",
  torque: "Torque T",
} as const;
type Force = keyof typeof FORCES;

/** The range of each force along some curves or cells of a member. */
function MemberForces({ spans, bar }: { spans: string[]; bar: boolean }): ReactElement | null {
  const shown = useResults((state) => state.shown);
  const ranges: Partial<Record<Force, number[]>>[] = spans.flatMap((span) => shown?.results?.members.get(span) ?? []);
  if (!shown || ranges.length === 0) return null;
  const { units, physics } = shown.request.model;
  const fields = (Object.keys(FORCES) as Force[]).filter((field) =>
    bar ? field === "axial" : existsIn(physics, field) && ranges[0][field],
  );
  return (
    <Section title="Forces">
      {fields.map((field) => {
        const values = ranges.flatMap((range) => range[field] ?? []).sort((a, b) => a - b);
        const ends = values.filter((_, i) => i === 0 || i === values.length - 1);
        const texts = ends.map((value) => formatQuantity(value, units, FIELDS[field].quantity));
        return (
          <Fact key={field} label={FORCES[field]}>
            {[...new Set(texts)].join(" to ")}
          </Fact>
        );
      })}
    </Section>
  );
}

/** Makes curves into members: on the edge of a part, they stiffen it. */
export function AddMembers({ curves }: { curves: string[] }): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (
    model.physics === "axisymmetric" ||
    isSurface(model.physics) ||
    isSwept(model) ||
    curves.every((curve) => memberOn(model, curve))
  )
    return null;
  return (
    <Section
      title={curves.every((curve) => isLoose(model, sketchFor(model), curve)) ? "Make a member" : "Add a stiffener"}
    >
      <div className="row">
        <Action run={() => apply((old) => withMemberOn(old, curves, "truss"))}>Bar</Action>
        <Action run={() => apply((old) => withMemberOn(old, curves, "beam"))}>Beam</Action>
      </div>
    </Section>
  );
}

/** The member along a curve, or the one of a name. Its section is shared by all of its curves or cells. */
export function MemberPanel(props: { curve?: string; name?: string }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const { curve, name = memberOn(model, curve ?? "") ?? "" } = props;
  const member = model.members?.[name];
  if (!member) return null;
  const bar = isBar(member.element);
  const loose = curve === undefined || isLoose(model, sketchFor(model), curve);
  // Every rule gives it the same stiffness.
  const isPlainBar = member.element === "truss" && !Array.isArray(member.area);
  const cells = Object.keys(member.cells ?? {});
  const spans = curve === undefined ? [...member.curves, ...cells.map((number) => spanOfCell(name, number))] : [curve];
  const count = (key: "divisions" | "quadrature", label: string): ReactElement => (
    <NumberField
      label={label}
      quantity="number"
      placeholder="auto"
      value={member[key]}
      onCommit={(value) => apply((old) => withMember(old, name, { [key]: value }))}
      onClear={() => apply((old) => withMember(old, name, { [key]: undefined }))}
    />
  );
  return (
    <>
      <MemberForces spans={spans} bar={bar} />
      <Section title="Section">
        {curve !== undefined && (
          <div className="field">
            <span>Member</span>
            <TextInput
              className="boxed"
              label="Member name"
              value={name}
              onCommit={(text) => apply((old) => renameGeometry(old, name, text))}
            />
          </div>
        )}
        <Choice
          label="Element"
          value={member.element}
          options={LINE_ELEMENT_NAMES.map((each) => [
            each,
            LINE_CATALOGUE[each].title,
            THEORIES[LINE_CATALOGUE[each].theory],
          ])}
          onChange={(element) => apply((old) => withLineElement(old, name, element))}
        />
        {isFamily(member.element) && (
          <OrderField
            family={member.element}
            orders={[member.order]}
            onChange={(order) => apply((old) => withMember(old, name, { order }))}
          />
        )}
        <CrossSectionFields name={name} member={member} />
        {!bar && model.physics === "solid" && <UpFields name={name} member={member} />}
        {loose && count("divisions", "Elements")}
        {((!isFamily(member.element) && !isPlainBar) || member.quadrature !== undefined) &&
          count("quadrature", "Gauss points")}
        {!bar &&
          curve !== undefined &&
          endsOf(model.curves[curve]).map((end) => (
            <Toggle
              key={end}
              label={`Hinge at ${end}`}
              checked={member.hinges?.includes(end) ?? false}
              onChange={(hinged) => apply((old) => withHinge(old, [name], end, hinged))}
            />
          ))}
        {member.curves.length > 1 && <p className="note">These are shared by {member.curves.join(", ")}.</p>}
        {cells.length > 1 && <p className="note">These are shared by its {formatCount(cells.length)} cells.</p>}
        {curve !== undefined && (
          <div className="row">
            {member.curves.length > 1 && (
              <Action run={() => apply((old) => withOwnMember(old, curve))}>Give {curve} its own</Action>
            )}
            {!loose && <Action run={() => apply((old) => withoutMemberOn(old, curve))}>Remove the stiffener</Action>}
          </div>
        )}
      </Section>
      <MaterialSection
        isotropic
        name={member.material}
        assign={(old, material) => withMember(old, name, { material })}
      />
    </>
  );
}

export function HingeToggle({ point }: { point: string }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const beams = beamsAt(model, sketchFor(model), point);
  if (beams.length === 0) return null;
  return (
    <Section title="Joint">
      <Toggle
        label="Hinge: the beams turn freely here"
        checked={beams.every((name) => model.members?.[name].hinges?.includes(point))}
        onChange={(hinged) => apply((old) => withHinge(old, beams, point, hinged))}
      />
    </Section>
  );
}
