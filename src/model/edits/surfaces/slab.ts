import { ModelError } from "../../finding.ts";
import { distance, subtract, toDegrees } from "../../geometry/vector.ts";
import { tidy } from "../../numbers.ts";
import type { LoadEntry, Model, SupportEntry } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";
import type { Conversion } from "../conversion.ts";
import { edited, endsOf } from "../draft.ts";
import { holdsSection, isClamp } from "../holds.ts";
import { isPoint, levelOf } from "../places.ts";
import { swept } from "../solidify.ts";
import { scaled } from "../values.ts";
import { carryOver, holdsInPlane, without } from "./carry.ts";
import { placeOn } from "./conditions.ts";
import { changeSections, clamped } from "./plate.ts";
import { withoutPlies } from "./plies.ts";

/** Two holds on the middle plane that stop a solid from sliding and spinning, and take no force from bending. */
function steadying(model: Model): SupportEntry[] {
  const { points } = sketchOf(model);
  const [first, ...others] = Object.values(model.curves).flatMap(endsOf);
  const from = points.get(first);
  if (!from) return [];
  const at = (name: string) => points.get(name) ?? from;
  const far = others.reduce((a, b) => (distance(at(b), from) > distance(at(a), from) ? b : a));
  const [dx, dy] = subtract(at(far), from);
  return [
    { on: [first], level: 0.5, ux: 0, uy: 0 },
    { on: [far], level: 0.5, un: 0, angle: tidy(toDegrees(Math.atan2(dx, -dy))) },
  ];
}

/** The plate with its thickness: what was on its face is on the end face. */
export function thickened(model: Model): Conversion {
  if (model.nodes) throw new ModelError(`This is a mesh of ${model.physics} cells, with no drawing to extrude.`);
  const remarks: string[] = [];
  const bare = edited(model, (draft) => {
    Object.assign(draft, { physics: "plane-stress", supports: [], loads: [], probes: {}, constraints: undefined });
    if (draft.springs?.length) remarks.push("A spring acts on a point, and a solid cannot take it over.");
    delete draft.springs;
    changeSections(draft, [], (section) => withoutPlies(model, section, remarks));
  });
  const solid = swept(bare, "extrude");
  const result = edited(solid.model, (draft) => {
    const support = ({ edge, ...given }: SupportEntry): SupportEntry => {
      const entry = without(given, "rx", "ry", "rz", "twist");
      if (edge === "clamped") return { ...entry, ux: 0, uy: 0, uz: 0 };
      if (edge === "sliding" || edge === "hard" || (given.rx ?? given.ry) !== undefined)
        remarks.push("A solid has no rotations to hold, so only clamped edges still resist turning.");
      return edge ? { ...entry, uz: 0 } : entry;
    };
    const load = (entry: LoadEntry): LoadEntry | undefined => {
      if (entry.type === "moment") return undefined;
      if (entry.type === "distributed") return { ...entry, level: 0.5 };
      const isApplied = entry.type === "pressure" || entry.type === "traction" || entry.type === "force";
      return isApplied && placeOn(model, entry.on[0]) === "face" ? { ...entry, level: 1 } : entry;
    };
    carryOver(
      model,
      draft,
      {
        support,
        load,
        probe: ({ layer, ...probe }) => ({ ...probe, level: layer === "bottom" ? 0 : layer === "middle" ? 0.5 : 1 }),
      },
      remarks,
    );
    if (draft.supports.length > 0 && !draft.supports.some(holdsInPlane)) {
      draft.supports.push(...steadying(draft));
      remarks.push("Two new supports keep it from sliding in its plane.");
    }
  });
  const others = solid.remarks.filter((remark) => !remark.startsWith("The middle plane"));
  return { model: result, remarks: [...new Set([...others, ...remarks])] };
}

/** An extruded solid as the plate that is its middle plane. */
export function thinned(model: Model): Conversion {
  const remarks: string[] = [];
  const result = edited(model, (draft) => {
    const { solid } = model;
    draft.physics = "plate";
    delete draft.solid;
    changeSections(draft, remarks, (each) => (solid?.type === "extrude" ? { ...each, thickness: solid.depth } : each));
    const support = (given: SupportEntry): SupportEntry | undefined => {
      if (holdsSection(model, given) || given.on.some((name) => Object.hasOwn(model.regions, name))) return undefined;
      const entry = without(given, "level", "axes");
      const isFace = given.level === undefined && !given.on.some((name) => isPoint(model, name));
      if (isFace && isClamp(entry) && entry.uz === 0) return clamped(entry);
      return isFace && entry.uz === 0 ? { ...without(entry, "uz"), edge: "soft" } : entry;
    };
    const load = (given: LoadEntry): LoadEntry => {
      const entry = without(given, "level");
      return entry.type === "pressure" && levelOf(given) === 0 ? { ...entry, value: scaled(entry.value, -1) } : entry;
    };
    carryOver(
      model,
      draft,
      {
        support,
        load,
        probe: ({ level, at, ...probe }) => ({
          at: Array.isArray(at) ? [at[0], at[1]] : at,
          ...probe,
          ...(level !== 1 && { layer: level === 0.5 ? "middle" : "bottom" }),
        }),
      },
      remarks,
    );
  });
  return { model: result, remarks: [...new Set(remarks)] };
}
