// A model that is too large is refused before its memory is taken, and is offered a mesh that is not.

import { withCoarserMesh } from "../../model/edits/cures.ts";
import { TooManyNodes } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount, formatNumber } from "../../model/numbers.ts";
import { isSurface } from "../../model/physics.ts";
import { isExplicit, type Problem } from "../../model/resolve/resolve.ts";
import type { Symbolic } from "../linalg/symbolic.ts";
import { type Mesh, nodeCount } from "../mesh/mesh.ts";
import { DiagnosedError, offer } from "./diagnosis.ts";

/** By dimension: a mesh of this many nodes solves in a second or two. */
const COMFORTABLE = { 2: 100_000, 3: 12_000 };

export function checkMemory({ bytes, pattern }: Symbolic, mesh: Mesh): void {
  if (bytes <= LIMITS.factorBytes) return;
  const gigabytes = (count: number): string => `${formatNumber(count / 2 ** 30, 2)} GB`;
  throw new TooManyNodes(
    nodeCount(mesh),
    `Solving for ${formatCount(pattern.size)} unknowns would take ${gigabytes(bytes)}, and the limit is ` +
      `${gigabytes(LIMITS.factorBytes)}. Use a coarser mesh, or export it as an .inp deck for CalculiX.`,
  );
}

/** The same error, with a coarser mesh as its cure if that is what it needs. */
export function withCoarsening(error: unknown, { model, dimension, physics, meshSize, sections }: Problem): unknown {
  if (!(error instanceof TooManyNodes) || isExplicit(model) || sections.length === 0) return error;
  const times = Math.max(1.5, (error.nodes / COMFORTABLE[dimension]) ** (1 / (isSurface(physics) ? 2 : dimension)));
  if (!Number.isFinite(times)) return error;
  return new DiagnosedError({
    ...error.finding,
    ...offer("Use a coarser mesh", () => withCoarserMesh(model, meshSize, times)),
  });
}
