// Work that version 1 of the format saved.
import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../fixtures/compatibility/v1/", import.meta.url);
const read = (file) => readFileSync(new URL(file, FOLDER), "utf8");

export const SAVED_NAMES = readdirSync(FOLDER).flatMap((file) => /^(.*)\.link\.txt$/.exec(file)?.[1] ?? []);

export const saved = (name) => ({
  file: read(`${name}.json`),
  link: read(`${name}.link.txt`),
  stored: JSON.parse(read(`${name}.stored.json`)),
});

export const PROMISED = JSON.parse(read("../promised.json"));

/** Their keys are names or numbers from the model. */
const TABLES = ["probes", "amplitudes", "phases", "displacements", "coordinates", "rotations", "twists", "values"];

/** Every key of a report, as a path: `supports.force`. */
export function keysOf(value, path = ""): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((each) => keysOf(each, path)))];
  if (value === null || typeof value !== "object") return [];
  return Object.entries(JSON.parse(JSON.stringify(value))).flatMap(([key, inner]) => [
    path + key,
    ...(TABLES.includes(key) ? [] : keysOf(inner, `${path}${key}.`)),
  ]);
}
