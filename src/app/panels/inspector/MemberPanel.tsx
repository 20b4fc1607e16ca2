import type { ReactElement } from "react";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES, type LineEntry } from "../../../model/catalogue.ts";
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
import { FIELDS } from "../../../model/fields.ts";
import type { MemberEntry, Value } from "../../../model/schema.ts";
import { formatQuantity, type Quantity } from "../../../model/units.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { useResults } from "../../state/results.ts";
import { Action } from "../../widgets/buttons.tsx";
import { Choice, Fact, Section, TextInput, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";
import { MaterialSection } from "./MaterialSection.tsx";

const THEORIES: Record<LineEntry["theory"], string> = {
  bar: "Bars",
  "euler-bernoulli": "Slender beams",
  "discrete-kirchhoff": "Slender beams",
  timoshenko: "Timoshenko beams",
};

type Size = "area" | "I" | "depth" | "shearArea";
const SIZES: Record<Size, [label: string, quantity: Quantity, placeholder?: string]> = {
  area: ["Area A", "area"],
  I: ["Inertia I", "inertia"],
  depth: ["Depth", "length", "as a rectangle"],
  shearArea: ["Shear area", "area", "A / 1.2"],
};

/** The cross-section. A tapered one has each size twice. */
function SizeFields({ name, member }: { name: string; member: MemberEntry }): ReactElement {
  const set = (changes: Partial<MemberEntry>): void => apply((model) => withMember(model, name, changes));
  const { theory } = LINE_CATALOGUE[member.element];
  const keys = (Object.keys(SIZES) as Size[]).slice(0, theory === "bar" ? 1 : theory === "timoshenko" ? 4 : 3);
  const tapers = keys.some((key) => Array.isArray(member[key]));
  const endsOfSize = (key: Size): Value[] => [member[key] ?? []].flat();
  const taper = (on: boolean): void =>
    set(
      Object.fromEntries(
        keys.flatMap((key) =>
          endsOfSize(key)
            .slice(0, 1)
            .map((start) => [key, on ? [start, start] : start]),
        ),
      ),
    );
  const field = (key: Size, end: number): ReactElement => {
    const [[label, quantity, placeholder], [first, last = first]] = [SIZES[key], endsOfSize(key)];
    const commit = (value: Value, number: number): void => {
      if (typeof value === "number") requirePositive(number, label);
      set({ [key]: tapers ? (end === 0 ? [value, last ?? value] : [first ?? value, value]) : value });
    };
    return (
      <NumberField
        key={key + end}
        varying
        label={tapers ? `${label}, ${["start", "end"][end]}` : label}
        quantity={quantity}
        placeholder={placeholder}
        value={[first, last][end]}
        onCommit={commit}
        onClear={placeholder ? () => set({ [key]: undefined }) : undefined}
      />
    );
  };
  return (
    <>
      {keys.flatMap((key) => (tapers ? [0, 1] : [0]).map((end) => field(key, end)))}
      <Toggle label="Tapered" checked={tapers} onChange={taper} />
    </>
  );
}

/** The range of each force along one curve of a member. */
function MemberForces({ curve, bar }: { curve: string; bar: boolean }): ReactElement | null {
  const shown = useResults((state) => state.shown);
  const ranges = shown?.results?.members.get(curve);
  if (!shown || !ranges) return null;
  return (
    <Section title="Forces">
      {(bar ? (["axial"] as const) : (["axial", "shear", "moment"] as const)).map((field) => {
        const { label, quantity } = FIELDS[field];
        const texts = ranges[field].map((value) => formatQuantity(value, shown.request.model.units, quantity));
        return (
          <Fact key={field} label={label.replace(/ force|Bending /, "").replace("moment", "Moment")}>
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
  if (model.physics === "axisymmetric" || curves.every((curve) => memberOn(model, curve))) return null;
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

/** The member along a curve. Its section is shared by all of its curves. */
export function MemberPanel({ curve }: { curve: string }): ReactElement | null {
  const model = useDocument((state) => state.model);
  const name = memberOn(model, curve) ?? "";
  const member = model.members?.[name];
  if (!member) return null;
  const bar = isBar(member.element);
  const loose = isLoose(model, sketchFor(model), curve);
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
      <MemberForces curve={curve} bar={bar} />
      <Section title="Section">
        <div className="field">
          <span>Member</span>
          <TextInput
            className="boxed"
            label="Member name"
            value={name}
            onCommit={(text) => apply((old) => renameGeometry(old, name, text))}
          />
        </div>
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
        <SizeFields name={name} member={member} />
        {loose && count("divisions", "Elements")}
        {count("quadrature", "Gauss points")}
        {!bar &&
          endsOf(model.curves[curve]).map((end) => (
            <Toggle
              key={end}
              label={`Hinge at ${end}`}
              checked={member.hinges?.includes(end) ?? false}
              onChange={(hinged) => apply((old) => withHinge(old, [name], end, hinged))}
            />
          ))}
        {member.curves.length > 1 && <p className="note">These are shared by {member.curves.join(", ")}.</p>}
        <div className="row">
          {member.curves.length > 1 && (
            <Action run={() => apply((old) => withOwnMember(old, curve))}>Give {curve} its own</Action>
          )}
          {!loose && <Action run={() => apply((old) => withoutMemberOn(old, curve))}>Remove the stiffener</Action>}
        </div>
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
