import { ENGINEERING_CONSTANTS } from "../../formats/inp/keywords/materials.ts";
import { Scope } from "../../model/expression/scope.ts";
import { rotate, toRadians } from "../../model/geometry/vector.ts";
import type { Property } from "../../model/material-schema.ts";
import { type Material, materialProperty } from "../../model/resolve/materials.ts";
import type { Section } from "../../model/resolve/sections.ts";
import { quote } from "../../model/spelling.ts";
import type { Draft } from "./draft.ts";
import { real, reals } from "./text.ts";

/** CalculiX refuses 0.5, even in plane stress. */
const NEARLY_HALF = 0.4999;

export const materialsOf = ({ material, surface }: Section): Material[] =>
  surface?.laminate.plies.map((ply) => ply.material) ?? [material];

/** Writes each material when a section first asks for it. */
export class Materials {
  private readonly written = new Map<string, string>();
  private readonly turned = new Set<string>();
  private readonly scope: Scope;

  /** A deck's temperatures are at nodes, so where they are given, a part that is not heated must not be able to expand. */
  constructor(
    private readonly draft: Draft,
    private readonly hasTemperatures: boolean,
  ) {
    this.scope = new Scope(draft.problem.model);
  }

  /** What a *SOLID SECTION says of its material. */
  parameters(material: Material, isHeated: boolean): string {
    const name = this.nameOf(material, isHeated);
    const angle = toRadians(this.given(material, "angle") ?? 0);
    if (angle === 0) return `MATERIAL=${name}`;
    const points = reals([...rotate([1, 0], angle), 0, ...rotate([0, 1], angle), 0]);
    if (!this.turned.has(name)) this.draft.lines.properties.push(`*ORIENTATION, NAME=${name}`, points);
    this.turned.add(name);
    return `MATERIAL=${name}, ORIENTATION=${name}`;
  }

  nameOf(material: Material, isHeated: boolean): string {
    const expands = material.expansion !== undefined && (isHeated || !this.hasTemperatures);
    const key = `${expands} ${material.name}`;
    const known = this.written.get(key) ?? this.write(material, expands);
    this.written.set(key, known);
    return known;
  }

  private given({ name }: Material, key: Property): number | undefined {
    const { model, physics } = this.draft.problem;
    return materialProperty(name, key, model.materials[name], physics, this.scope);
  }

  private write(material: Material, expands: boolean): string {
    const { lines, names, remarks } = this.draft;
    const given = (key: Property): number | undefined => this.given(material, key);
    const name = names.material.claim(material.expansion && !expands ? `${material.name} unheated` : material.name);
    const out = lines.properties;
    out.push(`*MATERIAL, NAME=${name}`);
    if (material.isotropic) {
      if (material.nu === 0.5)
        remarks.add(
          `Poisson's ratio of ${quote(material.name)} is written as ${NEARLY_HALF}, since CalculiX refuses 0.5.`,
        );
      out.push("*ELASTIC", reals([material.E, material.nu === 0.5 ? NEARLY_HALF : material.nu]));
    } else {
      // What a plane model leaves out does not change its answer.
      const constants = ENGINEERING_CONSTANTS.map(
        (key) => given(key) ?? (key[0] === "n" ? 0 : (given(key[0] === "E" ? "E2" : "G12") ?? 0)),
      );
      out.push("*ELASTIC, TYPE=ENGINEERING CONSTANTS", reals(constants.slice(0, 8)), reals([constants[8], 0]));
    }
    if (material.density !== undefined) out.push("*DENSITY", real(material.density));
    if (expands) {
      const [first, second] = (["alpha1", "alpha2"] as const).map((key) => given(key) ?? given("alpha") ?? 0);
      if (material.isotropic) out.push("*EXPANSION", real(first));
      else out.push("*EXPANSION, TYPE=ORTHO", reals([first, second, given("alpha3") ?? second]));
    }
    return name;
  }
}
