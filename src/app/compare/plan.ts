// The solves that a `sweep` setting asks for.

import type { Setting } from "../../formats/setting.ts";
import { typeOf } from "../../model/analyses/analyses.ts";
import { Scope } from "../../model/expression/scope.ts";
import { ownUnit } from "../../model/expression/typed.ts";
import { FIELD_NAMES, type FieldName } from "../../model/fields.ts";
import { ModelError } from "../../model/finding.ts";
import { tidy } from "../../model/numbers.ts";
import { mapValues } from "../../model/overrides.ts";
import { resolve } from "../../model/resolve/resolve.ts";
import type { Model, RegionEntry, Value } from "../../model/schema.ts";
import { quote, suggest } from "../../model/spelling.ts";
import { elementsOf, meshesFreely, rivalsOf, SET, sectionsOf, variantOf } from "./variant.ts";

/** In place of a parameter, and of a probe. No parameter's name has a dot. */
export const MESH_SIZE = "mesh.size";
export const GRID_FACTOR = "mesh.grid";
export const PEAK = "peak.";
/** A wing's speeds of divergence and of flutter. */
export const SPEEDS = "wing.speeds";

export const MOST_CURVES = 8;
const MOST_STEPS = 60;
const USUAL_STEPS = 9;

export interface Plan {
  /** Without a probe, the field's peak is read. */
  probe?: string;
  /** The critical speeds are read instead. */
  speeds?: boolean;
  field: FieldName;
  over: string;
  xs: number[];
  log?: "x" | "y" | "xy";
  /** A model for each of `xs`. */
  curves: { element: string; label: string; models: Model[] }[];
}

export const wordsOf = (text: string): string[] => text.split(/\s+/).filter(Boolean);

const gridCounts = ({ physics, shells = {}, regions }: Model): Value[] =>
  physics === "shell"
    ? Object.values(shells).flatMap(({ divisions }) => divisions ?? [])
    : Object.values(regions).flatMap(({ grid }) => grid ?? []);

export const variablesOf = (model: Model): string[] => [
  ...Object.keys(model.parameters),
  ...(meshesFreely(model) ? [MESH_SIZE] : []),
  ...(gridCounts(model).length > 0 ? [GRID_FACTOR] : []),
];

/** Whether a parameter counts cells, elements or Gauss points, or is an order, and so takes whole values. */
function isCount(model: Model, name: string): boolean {
  const counts = [
    ...gridCounts(model),
    model.solid?.layers,
    ...sectionsOf(model).flatMap(({ order, quadrature }) => [order, quadrature]),
    ...Object.values(model.members ?? {}).flatMap(({ divisions, order, quadrature }) => [divisions, order, quadrature]),
  ];
  const { value } = model.parameters[name] ?? {};
  const isNamed = counts.some((count) => typeof count === "string" && count.split(/[^\p{L}\p{N}_]+/u).includes(name));
  return isNamed && Number.isInteger(value);
}

/** A count is what convergence is plotted against; after that, whatever has a slider. */
export function usualVariable(model: Model): string | undefined {
  const names = variablesOf(model);
  return (
    names.find((name) => isCount(model, name)) ??
    names.find((name) => model.parameters[name]?.max !== undefined) ??
    names[0]
  );
}

export const usualProbe = (model: Model, field: FieldName): string =>
  typeOf(model) === "wing" ? SPEEDS : (Object.keys(model.probes)[0] ?? PEAK + field);

/** The model's own element, which is "" where it has several, and one more. */
export function curveElements(model: Model, { elements }: Setting): string[] {
  const own = elementsOf(model);
  const asked = [...new Set(wordsOf(elements ?? ""))];
  // A wing has two curves for each element already.
  const rivals = typeOf(model) === "wing" ? 0 : 1;
  return asked.length > 0 ? asked : own.length === 1 ? [own[0], ...rivalsOf(model).slice(0, rivals)] : [""];
}

/** The slider's ends; or from half the present value to twice it. */
function usualRange(model: Model, over: string, scope: Scope): number[] {
  // Half the size is eight times the cells in a solid.
  if (over === MESH_SIZE)
    return [model.physics === "solid" ? 1 : 0.5, 4].map((factor) => tidy(factor * resolve(model).meshSize, 2));
  if (over === GRID_FACTOR) return [1, 4];
  const { value, min, max } = model.parameters[over];
  const number = (given: Value): number => scope.number(given, undefined, { label: `Parameter ${quote(over)}` });
  const now = number(value);
  const [low, high] = now === 0 ? [0, 1] : [now / 2, 2 * now].sort((a, b) => a - b);
  return [min === undefined ? low : number(min), max === undefined ? high : number(max)];
}

