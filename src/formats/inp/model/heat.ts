// A deck's thermal conditions, and what its procedure cannot take.
import type { ConditionEntry, Model } from "../../../model/schema.ts";
import { quote } from "../../../model/spelling.ts";
import type { Deck, Given } from "../deck.ts";
import { faultAt } from "../lines.ts";
import type { Group } from "./groups.ts";
import { grouped, type Sets } from "./names.ts";

const firstOf = (list: Map<unknown, Given>): Given | undefined => list.values().next().value;

function checkStructural(deck: Deck): void {
  const [given] = Object.values(deck.heat).flatMap((list) => firstOf(list) ?? []);
  if (given)
    throw faultAt(given.line, "a flux, a film, or a temperature on degree of freedom 11 needs a *HEAT TRANSFER step.");
  for (const { type, line } of deck.elements.values())
    if (type.name.startsWith("DC"))
      throw faultAt(line, `${type.name} only conducts heat, and needs a *HEAT TRANSFER step.`);
}

function initialOf({ initialTemperatures, procedure }: Deck, used: Set<number>): number {
  const values = new Set([...used].map((node) => initialTemperatures.get(node) ?? 0));
  const [initial] = values;
  if (values.size === 1 || !procedure) return initial;
  throw faultAt(
    procedure.line,
    "transient heat transfer is read only from one initial temperature, the same at every node.",
  );
}

/** Nothing, unless it is a deck for heat transfer. */
export function heatOf(
  deck: Deck,
  groups: Group[],
  used: Set<number>,
  sets: Sets,
): Pick<Model, "conditions" | "analysis"> {
  const analysis = deck.procedure?.analysis;
  if (!analysis || !deck.isThermal) {
    checkStructural(deck);
    return {};
  }
  const isTransient = analysis.type === "transient-heat";
  for (const { material, type } of groups) {
    const needs = {
      CONDUCTIVITY: material.conductivity,
      ...(isTransient && { "SPECIFIC HEAT": material.specificHeat, DENSITY: material.density }),
    };
    const [missing] = Object.entries(needs).find(([, value]) => !value) ?? [];
    if (missing) throw faultAt(material.line, `the material ${quote(material.name)} has no *${missing}.`);
    if (/[RI]$/.test(type.name)) deck.remarks.add(`${type.name} conducts heat as the fully integrated element does.`);
  }
  const { temperatures, powers, fluxes, sources, films } = deck.heat;
  for (const [node, { line }] of powers) if (!used.has(node)) throw faultAt(line, `node ${node} is in no element.`);
  for (const [element, { line }] of sources)
    if (!deck.elements.get(element)?.type.physics) throw faultAt(line, "BF on a bar is not supported.");
  const listed = (
    type: ConditionEntry["type"],
    kind: "nodes" | "cells" | "sides",
    list: Map<number, Given & { h?: number }>,
  ): ConditionEntry[] => {
    const keys = [...list.keys()].filter((key) => kind !== "nodes" || used.has(key));
    return [...grouped(keys, (key) => `${list.get(key)?.value} ${list.get(key)?.h}`).values()].map((members, i) => {
      const { value = 0, h } = list.get(members[0]) ?? {};
      const on = sets.on(kind, members, `${type} ${i + 1}`);
      return { type, on, value: type === "power" ? value * members.length : value, ...(h !== undefined && { h }) };
    });
  };
  return {
    conditions: [
      ...listed("temperature", "nodes", temperatures),
      ...listed("power", "nodes", powers),
      ...listed("heat-flux", "sides", fluxes),
      ...listed("heat-source", "cells", sources),
      ...listed("convection", "sides", films),
    ],
    analysis: isTransient ? { ...analysis, initial: initialOf(deck, used) } : analysis,
  };
}
