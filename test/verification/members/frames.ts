// Models with members, written briefly.
import { expect } from "vitest";
import { isBar, LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { line, model, solved } from "../../support/models.ts";

export const BARS = LINE_ELEMENT_NAMES.filter(isBar);
export const BEAMS = LINE_ELEMENT_NAMES.filter((element) => !isBar(element));

export const MATERIAL = { E: 1000, nu: 0.25, alpha: 1e-3, density: 2 };
/** Of the usual section. */
export const [EA, EI, GAs] = [3000, 500, 1000];
export const SECTION = { material: "m", element: "beam", area: 3, I: 0.5 };

export const pin = (...on) => ({ on, ux: 0, uy: 0 });
export const clamp = (...on) => ({ ...pin(...on), rz: 0 });
export const roller = (...on) => ({ on, uy: 0 });
export const force = (on, x, y) => ({ type: "force", on: [on], value: [x, y] });
export const moment = (on, value) => ({ type: "moment", on: [on], value });
export const distributed = (on, x, y) => ({ type: "distributed", on: [on], value: [x, y] });

/** The member "frame", along lines that are named by their ends: "AB BC". */
export function frame(points, names, section = {}, rest = {}) {
  const curves = Object.fromEntries(names.split(" ").map((name) => [name, line(name[0], name[1])]));
  return model({
    materials: { m: MATERIAL },
    points,
    members: { frame: { ...SECTION, curves: Object.keys(curves), ...section } },
    curves,
    ...rest,
  });
}

/** From A at the origin to B along x, with other points at their distances from A. */
export function span(length, section, { points = {}, ...rest }: Record<string, unknown> = {}) {
  const places = Object.entries({ A: 0, B: length, ...(points as object) }).map(([name, x]) => [name, [x, 0]]);
  return frame(Object.fromEntries(places), "AB", section, rest);
}

/** Solves a model, and reads it as probes do. */
export function results(given) {
  const solution = solved(given);
  expect(solution.reactions.imbalance).toBeLessThan(1e-8);
  const at = (place, field, on?) =>
    solved({ ...given, probes: { p: { at: typeof place === "number" ? [place, 0] : place, field, on } } }).probes.p;
  const range = (field) => [solution.extremes(field).min.value, solution.extremes(field).max.value];
  return { solution, at, range, ...solution.reactions };
}

/** Each number agrees, to a share of the largest that is expected. */
export function agree(actual, expected, tolerance = 1e-9) {
  const [found, wanted] = [actual, expected].map((values) => [values].flat(3));
  const size = Math.max(...wanted.map(Math.abs)) || 1;
  const isClose = (value, i) => typeof value === "number" && Math.abs(value - wanted[i]) <= tolerance * size;
  expect(found.map((value, i) => (isClose(value, i) ? wanted[i] : value))).toEqual(wanted);
}

/** A value rounds to the digits that are printed. */
export function printed(value, text: string) {
  const [mantissa, exponent = "0"] = text.split("e");
  const unit = 10 ** (Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
  expect(Math.abs(value - Number(text)), `${value} against ${text}`).toBeLessThanOrEqual(unit / 2);
}
