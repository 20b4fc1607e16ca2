// A model's inputs in words: a name and a line of text for each.
import { Scope } from "../../model/expression/scope.ts";
import { subtract } from "../../model/geometry/vector.ts";
import type { Laminate } from "../../model/laminate.ts";
import { formatCount, formatTick, tidy } from "../../model/numbers.ts";
import { partsOf } from "../../model/parts.ts";
import type { Problem } from "../../model/resolve/resolve.ts";
import { isSwept } from "../../model/resolve/solid.ts";
import type { Target, Value } from "../../model/schema.ts";
import { mapSlots } from "../../model/slots.ts";
import { type Quantity, unitLabel } from "../../model/units.ts";

export interface Listing {
  heading: string;
  entries: [name: string, text: string][];
}

function listed(on: Target[]): string {
  const names = on.length > 6 ? `${on.slice(0, 4).join(", ")} and ${formatCount(on.length - 4)} more` : on.join(", ");
  return typeof on[0] === "number" ? `node${on.length > 1 ? "s" : ""} ${names}` : names;
}

function worded(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(worded).join(", ")}]`;
  return typeof value === "object" && value !== null ? settings(value) : String(value);
}

/** Every key of an entry but those that are said in another way, so that no input is left out unawares. */
function settings(entry: object, ...said: string[]): string {
  return Object.entries(entry)
    .filter(([key, value]) => value !== undefined && value !== false && !said.includes(key))
    .map(([key, value]) => (value === true ? key : `${key} = ${worded(value)}`))
    .join(", ");
}

const joined = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");
const placed = (text: string, { on, level }: { on?: Target[]; level?: Value }): string =>
  text + (on ? ` on ${listed(on)}` : "") + (level === undefined ? "" : ` at level ${level}`);

const EDGES = {
  clamped: "clamped",
  sliding: "clamped but sliding",
  hard: "simply supported (hard)",
  soft: "simply supported (soft)",
};

/** A line for each run of plies of one material and thickness, with their angles. */
function layup(
  name: string,
  { plies }: Laminate,
  shown: (value: number, quantity: Quantity) => string,
): Listing["entries"] {
  const runs: { kind: string; first: number; angles: number[] }[] = [];
  for (const [k, { material, top, bottom, angle }] of plies.entries()) {
    const kind = `${material.name}, ${shown(top - bottom, "length")}`;
    // An entry is cut off after four lines.
    if (runs.at(-1)?.kind !== kind || runs.at(-1)?.angles.length === 16) runs.push({ kind, first: k + 1, angles: [] });
    runs.at(-1)?.angles.push(tidy((angle * 180) / Math.PI, 6));
  }
  return runs.map(({ kind, first, angles }) => [
    `${name} ${first}${angles.length > 1 ? `–${first + angles.length - 1}` : ""}`,
    `${kind}${angles.length > 1 ? " each" : ""}, at ${angles.map((angle) => `${angle}°`).join(" ")}`,
  ]);
}

export function inputsOf({ model: given, box, sections }: Problem): Listing[] {
  const scope = new Scope(given);
  // A value that varies from place to place keeps its expression.
  const shown = (value: Value, quantity: Quantity): string => {
    const number = scope.peek(value, quantity);
    if (number === undefined) return String(value);
    const unit = number === 0 ? "" : unitLabel(given.units, quantity);
    return formatTick(tidy(number, 6)) + (unit === "" || unit === "°" ? unit : ` ${unit}`);
  };
  const model = mapSlots({ ...given, nodes: undefined }, shown);
  const named = <T>(record: Record<string, T> | undefined, text: (entry: T) => string): Listing["entries"] =>
    Object.entries(record ?? {}).map(([name, entry]) => [name, text(entry)]);
  const numbered = <T>(letter: string, list: T[] | undefined, text: (entry: T) => string): Listing["entries"] =>
    (list ?? []).map((entry, i) => [letter + (i + 1), text(entry)]);
  const part = (entry: { element: string; material: string }): string =>
    joined(
      entry.element,
      entry.material,
      settings(entry, "element", "material", "boundary", "holes", "cells", "curves", "plies"),
    );
  const { solid, mesh } = model;
  return [
    { heading: "Parameters", entries: named(model.parameters, ({ value }) => `= ${value}`) },
    { heading: "Materials", entries: named(model.materials, settings) },
    {
      heading: "Parts",
      entries: [
        [
          "overall",
          subtract(box.max, box.min)
            .map((side) => shown(side, "length"))
            .join(" × "),
        ],
        ...(solid && isSwept(given) ? named({ [solid.type]: solid }, (sweep) => settings(sweep, "type")) : []),
        ...[partsOf(model), model.members].flatMap((parts) => named<Parameters<typeof part>[0]>(parts, part)),
        ...(mesh && settings(mesh, "refine") ? named({ mesh }, (sizes) => settings(sizes, "refine")) : []),
        ...(mesh?.refine ?? []).flatMap((refine) => named({ refine }, (each) => placed(`to ${each.size}`, each))),
      ],
    },
    {
      heading: "Plies, from the bottom up",
      entries: sections.flatMap(({ name, surface }): Listing["entries"] =>
        surface && partsOf(given)[name]?.plies ? layup(name, surface.laminate, shown) : [],
      ),
    },
    {
      heading: "Supports",
      entries: numbered("S", model.supports, (each) =>
        placed(joined(each.edge && EDGES[each.edge], settings(each, "on", "level", "edge")), each),
      ),
    },
    { heading: "Springs", entries: numbered("K", model.springs, settings) },
    {
      heading: "Constraints",
      entries: numbered("C", model.constraints, (each) => placed(settings(each, "on", "level"), each)),
    },
    {
      heading: "Loads",
      entries: numbered("L", model.loads, (load) => {
        const size =
          load.type === "nodal-temperature"
            ? `at ${formatCount(Object.keys(load.value).length)} nodes`
            : worded(load.value);
        return joined(placed(`${load.type} ${size}`, load), settings(load, "type", "value", "on", "level"));
      }),
    },
  ];
}
