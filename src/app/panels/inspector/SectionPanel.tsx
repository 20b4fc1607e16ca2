import type { ReactElement } from "react";
import { CATALOGUE, ELEMENT_NAMES, type ElementName } from "../../../model/catalogue.ts";
import { numbered } from "../../../model/edits/draft.ts";
import { renameMaterial } from "../../../model/edits/rename.ts";
import { withElement, withSection } from "../../../model/edits/sections.ts";
import { COMMON_MATERIALS, commonMaterial, MATERIAL_QUANTITIES } from "../../../model/materials.ts";
import { resolveMaterial } from "../../../model/resolve/sections.ts";
import type { MaterialEntry, Value } from "../../../model/schema.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { Choice, Section, TextInput } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";
import { requirePositive } from "./Geometry.tsx";
import { GridFields } from "./GridFields.tsx";

export const ELEMENT_OPTIONS = ELEMENT_NAMES.map((name) => [name, `${name} · ${CATALOGUE[name].title}`] as const);

const PROPERTIES: Record<keyof MaterialEntry, string> = {
  E: "Modulus E",
  nu: "Poisson's ν",
  density: "Density ρ",
  alpha: "Expansion α",
};

function MaterialFields({ name }: { name: string }): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (!Object.hasOwn(model.materials, name)) return null;
  const set = (key: keyof MaterialEntry, value?: Value): void => {
    const material = { ...model.materials[name], [key]: value };
    // Only this property is judged, so that two bad ones can be mended one at a time.
    resolveMaterial(name, { E: 1, nu: 0, [key]: value }, model, sketchFor(model).scope);
    change((draft) => {
      draft.materials[name] = material;
    });
  };
  return (
    <>
      <div className="field">
        <span>Name</span>
        <TextInput
          className="boxed"
          label="Material name"
          value={name}
          onCommit={(text) => apply((old) => renameMaterial(old, name, text))}
        />
      </div>
      {(Object.keys(PROPERTIES) as (keyof MaterialEntry)[]).map((key) => (
        <NumberField
          key={key}
          label={PROPERTIES[key]}
          quantity={MATERIAL_QUANTITIES[key]}
          value={model.materials[name][key]}
          onCommit={(value) => set(key, value)}
          onClear={key === "E" || key === "nu" ? undefined : () => set(key)}
        />
      ))}
    </>
  );
}

/** What a region, or a group of explicit elements, is made of and meshed with. */
export function SectionPanel({ name }: { name: string }): ReactElement {
  const model = useDocument((state) => state.model);
  const section = model.elements?.[name] ?? model.regions[name];
  const own = [...new Set([section.material, ...Object.keys(model.materials)])];
  const chooseMaterial = (choice: string): void =>
    apply((old) => {
      const copy = numbered("material", (other) => own.includes(other));
      const material = choice.slice(1) || copy;
      const entry =
        choice[0] === "="
          ? old.materials[material]
          : choice === "+"
            ? old.materials[section.material]
            : commonMaterial(material, old.units);
      return withSection({ ...old, materials: { ...old.materials, ...(entry && { [material]: entry }) } }, name, {
        material,
      });
    });
  const setThickness = (thickness: Value, number: number): void => {
    requirePositive(number, "Thickness");
    apply((old) => withSection(old, name, { thickness }));
  };
  return (
    <>
      <Section title="Section">
        {model.physics !== "axisymmetric" && (
          <NumberField label="Thickness" quantity="length" value={section.thickness ?? 1} onCommit={setThickness} />
        )}
        <Choice<ElementName>
          label="Element"
          value={section.element}
          options={ELEMENT_OPTIONS.filter(
            ([each]) => !model.elements || CATALOGUE[each].interpolation === CATALOGUE[section.element].interpolation,
          )}
          onChange={(element) => apply((old) => withElement(old, [name], element))}
        />
        <GridFields name={name} />
      </Section>
      <Section title="Material">
        <Choice
          label="Material"
          value={`=${section.material}`}
          options={[
            ...own.map((each) => [`=${each}`, each, "In this model"] as const),
            ["+", "A copy to change…", "In this model"],
            ...Object.keys(COMMON_MATERIALS)
              .filter((each) => !own.includes(each))
              .map((each) => [`+${each}`, each, "Typical values"] as const),
          ]}
          onChange={chooseMaterial}
        />
        <MaterialFields name={section.material} />
      </Section>
    </>
  );
}
