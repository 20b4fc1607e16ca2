import type { ReactElement, ReactNode } from "react";
import {
  CATALOGUE,
  type ElementName,
  elementsOpenTo,
  isGlobal,
  quadratureChoices,
  USUAL_HOURGLASS_CONTROL,
} from "../../../model/catalogue/catalogue.ts";
import { isFamily } from "../../../model/catalogue/families.ts";
import { materialsOf } from "../../../model/edits/draft.ts";
import { withElement, withOrder, withSection } from "../../../model/edits/sections.ts";
import { thicknessOf } from "../../../model/edits/surfaces/plies.ts";
import { fault } from "../../../model/expression/scope.ts";
import { partsOf } from "../../../model/parts.ts";
import { isSurface } from "../../../model/physics.ts";
import type { Model, SectionEntry, Value } from "../../../model/schema.ts";
import { formatQuantity } from "../../../model/units.ts";
import { useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { Choice, Fact, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";
import { GridFields } from "./GridFields.tsx";
import { LaminateSection } from "./Laminate.tsx";
import { MaterialFields, MaterialSection } from "./MaterialSection.tsx";
import { OrderField } from "./OrderField.tsx";

/** An explicit mesh can take the elements that have the same nodes; a drawing, all but the transitions. */
function elementOptions(model: Model, current?: ElementName): [ElementName, string, string][] {
  const { elements, physics } = model;
  const nodesOf = (name: ElementName): string => CATALOGUE[name].interpolation.replace("quartered", "quadrilateral4");
  return [...new Set([...elementsOpenTo(model), ...(current ? [current] : [])])]
    .filter((name) =>
      elements && current ? nodesOf(name) === nodesOf(current) : name === current || !CATALOGUE[name].sideNodes,
    )
    .filter((name) => name === current || physics !== "shell" || !CATALOGUE[name].refuses?.shell)
    .filter((name) => !elements || !isFamily(name))
    .map((name) => [name, `${name} · ${CATALOGUE[name].title}`, CATALOGUE[name].group]);
}

/** The element of some regions, its Gauss points and its hourglass control. */
export function ElementFields({ names }: { names: string[] }): ReactElement {
  const model = useDocument((state) => state.model);
  const sections: SectionEntry[] = names.map((name) => partsOf(model)[name]);
  const elements = [...new Set(sections.map(({ element }) => element))];
  const element = elements.length === 1 ? elements[0] : undefined;
  const [{ quadrature, hourglass }] = sections;
  const isAlike = sections.every((each) => each.quadrature === quadrature && each.hourglass === hourglass);
  const set = (changes: Partial<SectionEntry>): void =>
    apply((old) => names.reduce((result, name) => withSection(result, name, changes), old));
  const setControl = (value: Value, number: number): void => {
    if (number < 0) throw fault({ label: "Hourglass control" }, "it cannot be negative.");
    set({ hourglass: value });
  };
  const entry = element && isAlike && !isGlobal(element) ? CATALOGUE[element] : undefined;
  const usual = (model.physics === "axisymmetric" ? entry?.ringPoints : undefined) ?? entry?.points;
  const rules = new Set([...(element ? quadratureChoices(element) : []), quadrature ?? []].flat().map(String));
  return (
    <>
      <Choice<ElementName | "">
        label="Element"
        value={element ?? ""}
        options={[...(element ? [] : [["", elements.join(", ")] as const]), ...elementOptions(model, element)]}
        onChange={(next) => next && apply((old) => withElement(old, names, next))}
      />
      {element && isGlobal(element) && (
        <p className="note">
          Polynomials in x and y, integrated exactly. On slanted cells it depends on the axes
          {CATALOGUE[element].fails?.includes("patch") && ", and fails the patch test"}.
        </p>
      )}
      {element && isFamily(element) && (
        <OrderField
          family={element}
          orders={sections.map(({ order }) => order)}
          onChange={(order) => apply((old) => withOrder(old, names, order))}
        />
      )}
      {entry && rules.size > 0 && (
        <Choice
          label="Gauss points"
          value={String(quadrature ?? "")}
          options={[["", `${usual} (its own)`], ...[...rules].map((rule) => [rule, rule] as const)]}
          onChange={(next) => set({ quadrature: next === "" ? undefined : Number(next) || next })}
        />
      )}
      {entry?.formulation === "stabilized" && (
        <NumberField
          label="Control"
          quantity="number"
          value={hourglass}
          placeholder={String(USUAL_HOURGLASS_CONTROL)}
          onCommit={setControl}
          onClear={() => set({ hourglass: undefined })}
        />
      )}
    </>
  );
}

/** The cells along each curve of a shell. */
function Divisions({ name }: { name: string }): ReactElement {
  const shell = useDocument(({ model }) => model.shells?.[name]);
  const set = (divisions?: Value): void =>
    change((draft) => void Object.assign(draft.shells?.[name] ?? {}, { divisions }));
  return (
    <NumberField
      label="Divisions"
      quantity="number"
      placeholder="auto"
      value={shell?.divisions}
      onClear={() => set()}
      onCommit={(value, number) => {
        if (number < 1 || !Number.isInteger(number))
          throw fault({ label: "Divisions" }, "it needs a whole number from 1 up.");
        set(value);
      }}
    />
  );
}

/** What a region, a shell or a group of explicit elements is made of and meshed with. */
export function SectionPanel({ name, children }: { name: string; children?: ReactNode }): ReactElement {
  const model = useDocument((state) => state.model);
  const section = partsOf(model)[name];
  const [onSurface, isSummed] = [isSurface(model.physics), section.plies?.some((ply) => ply.thickness !== undefined)];
  const setThickness = (thickness: Value, number: number): void => {
    requirePositive(number, "Thickness");
    apply((old) => withSection(old, name, { thickness }));
  };
  return (
    <>
      <Section title="Section">
        {isSummed && (
          <Fact label="Thickness">{formatQuantity(thicknessOf(model, section), model.units, "length")}</Fact>
        )}
        {(model.physics.startsWith("plane") || onSurface) && !isSummed && (
          <NumberField label="Thickness" quantity="length" value={section.thickness ?? 1} onCommit={setThickness} />
        )}
        <ElementFields names={[name]} />
        {model.physics === "shell" && !model.nodes ? <Divisions name={name} /> : <GridFields name={name} />}
        {children}
      </Section>
      {onSurface && <LaminateSection name={name} />}
      <MaterialSection name={section.material} assign={(old, material) => withSection(old, name, { material })} />
      {materialsOf(section)
        .slice(1)
        .map((material) => (
          <Section key={material} title="Material of some plies">
            <MaterialFields name={material} />
          </Section>
        ))}
    </>
  );
}
