import { fault, fieldOf, type Item, type Scope } from "../expression/scope.ts";
import { toRadians } from "../geometry/vector.ts";
import { type Laminate, laminateOf } from "../laminate.ts";
import type { Model, SectionEntry } from "../schema.ts";
import { lookUp } from "./drawing.ts";
import { isOrthotropic, resolveMaterial } from "./materials.ts";

/** What a plate or a shell is made of. Plies that give no thickness share the part's equally. */
export function resolveLaminate(entry: SectionEntry, model: Model, scope: Scope, item: Item): Laminate {
  const { plies = [{}] } = entry;
  if (plies.length === 0) throw fault(item, 'its list of "plies" is empty. Remove it, or add a ply.');
  const [sized, unsized] = [true, false].map((has) => plies.findIndex((ply) => (ply.thickness !== undefined) === has));
  if (sized >= 0 && unsized >= 0)
    throw fault(item, `ply ${sized + 1} has a thickness and ply ${unsized + 1} has none. Give one to all, or to none.`);
  if (sized < 0 && entry.thickness === undefined) throw fault(item, 'it needs a "thickness" to bend.');
  return laminateOf(
    plies.map(({ material: name = entry.material, angle = 0, thickness }, k) => {
      const own = entry.plies ? fieldOf(item, `ply ${k + 1}`) : item;
      const material = lookUp(model.materials, name, "material", own);
      const degrees = [angle, material.angle ?? 0]
        .map((part) => scope.number(part, "angle", fieldOf(own, "angle")))
        .reduce((a, b) => a + b);
      const turned = isOrthotropic(material) ? { ...material, angle: degrees } : material;
      return {
        material: resolveMaterial(name, turned, model.physics, scope),
        angle: toRadians(degrees),
        thickness:
          thickness === undefined
            ? scope.positive(entry.thickness ?? 1, "length", fieldOf(item, "thickness")) / plies.length
            : scope.positive(thickness, "length", fieldOf(own, "thickness")),
      };
    }),
  );
}
