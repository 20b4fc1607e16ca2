// Laminates: the code of a stack, and changes to its plies.
import { ModelError } from "../../finding.ts";
import { tidy } from "../../numbers.ts";
import type { Model, PlyEntry, SectionEntry } from "../../schema.ts";
import { sketchOf } from "../../sketch.ts";
import { quote } from "../../spelling.ts";
import { without } from "./carry.ts";

export const MOST_PLIES = 200;

/** The whole thickness, whether the part or its plies give it. */
export function thicknessOf(model: Model, { thickness = 1, plies }: SectionEntry): number {
  const { scope } = sketchOf(model);
  const parts = plies?.some((ply) => ply.thickness !== undefined) ? plies.map((ply) => ply.thickness) : [thickness];
  return tidy(parts.reduce<number>((sum, part = 0) => sum + (scope.peek(part, "length") ?? 0), 0)) || 1;
}

/** One material all through, as thick as the plies were. */
export function withoutPlies<T extends SectionEntry>(model: Model, section: T, remarks: string[] = []): T {
  if (!section.plies) return section;
  remarks.push(
    `Only a plate or a shell has plies: the laminate is now all ${quote(section.material)}, in one direction.`,
  );
  const isSized = section.plies.some((ply) => ply.thickness !== undefined);
  return { ...without(section, "plies"), thickness: isSized ? thicknessOf(model, section) : section.thickness };
}

const plain = (text: string): string =>
  text
    .replace(/[₀-₉]+/g, (digits) => `_${[...digits].map((digit) => digit.charCodeAt(0) - 0x2080).join("")}`)
    .replace(/[−–]/g, "-")
    .replace(/\+\/?-/g, "±")
    .replace(/-\/?\+/g, "∓")
    .replace(/[°\s]/g, "")
    .replaceAll("ₛ", "s");

/**
 * The angles of a stack as it is usually written, from the bottom up: `[0/±45/90]s`. `_2` repeats a ply or a group in
 * round brackets, a number after the square brackets repeats them all, and `s` mirrors them.
 */
export function parseStack(text: string): number[] {
  const refuse = (why: string): never => {
    throw new ModelError(`The stack ${quote(text)} ${why}`);
  };
  const unreadable = (): never => refuse("cannot be read. Write it like [0/45/-45/90]s, or [0_2/±45]2s.");
  const bounded = (count: number): number =>
    count >= 1 && count <= MOST_PLIES ? count : refuse(`must have from 1 to ${MOST_PLIES} plies.`);
  const repeated = (angles: number[], times = "1"): number[] =>
    Array.from({ length: bounded(angles.length * Number(times)) }, (_, k) => angles[k % angles.length]);
  const anglesOf = (list: string): number[] =>
    list.split(/\/(?![^(]*\))/).flatMap((item) => {
      const [, inner, times] = /^\(([^()]+)\)(?:_?(\d+))?$/.exec(item) ?? [];
      if (inner) return repeated(anglesOf(inner), times);
      const [, sign, digits, count] = /^([-+±∓]?)(\d+(?:\.\d+)?)(?:_(\d+))?$/.exec(item) ?? unreadable();
      const signs = { "-": [-1], "±": [1, -1], "∓": [-1, 1] }[sign] ?? [1];
      if (Number(digits) > 180) refuse(`has an angle of ${digits}°. To repeat a ply, write it like 45_2.`);
      return repeated(
        signs.map((each) => each * Number(digits) + 0),
        count,
      );
    });
  const code = plain(text);
  const [, list, times, ending] = /^\[(.*)\]_?(\d+)?_?([st])?$/i.exec(code) ?? [code, code];
  const half = repeated(anglesOf(list), times);
  return repeated(ending?.toLowerCase() === "s" ? [...half, ...half.toReversed()] : half);
}

/** The shortest plain code of some plies' angles; none if one is an expression. */
export function stackCode(plies: PlyEntry[]): string | undefined {
  const angles = plies.map(({ angle = 0 }) => angle);
  if (angles.some((angle) => typeof angle !== "number")) return undefined;
  const isMirrored = angles.length % 2 === 0 && String(angles) === String(angles.toReversed());
  return isMirrored ? `[${angles.slice(0, angles.length / 2).join("/")}]s` : `[${angles.join("/")}]`;
}

/** Plies at new angles. As many as before keep their own materials and thicknesses; otherwise all are like the first. */
export const restacked = (plies: PlyEntry[], angles: number[]): PlyEntry[] =>
  angles.map((angle, k) => ({ ...plies[angles.length === plies.length ? k : 0], angle }));

/** Either every ply has a thickness or none has, so the first to get one gives the others their shares. */
export function withPlyThickness(
  model: Model,
  section: SectionEntry,
  index: number,
  thickness: PlyEntry["thickness"],
): PlyEntry[] {
  const { plies = [] } = section;
  const share = tidy(thicknessOf(model, section) / plies.length);
  return plies.map((ply, k) => ({ ...ply, thickness: k === index ? thickness : (ply.thickness ?? share) }));
}
