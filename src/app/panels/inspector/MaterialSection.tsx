import type { ReactElement } from "react";
import { numbered } from "../../../model/edits/draft.ts";
import { renameMaterial } from "../../../model/edits/rename.ts";
import {
  LAW_NAMES,
  LAW_PROPERTIES,
  LAWS,
  type LawName,
  type Property,
  propertiesOfLaw,
} from "../../../model/material-schema.ts";
import { COMMON_MATERIALS, commonMaterial, MATERIAL_QUANTITIES } from "../../../model/materials.ts";
import { tidy } from "../../../model/numbers.ts";
import { isSpatial, isSurface } from "../../../model/physics.ts";
import { isOrthotropic, materialProperty } from "../../../model/resolve/materials.ts";
import type { MaterialEntry, Model, Value } from "../../../model/schema.ts";
import { sketchFor, useDocument } from "../../state/document.ts";
import { apply, change } from "../../state/edit.ts";
import { Choice, Section, TextInput, Toggle } from "../../widgets/fields.tsx";
import { NumberField } from "../../widgets/NumberField.tsx";

const LABELS: Record<Property, string> = {
  E: "Modulus E",
  nu: "Poisson's ν",
  angle: "Fibre angle",
  E1: "E1, along",
  E2: "E2, across",
  G12: "Shear G12",
  nu12: "Poisson's ν12",
  E3: "E3, through",
  nu13: "Poisson's ν13",
  nu23: "Poisson's ν23",
  G13: "Shear G13",
  G23: "Shear G23",
  density: "Density ρ",
  alpha: "Expansion α",
  alpha1: "Expansion α1",
  alpha2: "Expansion α2",
  alpha3: "Expansion α3",
  swelling: "Swelling β",
  swelling1: "Swelling β1",
  swelling2: "Swelling β2",
  yield: "Yield stress",
  hardening: "Hardening H",
  flowRate: "Flow rate",
  exponent: "Exponent n",
  conductivity: "Conductivity k",
  specificHeat: "Specific heat c",
};
const REQUIRED: Property[] = ["E", "nu", "E1", "E2", "G12", "nu12"];

/** Those that this material needs in this physics, and any others that it has. */
function propertiesOf(material: MaterialEntry, { physics, analysis, loads }: Model): Property[] {
  const thermal: Property[] = /heat|thermal/.test(analysis?.type ?? "") ? ["conductivity", "specificHeat"] : [];
  const through: Property[] = physics === "plane-stress" || isSurface(physics) ? [] : ["E3", "nu13", "nu23", "alpha3"];
  const wanted: Property[] = isOrthotropic(material)
    ? [
        "angle",
        "E1",
        "E2",
        "G12",
        "nu12",
        "alpha1",
        "alpha2",
        ...through,
        ...(isSpatial(physics) ? (["G13", "G23"] as const) : []),
      ]
    : ["E", "nu", "alpha"];
  const swells: Property[] = isOrthotropic(material) ? ["swelling1", "swelling2"] : ["swelling"];
  const all = [
    ...wanted,
    ...(loads.some(({ type }) => type === "moisture") ? swells : []),
    "density",
    "yield",
    ...thermal,
    ...propertiesOfLaw(material.law),
  ];
  // Every typical material has thermal properties, and some swell, which would only crowd a model with no use for them.
  const isIdle = (key: Property): boolean => /conductivity|specificHeat|swelling/.test(key);
  return (Object.keys(LABELS) as Property[]).filter(
    (key) => all.includes(key) || (material[key] !== undefined && !isIdle(key)),
  );
}

/** The material under another law, with a first value for whatever that needs, and nothing that it has no use for. */
function withLaw(material: MaterialEntry, law: LawName, model: Model): MaterialEntry {
  const E = sketchFor(model).scope.peek(material.E ?? 1, "stress") ?? 1;
  const first: MaterialEntry = { yield: tidy(E / 1000, 3), exponent: 5, flowRate: 1 };
  const next: MaterialEntry = { ...material, law: law === "elastic" ? undefined : law };
  for (const key of LAW_PROPERTIES) if (!propertiesOfLaw(law).includes(key)) delete next[key];
  for (const key of LAWS[law].needs) next[key] ??= first[key];
  return next;
}

