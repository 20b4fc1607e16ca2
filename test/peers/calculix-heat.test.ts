import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";
import { read } from "../support/decks.ts";
import { heatDeck } from "../support/heat-decks.ts";
import { calculix } from "./calculix.ts";

const ACTING =
  "*BOUNDARY\n1, 11, 11, 100\n*CFLUX\n7, 11, 40\n*DFLUX\n1, S3, 25\n2, BF, 12\n*FILM\n2, F2, 20, 3\n2, F5, -5, 1";

test.each(["*HEAT TRANSFER, STEADY STATE\n1, 1", "*HEAT TRANSFER, DIRECT\n0.5, 4"])(
  "%j agrees with CalculiX",
  (procedure) => {
    const deck = heatDeck(procedure, ACTING);
    const rows = [...calculix(deck).matchAll(/^ +(\d+) +(\S+E\S+) *$/gm)].slice(-12);
    const { values } = solve(read(deck).model, { nodes: true });
    expect(rows).toHaveLength(12);
    for (const [, node, T] of rows) expect(values[node], node).toBeCloseTo(Number(T), 3);
  },
);
