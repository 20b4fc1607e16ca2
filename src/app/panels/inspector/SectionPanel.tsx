import type { ReactElement } from "react";
import {
  CATALOGUE,
  type ElementName,
  elementsFor,
  quadratureChoices,
  USUAL_HOURGLASS_CONTROL,
} from "../../../model/catalogue.ts";
import { withElement, withSection } from "../../../model/edits/sections.ts";
import { fault } from "../../../model/expression/scope.ts";
import type { Model, SectionEntry, Value } from "../../../model/schema.ts";
import { useDocument } from "../../state/document.ts";
import { apply } from "../../state/edit.ts";
import { Choice, Section } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";
import { GridFields } from "./GridFields.tsx";
import { MaterialSection } from "./MaterialSection.tsx";

/** An explicit mesh can take the elements that have the same nodes; a drawing, all but the transitions. */
function elementOptions({ elements, physics }: Model, current?: ElementName): [ElementName, string, string][] {
  const nodesOf = (name: ElementName): string => CATALOGUE[name].interpolation.replace("quartered", "quadrilateral4");
  return elementsFor(physics)
    .filter((name) =>
      elements && current ? nodesOf(name) === nodesOf(current) : name === current || !CATALOGUE[name].sideNodes,
    )
    .map((name) => [name, `${name} · ${CATALOGUE[name].title}`, CATALOGUE[name].group]);
}

/** The element of some regions, its Gauss points and its hourglass control. */
export function ElementFields({ names }: { names: string[] }): ReactElement {
  const model = useDocument((state) => state.model);
  const sections: SectionEntry[] = names.map((name) => model.elements?.[name] ?? model.regions[name]);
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
  const entry = element && isAlike ? CATALOGUE[element] : undefined;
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
      {entry && (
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

/** What a region, or a group of explicit elements, is made of and meshed with. */
export function SectionPanel({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const section = model.elements?.[name] ?? model.regions[name];
  const setThickness = (thickness: Value, number: number): void => {
    requirePositive(number, "Thickness");
    apply((old) => withSection(old, name, { thickness }));
  };
  return (
    <>
      <Section title="Section">
        {model.physics.startsWith("plane") && (
          <NumberField label="Thickness" quantity="length" value={section.thickness ?? 1} onCommit={setThickness} />
        )}
        <ElementFields names={[name]} />
        <GridFields name={name} />
      </Section>
      <MaterialSection name={section.material} assign={(old, material) => withSection(old, name, { material })} />
    </>
  );
}
