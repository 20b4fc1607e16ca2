import { expect, test } from "vitest";
import { generateMesh } from "../../../src/engine/mesh/generate.ts";
import { findingOf } from "../../../src/model/finding.ts";
import { randomRequest } from "./random-drawings.ts";
import { faultsOf } from "./soundness.ts";

const COUNT = Number(process.env.MESH_DRAWINGS ?? 300);
const BATCH = 100;

function faultsOfSeed(seed: number): string[] {
  try {
    const request = randomRequest(seed);
    return faultsOf(generateMesh(request), request);
  } catch (error) {
    return [findingOf(error).message];
  }
}

for (let first = 0; first < COUNT; first += BATCH) {
  const seeds = Array.from({ length: Math.min(BATCH, COUNT - first) }, (_, i) => first + i);
  test(`random drawings ${first} to ${seeds.at(-1)} give sound meshes`, () => {
    expect(seeds.flatMap((seed) => faultsOfSeed(seed).map((fault) => `seed ${seed}: ${fault}`))).toEqual([]);
  });
}

test("a drawing gives the same mesh every time, whatever was meshed in between", () => {
  const fingerprints = (): string[] =>
    Array.from({ length: 16 }, (_, seed) => {
      const { coordinates, blocks, nodeSets, facetSets } = generateMesh(randomRequest(seed));
      return JSON.stringify([
        coordinates.join(),
        blocks.map((b) => b.connectivity.join()),
        [...nodeSets],
        [...facetSets],
      ]);
    });
  expect(fingerprints()).toEqual(fingerprints());
});
