import { quote } from "./spelling.ts";

const SINGULARS: ReadonlyMap<PropertyKey, string> = new Map(
  Object.entries({
    parameters: "Parameter",
    points: "Point",
    curves: "Curve",
    regions: "Region",
    shells: "Shell",
    members: "Member",
    springs: "Spring",
    constraints: "Constraint",
    nodes: "Node",
    elements: "Element group",
    sets: "Set",
    materials: "Material",
    supports: "Support",
    loads: "Load",
    conditions: "Condition",
    probes: "Probe",
  }),
);

/** A place in the model file as a message names it: `Region "plate", thickness`. Lists count from 1. */
export function labelOf(...path: PropertyKey[]): string {
  const word = (key: PropertyKey): string => (typeof key === "number" ? `item ${key + 1}` : String(key));
  const [collection, key, ...rest] = path;
  const singular = SINGULARS.get(collection);
  if (path.length === 0) return "The model";
  if (!singular || key === undefined) return [quote(word(collection)), ...path.slice(1).map(word)].join(", ");
  return [`${singular} ${typeof key === "number" ? key + 1 : quote(String(key))}`, ...rest.map(word)].join(", ");
}