function samples(model: Model, over: string, setting: Setting): Pick<Plan, "xs" | "log"> {
  const scope = new Scope(model);
  const number = (text: string, label: string): number => scope.number(text, undefined, { label });
  const listed = wordsOf(setting.values ?? "").map((word) => number(word, "Values"));
  let log = (["x", "y", "xy"] as const).find((axes) => axes === setting.log);
  let xs = listed;
  if (listed.length === 0) {
    const [from, to] = [setting.from, setting.to].map((text, end) =>
      text === undefined ? usualRange(model, over, scope)[end] : number(text, ["From", "To"][end]),
    );
    const steps = setting.steps === undefined ? USUAL_STEPS : Number(setting.steps);
    if (!Number.isInteger(steps) || steps < 2 || steps > MOST_STEPS)
      throw new ModelError(`The steps must be a whole number from 2 to ${MOST_STEPS}.`);
    const isFree = (setting.log ?? setting.from ?? setting.to) === undefined;
    if (isFree && from > 0 && (to >= 20 * from || over === MESH_SIZE)) log = "x";
    const geometric = log?.includes("x") && from > 0 && to > 0;
    const whole = over === GRID_FACTOR || isCount(model, over);
    xs = Array.from({ length: steps }, (_, i) => {
      const t = i / (steps - 1);
      const x = geometric ? from * (to / from) ** t : from + (to - from) * t;
      return whole ? Math.round(x) : tidy(x, 10);
    });
  }
  xs = [...new Set(xs)].sort((a, b) => a - b);
  if (xs.length < 2) throw new ModelError("A sweep needs at least two different values.");
  if (xs.length > MOST_STEPS) throw new ModelError(`A sweep takes at most ${MOST_STEPS} values.`);
  if (log?.includes("x") && xs[0] <= 0)
    throw new ModelError(`A logarithmic axis needs values above 0, but ${over} starts at ${xs[0]}.`);
  return { xs, log };
}

/** The model at one value of what is swept. */
function modelAt(model: Model, over: string, x: number, element?: string): Model {
  if (over === MESH_SIZE) return variantOf(model, { element, size: String(x) });
  if (over === GRID_FACTOR) {
    const regions = mapValues(model.regions, (region): RegionEntry => {
      const { grid } = region;
      return grid ? { ...region, grid: [`${x}*(${grid[0]})`, `${x}*(${grid[1]})`] } : region;
    });
    const solid =
      model.solid?.layers === undefined ? model.solid : { ...model.solid, layers: `${x}*(${model.solid.layers})` };
    const shells =
      model.shells &&
      mapValues(model.shells, (shell) =>
        shell.divisions === undefined ? shell : { ...shell, divisions: `${x}*(${shell.divisions})` },
      );
    return variantOf({ ...model, regions, shells, solid }, { element });
  }
  // A parameter keeps its own unit, without which an angle would be read differently.
  const unit = ownUnit(model.parameters[over].value);
  const size = unit ? new Scope(model).peek(`1 ${unit}`) : undefined;
  return variantOf(model, { element, [SET + over]: size ? `${tidy(x / size, 14)} ${unit}` : String(x) });
}

/** Throws a ModelError for a setting that makes no sense. `shown` is the field to read where there is no probe. */
export function planOf(model: Model, setting: Setting, shown: FieldName): Plan {
  const { probe: asked = usualProbe(model, shown), over = usualVariable(model) } = setting;
  const probe = Object.hasOwn(model.probes, asked) ? asked : undefined;
  const speeds = probe === undefined && asked === SPEEDS && typeOf(model) === "wing";
  const field = speeds
    ? "u"
    : probe === undefined
      ? FIELD_NAMES.find((name) => PEAK + name === asked)
      : model.probes[probe].field;
  if (!field) throw new ModelError(`There is no probe ${quote(asked)}.${suggest(asked, Object.keys(model.probes))}`);
  if (over === undefined)
    throw new ModelError("There is nothing to sweep yet. Add a parameter, and use it in a size, a material or a load.");
  if (!variablesOf(model).includes(over))
    throw new ModelError(`There is no parameter ${quote(over)}.${suggest(over, variablesOf(model))}`);
  const { xs, log } = samples(model, over, setting);
  const elements = curveElements(model, setting);
  if (elements.length > MOST_CURVES) throw new ModelError(`A sweep takes at most ${MOST_CURVES} elements.`);
  const curves = elements.map((element) => ({
    element,
    label: element || "As modelled",
    models: xs.map((x) => modelAt(model, over, x, element || undefined)),
  }));
  return { probe, ...(speeds && { speeds }), field, over, xs, log, curves };
}
