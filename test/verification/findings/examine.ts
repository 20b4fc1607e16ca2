import { expect } from "vitest";
import { positionOf } from "../../../src/engine/analysis/selection.ts";
import { allChecks } from "../../../src/engine/checks/checks.ts";
import { DiagnosedError, type Diagnosis, type Mode } from "../../../src/engine/checks/diagnosis.ts";
import { shiftOf } from "../../../src/engine/checks/mechanisms/free-motion.ts";
import { nodeCount } from "../../../src/engine/mesh/mesh.ts";
import { type Model, parse } from "../../../src/index.ts";
import type { FieldName } from "../../../src/model/fields.ts";
import { distance, type Vec } from "../../../src/model/geometry/vector.ts";
import { solved } from "../../support/models.ts";

export interface Examined {
  findings: Diagnosis[];
  codes: string[];
  /** The probe "answer"; NaN if the model was refused. */
  answer: number;
  hourglassEnergy?: number;
  mode?: Mode;
}

/** Everything that the checks say of a model, whether it solves or not. */
export function examine(model: Model, shown: FieldName = "mises"): Examined {
  try {
    const solution = solved(model);
    const checked = allChecks(solution, shown);
    return { ...checked, codes: checked.findings.map(({ code }) => code), answer: solution.probes.answer ?? NaN };
  } catch (error) {
    if (!(error instanceof DiagnosedError)) throw error;
    const { finding, cured, mode } = error;
    return { findings: [{ ...finding, cured }], codes: [finding.code], answer: NaN, mode };
  }
}

/** The finding with a code. It must have a place, a number and a cure. */
export function found({ findings, codes }: Examined, code: string): Diagnosis {
  expect(codes).toContain(code);
  const finding = findings[codes.indexOf(code)];
  expect(finding.message).not.toMatch(/undefined|NaN|Infinity/);
  expect(finding.at?.every(Number.isFinite) || Boolean(finding.on?.length), "a place").toBe(true);
  expect(Number.isFinite(finding.evidence), "evidence").toBe(true);
  expect(finding.cure && finding.cured, "a cure").toBeTruthy();
  return finding;
}

/** The cured model, saved and read back. It must solve, without the finding. */
export function afterCure({ cured, code }: Diagnosis, shown?: FieldName): Examined {
  const after = examine(parse(JSON.stringify(cured)), shown);
  expect(
    after.findings.filter((each) => each.code === code || each.severity === "error").map(({ message }) => message),
  ).toEqual([]);
  return after;
}

/** How the free motion of a refused model moves the node at a place. */
export function motionAt({ mode }: Examined, at: Vec): Vec {
  if (!mode) throw new Error("It has no free motion.");
  const { mesh } = mode.discretization;
  const nodes = Array.from({ length: nodeCount(mesh) }, (_, node) => node);
  const node = nodes.find((each) => distance(positionOf(mesh, each), at) < 1e-9);
  if (node === undefined) throw new Error(`There is no node at ${at}.`);
  return shiftOf(mode, node);
}
