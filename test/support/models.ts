// Models for tests, written briefly.
import { readFileSync } from "node:fs";
import { StaticAnalysis } from "../../src/engine/analysis/static.ts";
import { parse } from "../../src/index.ts";
import { ModelError } from "../../src/model/finding.ts";
import { resolve } from "../../src/model/resolve/resolve.ts";

export const samplePath = (name) => new URL(`../fixtures/models/${name}.json`, import.meta.url).pathname;
export const sample = (name) => parse(readFileSync(samplePath(name)));

export const model = (parts) =>
  parse({
    format: "hourglass",
    version: 1,
    units: "none",
    physics: "plane-stress",
    materials: { m: { E: 1000, nu: 0.3 } },
    ...parts,
  });

export const line = (from, to) => ({ type: "line", from, to });
export const arc = (from, to, sweep) => ({ type: "arc", from, to, sweep });

/** Corners A to D and edges bottom, right, top and left, round the region "part". */
export function quadrangle([A, B, C, D], region = {}) {
  return {
    points: { A, B, C, D },
    curves: { bottom: line("A", "B"), right: line("B", "C"), top: line("C", "D"), left: line("D", "A") },
    regions: { part: { boundary: ["bottom", "right", "top", "left"], material: "m", element: "T6", ...region } },
  };
}

export const rectangle = (width, height, region = {}, [x, y] = [0, 0]) =>
  quadrangle(
    [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
    region,
  );

/** A sector of a ring from the x axis: bottom and top are its cuts, right its outside and left its bore. */
export function sector(a, b, degrees, region = {}) {
  const [cos, sin] =
    degrees === 90 ? [0, 1] : [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const parts = quadrangle(
    [
      [a, 0],
      [b, 0],
      [b * cos, b * sin],
      [a * cos, a * sin],
    ],
    region,
  );
  return { ...parts, curves: { ...parts.curves, right: arc("B", "C", degrees), left: arc("D", "A", -degrees) } };
}

export const solved = (given) => new StaticAnalysis().solve(resolve(given));

/** The finding with which some work is refused. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof ModelError) return error.finding;
    throw error;
  }
  throw new Error("It was not refused.");
}

export const relativeError = (value, expected) => Math.abs(value / expected - 1);
