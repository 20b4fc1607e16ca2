import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../../src/index.ts";
import { attempt } from "../../../src/model/finding.ts";
import { blockDeck, displacementsOf, fixture, read } from "../../support/decks.ts";
import { refusal } from "../../support/models.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 600);
const DECKS = [
  ...["untidy", "steps", "assembly"].map((name) => readFileSync(fixture(`${name}.inp`), "utf8")),
  blockDeck("CAX4", "spin"),
  blockDeck("CPS3", "cylindrical"),
];
const ODD = [
  "",
  "0",
  "-1",
  "1e308",
  "1e-320",
  "9999999999",
  "NaN",
  "*",
  "**",
  ",",
  "\n",
  '"',
  "=",
  "GENERATE",
  "__proto__",
  "1.",
  "\0",
];
const WORDS = [...new Set([...DECKS.slice(0, 3).flatMap((deck) => deck.split(/[,\n=]/)), ...ODD])];

test("a deck that is cut short is refused, unless a step ends there", () => {
  const [deck] = DECKS;
  for (let end = 0; end < deck.trimEnd().length; end++)
    expect(refusal(() => read(deck.slice(0, end))).code).toBe("invalid-model");
});

test("a damaged deck gives finite displacements or a ModelError", () => {
  const change = fc.record({
    at: fc.nat(),
    to: fc.nat(),
    how: fc.nat(3),
    word: fc.oneof(fc.constantFrom(...ODD), fc.constantFrom(...WORDS)),
  });
  let solved = 0;
  const property = fc.property(
    fc.constantFrom(...DECKS),
    fc.array(change, { minLength: 1, maxLength: 3 }),
    (deck, changes) => {
      let text = deck;
      for (const { at, to, how, word } of changes) {
        const parts = how < 2 ? text.split(/([,\n=])/) : text.split(/(?<=\n)/);
        if (how < 2) parts[2 * (at % Math.ceil(parts.length / 2))] = word;
        else if (how === 2) parts.splice(at % parts.length, 1);
        else parts.splice(to % parts.length, 0, parts[at % parts.length]);
        text = parts.join("");
      }
      const model = attempt(() => read(text).model);
      if (!model) return;
      const u = attempt(() => displacementsOf(parse(model)));
      if (u) solved++;
      expect(
        Object.values(u ?? {})
          .flat()
          .every(Number.isFinite),
        text,
      ).toBe(true);
    },
  );
  fc.assert(property, { seed: 7, numRuns: RUNS });
  expect(solved).toBeGreaterThan(RUNS / 20);
});

test("deep and wide nesting ends", () => {
  const within = (cards) => DECKS[0].replace("*surface", `${cards.join("\n")}\n*surface`);
  const many = (count, card) => Array.from({ length: count }, (_, i) => card(i));
  const chain = [...many(20_000, (i) => `*NSET, NSET=S${i}\nS${i + 1}`), "*NSET, NSET=S20000\n10"];
  expect(read(within(chain)).model.sets.S0).toEqual({ nodes: [10] });
  const doubling = within(many(2000, (i) => `*NSET, NSET=S${i}\n10${i ? `, S${i - 1}`.repeat(2) : ""}`));
  expect(refusal(() => read(doubling.replace("60, 1, 3.", "S1999, 1, 3."))).message).toMatch(/^Line \d+: .*too large/);
  const files = Object.fromEntries(many(30, (i) => [i, `*INCLUDE, INPUT=${i + 1}\n`.repeat(2)]));
  expect(refusal(() => read("*INCLUDE, INPUT=0", { ...files, 30: "*NODE" })).message).toMatch(/too many files/);
});
