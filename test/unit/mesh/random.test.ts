import { describe, expect, test } from "vitest";
import { generateMesh } from "../../../src/engine/mesh/generate.ts";
import type { MeshRequest } from "../../../src/engine/mesh/request.ts";
import { findingOf } from "../../../src/model/finding.ts";
import { randomGridRequest, randomQuadrilateralRequest, randomRequest } from "./random-drawings.ts";
import { faultsOf } from "./soundness.ts";

const BATCH = 100;

/** Each family of drawings, with how many of it are meshed unless MESH_DRAWINGS says otherwise. */
const FAMILIES: [string, (seed: number) => MeshRequest, number][] = [
  ["in triangles", randomRequest, 80],
  ["in quadrilaterals and mixed", randomQuadrilateralRequest, 60],
  ["beside a grid", randomGridRequest, 40],
];

describe.each(FAMILIES)("random drawings %s", (_, requestOf, usualCount) => {
  function faultsOfSeed(seed: number): string[] {
    try {
      const request = requestOf(seed);
      return faultsOf(generateMesh(request), request);
    } catch (error) {
      return [findingOf(error).message];
    }
  }

  const count = Number(process.env.MESH_DRAWINGS ?? usualCount);
  for (let first = 0; first < count; first += BATCH) {
    const seeds = Array.from({ length: Math.min(BATCH, count - first) }, (_, i) => first + i);
    test(`${first} to ${seeds.at(-1)} give sound meshes`, () => {
      expect(seeds.flatMap((seed) => faultsOfSeed(seed).map((fault) => `seed ${seed}: ${fault}`))).toEqual([]);
    });
  }

  test("give the same mesh every time, whatever was meshed in between", () => {
    const fingerprints = (): string[] =>
      Array.from({ length: 16 }, (_, seed) => {
        const { coordinates, blocks, nodeSets, facetSets } = generateMesh(requestOf(seed));
        return JSON.stringify([
          coordinates.join(),
          blocks.map((b) => b.connectivity.join()),
          [...nodeSets],
          [...facetSets],
        ]);
      });
    expect(fingerprints()).toEqual(fingerprints());
  });
});
