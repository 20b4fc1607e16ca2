import { operandsOf, syntaxOf } from "../expression/infer.ts";
import { parameterNameFault, Scope } from "../expression/scope.ts";
import type { Syntax } from "../expression/syntax.ts";
import { ModelError } from "../finding.ts";
import { mapValues } from "../overrides.ts";
import type { Model, Value } from "../schema.ts";
import { mapSlots } from "../slots.ts";
import { quote } from "../spelling.ts";
import { allLoops, attachments, edited, isNameTaken, withMaterials } from "./draft.ts";

/** The same record with one key changed, in its old place. */
const rekeyed = <T>(record: Record<string, T>, from: string, to: string): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name === from ? to : name, value]));

function checkName(name: string, taken: boolean): void {
  if (name === "" || name === "__proto__") throw new ModelError(`${quote(name)} cannot be a name.`);
  if (taken) throw new ModelError(`The name ${quote(name)} is already in use.`);
}

export function renameGeometry(model: Model, from: string, to: string): Model {
  checkName(to, isNameTaken(model, to));
  const swap = <T>(name: T): T | string => (name === from ? to : name);
  return edited(model, (draft) => {
    draft.points = rekeyed(draft.points, from, to);
    draft.regions = rekeyed(draft.regions, from, to);
    draft.curves = mapValues(rekeyed(draft.curves, from, to), (curve) =>
      curve.type === "circle"
        ? { ...curve, center: swap(curve.center) }
        : { ...curve, from: swap(curve.from), to: swap(curve.to) },
    );
    if (draft.sets) draft.sets = rekeyed(draft.sets, from, to);
    if (draft.elements) draft.elements = rekeyed(draft.elements, from, to);
    if (draft.members) draft.members = rekeyed(draft.members, from, to);
    if (draft.shells) draft.shells = rekeyed(draft.shells, from, to);
    const walls = Object.values(draft.shells ?? {}).map(({ curves }) => curves);
    const ofMembers = Object.values(draft.members ?? {}).flatMap(({ curves, hinges = [] }) => [curves, hinges]);
    for (const list of [...allLoops(draft), ...ofMembers, ...walls, ...attachments(draft).map(({ on }) => on ?? [])])
      for (const [i, name] of list.entries()) list[i] = swap(name);
    for (const probe of Object.values(draft.probes)) {
      probe.at = swap(probe.at);
      if (probe.on === from) probe.on = to;
    }
    for (const spring of draft.springs ?? []) {
      spring.from = swap(spring.from);
      if (spring.to === from) spring.to = to;
    }
    for (const term of (draft.constraints ?? []).flatMap(({ terms = [] }) => terms)) term.at = swap(term.at);
  });
}

export function renameProbe(model: Model, from: string, to: string): Model {
  checkName(to, Object.hasOwn(model.probes, to));
  return { ...model, probes: rekeyed(model.probes, from, to) };
}

export function renameMaterial(model: Model, from: string, to: string): Model {
  checkName(to, Object.hasOwn(model.materials, to));
  const follow = <T extends { material: string }>(section: T): T =>
    withMaterials(section, (name) => (name === from ? to : name));
  const sections = {
    regions: mapValues(model.regions, follow),
    ...(model.shells && { shells: mapValues(model.shells, follow) }),
    ...(model.members && { members: mapValues(model.members, follow) }),
    ...(model.elements && { elements: mapValues(model.elements, follow) }),
  };
  return { ...model, ...sections, materials: rekeyed(model.materials, from, to) };
}

/** Writes `text` wherever an expression uses a parameter. */
function substituted(model: Model, name: string, text: string): Model {
  const scope = new Scope(model);
  const uses = (syntax: Syntax): Syntax[] =>
    syntax.kind === "name" && syntax.name === name ? [syntax] : operandsOf(syntax).flatMap(uses);
  const change = (value: Value): Value => {
    const syntax = syntaxOf(value, scope);
    if (!syntax) return value;
    const changed = uses(syntax).reduceRight(
      (rest, { from, to }) => rest.slice(0, from) + text + rest.slice(to),
      String(value),
    );
    return changed === value || Number.isNaN(Number(changed)) ? changed : Number(changed);
  };
  const parameters = mapValues(model.parameters, (parameter) => ({
    ...parameter,
    ...mapValues<Value, Value>(parameter, change),
  }));
  return { ...mapSlots(model, change), parameters };
}

export function renameParameter(model: Model, from: string, to: string): Model {
  checkName(to, Object.hasOwn(model.parameters, to));
  const fault = parameterNameFault(to);
  if (fault) throw new ModelError(`${quote(to)} will not do: ${fault}`);
  const renamed = substituted(model, from, to);
  return { ...renamed, parameters: rekeyed(renamed.parameters, from, to) };
}

/** Deletes a parameter, and leaves its value wherever it was used. */
export function removeParameter(model: Model, name: string): Model {
  const { value } = model.parameters[name];
  const inlined = substituted(model, name, typeof value === "number" && value >= 0 ? String(value) : `(${value})`);
  return edited(inlined, (draft) => {
    delete draft.parameters[name];
  });
}
