// What a model that has just become a plate or a shell still needs, to solve at once.
import { typeOf } from "../../analyses/analyses.ts";
import { commonMaterial } from "../../materials.ts";
import { partsOf } from "../../parts.ts";
import { pointsOf } from "../../resolve/drawing.ts";
import { isOrthotropic } from "../../resolve/materials.ts";
import type { LoadEntry, Model, SupportEntry, Target } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";
import { quote } from "../../spelling.ts";
import { formatQuantity } from "../../units.ts";
import type { Conversion } from "../conversion.ts";
import { edited, endsOf, loopNames, wallCurves } from "../draft.ts";
import { isOnAxis, joined } from "../holds.ts";
import { isRevolved } from "../places.ts";
import { holdsInPlane, isStill, isZero } from "./carry.ts";
import { modestLoads, placeOn } from "./conditions.ts";

function startMaterials(draft: Model, remarks: string[]): void {
  const { E, nu } = commonMaterial("steel", draft.units);
  for (const [name, material] of Object.entries(draft.materials)) {
    if (isOrthotropic(material) || (material.E !== undefined && material.nu !== undefined)) continue;
    draft.materials[name] = { E, nu, ...material };
    remarks.push(`Check the stiffness of ${quote(name)}: what it lacked is steel's.`);
  }
}

const touches = ({ on }: SupportEntry, names: string[]): boolean => on.some((name) => names.includes(String(name)));

/** A plane model's supports say nothing of bending. Those along edges are clamped, or else the outline gets one. */
function holdPlate(draft: Model, remarks: string[]): void {
  const regions = Object.entries(draft.regions);
  for (const part of joined(regions.map(([name, region]) => [name, ...loopNames(region).flat()]))) {
    const ends = part.flatMap((name) => (Object.hasOwn(draft.curves, name) ? endsOf(draft.curves[name]) : []));
    const own = draft.supports.filter((support) => touches(support, [...part, ...ends]));
    if (own.some(({ edge, uz }) => edge || uz !== undefined)) continue;
    const edges = own.filter(({ on, symmetry }) => !symmetry && on.every((name) => placeOn(draft, name) === "edge"));
    for (const support of edges) support.edge = "sliding";
    if (edges.length > 0) {
      remarks.push("The edges that were held are clamped against bending too.");
      continue;
    }
    const all = regions.flatMap(([, region]) => loopNames(region).flat());
    const outline = regions
      .flatMap(([name, { boundary }]) => (part.includes(name) ? boundary : []))
      .filter((name) => all.indexOf(name) === all.lastIndexOf(name));
    const free = outline.filter((name) => !own.some(({ on, symmetry }) => symmetry && on.includes(name)));
    const drifts = !own.some(holdsInPlane) && (draft.loads.some((load) => !bends(draft, load)) || isDynamic(draft));
    const edge = drifts || free.length < outline.length ? "clamped" : "hard";
    draft.supports.push({ on: free.length > 0 ? free : outline, edge });
    remarks.push(`Nothing held it up, so its outline is ${edge === "hard" ? "simply supported" : "clamped"}.`);
  }
}

const isDynamic = (model: Model): boolean => !["static", "buckling"].includes(typeOf(model));

/** The curves of a shell that hang together, with their points. */
export const chainsOf = (model: Model): string[][] =>
  joined(
    wallCurves(model).flatMap((name) =>
      Object.hasOwn(model.curves, name) ? [[name, ...endsOf(model.curves[name])]] : [],
    ),
  );

/** A frame's supports hold its shell as well. Those of an area do so only if they clamp it. */
function holdShell(draft: Model, wasFrame: boolean, remarks: string[]): void {
  if (wasFrame && draft.supports.length > 0) return;
  const sketch = sketchOf(draft);
  for (const chain of chainsOf(draft)) {
    if (draft.supports.some((support) => support.edge === "clamped" && touches(support, chain))) continue;
    const curves = chain.filter((name) => sketch.curves.has(name));
    const height = (name: string): number => sketch.points.get(name)?.[1] ?? 0;
    const [foot] = chain
      .filter((name) => isRevolved(draft) && sketch.points.has(name) && !isOnAxis(sketch, name))
      .sort((a, b) => height(a) - height(b));
    const place: { on: Target[]; level?: number } = foot ? { on: [foot] } : { on: curves, level: 0 };
    const covered = [...place.on, ...(foot ? [] : curves.flatMap((name) => pointsOf(draft.curves[name])))];
    // The clamp takes the place of any that would contradict it.
    draft.supports = draft.supports.filter((support) => isStill(support) || !touches(support, covered.map(String)));
    draft.supports.push({ ...place, edge: "clamped" });
    remarks.push(`Nothing clamped it, so its ${foot ? "lowest" : "first"} rim is clamped.`);
  }
}

function bends(model: Model, load: LoadEntry): boolean {
  if (model.physics === "shell" || load.type === "moment" || load.type === "temperature-difference") return true;
  if (load.type === "pressure") return load.on.some((name) => placeOn(model, name) === "face");
  return Array.isArray(load.value) && !isZero(load.value[2]);
}

function startLoad(draft: Model, remarks: string[]): void {
  const on = Object.keys(partsOf(draft));
  const isMoved = draft.supports.some(({ uz, rx, ry }) => ![uz, rx, ry].every(isZero));
  if (on.length === 0 || isMoved || typeOf(draft) === "modes" || draft.loads.some((load) => bends(draft, load))) return;
  if (typeOf(draft) === "buckling" && draft.loads.length > 0) return;
  const { pressure } = modestLoads(draft);
  draft.loads.push({ type: "pressure", on, value: pressure });
  remarks.push(`Nothing bent it, so it has a pressure of ${formatQuantity(pressure, draft.units, "stress")}.`);
}

export function started({ model, remarks: earlier }: Conversion, wasFrame: boolean): Conversion {
  const remarks = [...earlier];
  const result = edited(model, (draft) => {
    startMaterials(draft, remarks);
    const floats = typeOf(draft) === "modes" && draft.supports.length === 0;
    if (!floats && draft.physics === "plate") holdPlate(draft, remarks);
    else if (!floats) holdShell(draft, wasFrame, remarks);
    startLoad(draft, remarks);
  });
  return { model: result, remarks: [...new Set(remarks)] };
}