/** The same material written the other way. An orthotropic one keeps its properties along the fibres. */
function otherKind(material: MaterialEntry, model: Model): MaterialEntry {
  const { E = 1, nu = 0, E1, nu12, alpha, alpha1 = alpha, density } = material;
  const shared = {
    density,
    yield: material.yield,
    conductivity: material.conductivity,
    specificHeat: material.specificHeat,
  };
  if (isOrthotropic(material))
    return { E: E1, nu: nu12, alpha: alpha1, swelling: material.swelling1 ?? material.swelling, ...shared };
  const { scope } = sketchFor(model);
  const G12 = tidy((scope.peek(E, "stress") ?? 1) / (2 + 2 * (scope.peek(nu, "number") ?? 0)), 6);
  return {
    E1: E,
    E2: E,
    G12,
    nu12: nu,
    angle: 0,
    E3: E,
    nu13: nu,
    nu23: nu,
    G13: G12,
    G23: G12,
    alpha1,
    alpha2: alpha,
    swelling1: material.swelling,
    swelling2: material.swelling,
    ...shared,
  };
}

export function MaterialFields({ name, isotropic }: { name: string; isotropic?: boolean }): ReactElement | null {
  const model = useDocument((state) => state.model);
  if (!Object.hasOwn(model.materials, name)) return null;
  const material = model.materials[name];
  const isNonlinear = model.analysis?.type === "nonlinear";
  const isInelastic = (material.law ?? "elastic") !== "elastic";
  const required = [...REQUIRED, ...LAWS[material.law ?? "elastic"].needs];
  const replace = (next: MaterialEntry): void =>
    change((draft) => {
      draft.materials[name] = next;
    });
  const set = (key: Property, value?: Value): void => {
    // Only this property is judged, so that two bad ones can be mended one at a time.
    materialProperty(name, key, { [key]: value }, model.physics, sketchFor(model).scope);
    replace({ ...material, [key]: value });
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
      {(material.law || (isNonlinear && !isOrthotropic(material))) && (
        <Choice
          label="Law"
          value={material.law ?? "elastic"}
          options={LAW_NAMES.map((law) => [law, LAWS[law].title] as const)}
          onChange={(law) => replace(withLaw(material, law, model))}
        />
      )}
      {isInelastic && !isNonlinear && (
        <p className="note">Only nonlinear statics follows this law. Here the material is linear elastic.</p>
      )}
      {propertiesOf(material, model).map((key) => (
        <NumberField
          key={key}
          label={LABELS[key]}
          quantity={MATERIAL_QUANTITIES[key]}
          value={material[key]}
          onCommit={(value) => set(key, value)}
          onClear={required.includes(key) ? undefined : () => set(key)}
        />
      ))}
      {!isotropic && !isInelastic && (
        <Toggle
          label="Orthotropic"
          checked={isOrthotropic(material)}
          onChange={() => replace(otherKind(material, model))}
        />
      )}
    </>
  );
}

interface MaterialProps {
  name: string;
  /** Only an isotropic material will do. */
  isotropic?: boolean;
  /** Gives the region or the member another material. */
  assign(model: Model, material: string): Model;
}

export function MaterialSection({ name, isotropic, assign }: MaterialProps): ReactElement {
  const materials = useDocument(({ model }) => model.materials);
  const own = [...new Set([name, ...Object.keys(materials)])];
  const choose = (choice: string): void =>
    apply((old) => {
      const material = choice.slice(1) || numbered("material", (other) => own.includes(other));
      const entry =
        choice[0] === "="
          ? old.materials[material]
          : choice === "+"
            ? old.materials[name]
            : commonMaterial(material, old.units);
      return assign({ ...old, materials: { ...old.materials, ...(entry && { [material]: entry }) } }, material);
    });
  return (
    <Section title="Material">
      <Choice
        label="Material"
        value={`=${name}`}
        options={[
          ...own.map((each) => [`=${each}`, each, "In this model"] as const),
          ["+", "A copy to change…", "In this model"],
          ...Object.entries(COMMON_MATERIALS)
            .filter(([each, entry]) => !own.includes(each) && !(isotropic && isOrthotropic(entry)))
            .map(([each]) => [`+${each}`, each, "Typical values"] as const),
        ]}
        onChange={choose}
      />
      <MaterialFields name={name} isotropic={isotropic} />
    </Section>
  );
}
