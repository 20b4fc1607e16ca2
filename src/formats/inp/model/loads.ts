// A deck's loads on faces and on elements.
import { scale } from "../../../model/geometry/vector.ts";
import { isSpatial, type Physics } from "../../../model/physics.ts";
import type { LoadEntry, Target } from "../../../model/schema.ts";
import { quote } from "../../../model/spelling.ts";
import type { BodyLoad, Deck } from "../deck.ts";
import { faultAt, placeOf } from "../lines.ts";
import { type Group, materialsIn } from "./groups.ts";
import { grouped, type Sets } from "./names.ts";

export function pressuresOf({ pressures, surfacePressures }: Deck, sets: Sets): LoadEntry[] {
  return [pressures, surfacePressures]
    .flatMap((list) => [...grouped(list.keys(), (face) => list.get(face)?.value ?? 0)])
    .filter(([value]) => value !== 0)
    .map(([value, faces], i) => ({
      type: "pressure",
      on: sets.on("sides", faces, `pressure ${i + 1}`),
      value,
      coarse: true,
    }));
}

function gravityOf({ direction, value, line }: BodyLoad, physics: Physics): LoadEntry {
  const [x, y, z = 0] = scale(direction, value).map((part) => part + 0);
  if (isSpatial(physics)) return { type: "gravity", value: [x, y, z], coarse: true };
  if (z !== 0 || (physics === "axisymmetric" && x !== 0))
    throw faultAt(
      line,
      `GRAV must act ${physics === "axisymmetric" ? "along y on ring" : "in the plane of plane"} elements.`,
    );
  return { type: "gravity", value: [x, y], coarse: true };
}

function spinOf({ direction, center, value, line }: BodyLoad, physics: Physics, plane: number): LoadEntry {
  if (value < 0) throw faultAt(line, `CENTRIF takes the square of the rate of turning, which cannot be ${value}.`);
  const spin = { type: "spin", value: Math.sqrt(value), coarse: true } as const;
  const [[ax, ay, az = 0], [cx, cy, cz = 0]] = [direction, center];
  if (isSpatial(physics)) return { ...spin, center: [cx, cy, cz], axis: [ax, ay, az] };
  if (physics === "axisymmetric") {
    if (ax === 0 && az === 0 && cx === 0 && cz === 0) return spin;
    throw faultAt(line, "CENTRIF on ring elements must be about their own axis, y.");
  }
  if (ax === 0 && ay === 0) return { ...spin, center: [cx, cy] };
  if (az === 0 && cz === plane) return { ...spin, center: [cx, cy], axis: [ax, ay] };
  throw faultAt(line, "CENTRIF on plane elements must be about an axis along z, or one in their plane.");
}

/** Our plane models spin only about z. About an axis in the plane, the force ρ ω² times the arm is written out. */
function flungOut({ direction: [ax, ay], center: [cx, cy], value }: BodyLoad, density: number): LoadEntry {
  const arm = `((x - (${cx})) * (${ay}) - (y - (${cy})) * (${ax}))`;
  return { type: "body", value: [`${density * value * ay} * ${arm}`, `${-density * value * ax} * ${arm}`] };
}

/** CalculiX keeps only one spin of an element that is given two through different sets, and says nothing. */
function checkSpins(deck: Deck): void {
  const spun = new Map<number, BodyLoad>();
  for (const load of deck.bodyLoads.values()) {
    for (const element of load.type === "spin" ? load.elements : []) {
      const other = spun.get(element);
      if (other)
        throw faultAt(
          load.line,
          `element ${element} has another CENTRIF from ${placeOf(other.line)}, and programs differ on which holds. Keep one.`,
        );
      spun.set(element, load);
    }
  }
}

export function bodyLoadsOf(deck: Deck, physics: Physics, groups: Group[], sets: Sets): LoadEntry[] {
  checkSpins(deck);
  const [{ nodes }] = deck.elements.values();
  const plane = deck.nodes.get(nodes[0])?.[2] ?? 0;
  return [...deck.bodyLoads.values()].flatMap((load, i) => {
    if (load.value === 0) return [];
    deck.spend(deck.elements.size, load.line);
    const loaded = groups
      .map((group) => ({ ...group, numbers: group.numbers.filter((number) => load.elements.has(number)) }))
      .filter(({ numbers }) => numbers.length > 0);
    const weightless = loaded.flatMap(materialsIn).find(({ density }) => density === undefined);
    if (weightless) throw faultAt(load.line, `this load needs a *DENSITY for the material ${quote(weightless.name)}.`);
    const on = (some: Group[]): Target[] => [
      ...sets.on(
        "cells",
        some.flatMap(({ type, numbers }) => (type.physics ? numbers : [])),
        `${load.type} ${i + 1}`,
      ),
      ...some.flatMap(({ type, name }) => (type.physics ? [] : name)),
    ];
    const entry = load.type === "gravity" ? gravityOf(load, physics) : spinOf(load, physics, plane);
    if (!isSpatial(physics) && "axis" in entry)
      return [...grouped(loaded, ({ material }) => material.density ?? 0)].map(([density, some]) => ({
        ...flungOut(load, density),
        on: on(some),
      }));
    return load.elements.size === deck.elements.size ? entry : { ...entry, on: on(loaded) };
  });
}

/** A node that is given no temperature keeps its initial one, and a material with no *EXPANSION keeps its size. */
export function temperaturesOf(deck: Deck, groups: Group[], used: Set<number>): LoadEntry[] {
  for (const plies of deck.temperatures.size > 0 ? groups.map(materialsIn) : []) {
    const inert = plies.find(({ expansion }) => !expansion);
    if (inert && plies.some(({ expansion }) => expansion))
      throw faultAt(
        inert.line,
        `the material ${quote(inert.name)} needs an *EXPANSION, as the other plies have. It may be 0.`,
      );
  }
  const rises: Record<string, number> = {};
  for (const [node, { value }] of deck.temperatures) {
    if (!used.has(node)) continue;
    const initial = deck.initialTemperatures.get(node);
    if (initial === undefined) deck.remarks.add("Nodes with no initial temperature start from 0.");
    if (value !== (initial ?? 0)) rises[node] = value - (initial ?? 0);
  }
  const values = Object.values(rises);
  if (values.length === 0) return [];
  const expanding = groups.filter(({ material }) => material.expansion);
  for (const { material } of groups)
    if (!material.expansion)
      deck.remarks.add(`The material ${quote(material.name)} has no *EXPANSION, so temperature does not strain it.`);
  if (expanding.length === 0) return [];
  const where = expanding.length < groups.length && { on: expanding.map(({ name }) => name) };
  const isEven = values.length === used.size && values.every((value) => value === values[0]);
  return [
    isEven
      ? { type: "temperature", ...where, value: values[0] }
      : { type: "nodal-temperature", ...where, value: rises },
  ];
}
