import { describe, expect, test } from "vitest";
import { solveToTarget } from "../../../src/engine/analysis/adaptive.ts";
import { frozenModel } from "../../../src/engine/analysis/meshing/freeze.ts";
import { StaticAnalysis } from "../../../src/engine/analysis/static.ts";
import { bendingExponent } from "../../../src/engine/checks/surfaces/wedges.ts";
import { run } from "../../../src/engine/runs/runs.ts";
import { convergenceStudy } from "../../../src/engine/studies/study.ts";
import { stepsOf } from "../../../src/engine/teaching/steps.ts";
import { System } from "../../../src/engine/teaching/system.ts";
import { parse } from "../../../src/index.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { arc, line, model, quadrangle, refusal, relativeError, solved } from "../../support/models.ts";
import { alternating, EDGES, square } from "../../support/plates.ts";
import { afterCure, examine, found } from "./examine.ts";

const P = 1e-3;
/** Timoshenko and Woinowsky-Krieger (1959), for the middle of a square under the pressure P. */
const [SIMPLE, CLAMPED] = [-0.00406235 * P, -0.00126532 * P];
const pressure = (value = P) => [{ type: "pressure", on: ["part"], value }];
const plate = (options = {}) =>
  square({ cells: 8, loads: pressure(), probes: { answer: { at: [0.5, 0.5], field: "uz" } }, ...options });
const COLUMNS = [{ on: ["A", "B", "C", "D"], uz: 0 }];
const CANTILEVER = [{ on: ["left"], edge: "clamped" }];

/** A quarter of the roof of Scordelis and Lo, whose edge sags by 0.3024. */
const roof = (element, cells, rest = {}) =>
  model({
    physics: "shell",
    points: { A: [0, 25], B: ["25*sin(40 deg)", "25*cos(40 deg)"] },
    curves: { c: arc("A", "B", -40) },
    shells: { s: { curves: ["c"], material: "m", thickness: 0.25, element, divisions: cells } },
    solid: { type: "extrude", depth: 25, layers: cells },
    materials: { m: { E: 4.32e8, nu: 0 } },
    supports: [
      { on: ["A"], symmetry: true },
      { on: ["c"], level: 0, symmetry: true },
      { on: ["c"], level: 1, ux: 0, uy: 0 },
    ],
    loads: [{ type: "traction", on: ["c"], value: [0, -90, 0] }],
    probes: { answer: { at: "B", level: 0, field: "uy" } },
    ...rest,
  });

function ofFrame(given, frame = 0) {
  const done = run(resolve(given));
  return { ...done, findings: done.findingsAt(done.solutionAt(frame), frame, "mises") };
}

describe("sound models give no finding", () => {
  test.each([
    ["MITC4", 8, "hard", SIMPLE],
    ["DKT", 12, "clamped", CLAMPED],
    ["BFS", 4, "clamped", CLAMPED],
    ["Mindlin4-selective", 8, "clamped", CLAMPED],
    ["Mindlin9-selective", 4, "hard", SIMPLE],
  ])("%s", (element, cells, edge, exact) => {
    const { codes, answer } = examine(plate({ element, cells, edge }));
    expect(relativeError(answer, exact)).toBeLessThan(0.03);
    expect(codes).toEqual([]);
  });

  test.each(["MITC4", "Mindlin8-reduced"])("the roof of %s", (element) => {
    const { codes, answer } = examine(roof(element, 8));
    expect(relativeError(answer, -0.3024)).toBeLessThan(0.03);
    expect(codes).toEqual([]);
  });

  test("a plate on its corners has finite moments there", () => {
    expect(examine(plate({ supports: COLUMNS, probes: { corner: { at: "A", field: "mxy" } } })).codes).toEqual([]);
  });
});

describe("mechanisms", () => {
  test.each([
    ["Simply support its outer edges", plate({ supports: [] }), 3],
    ["Clamp the edge left", plate({ supports: [{ on: ["left"], edge: "hard" }] }), 1],
    ["Clamp the edge", roof("MITC4", 4, { supports: [] }), 6],
  ])("%s", (cure, given, ways) => {
    const finding = found(examine(given), "mechanism");
    expect(finding.cure).toContain(cure);
    expect(finding.evidence).toBe(ways);
    afterCure(finding);
  });
});

describe("hourglassing", () => {
  test.each(["Mindlin4-selective", "Mindlin9-reduced"])("%s on four columns is refused", (element) => {
    const finding = found(
      examine(plate({ element, cells: element[7] === "4" ? 12 : 6, supports: COLUMNS })),
      "hourglass",
    );
    expect(finding.severity).toBe("error");
    expect(relativeError(afterCure(finding).answer, -0.0255 * P)).toBeLessThan(0.03);
  });

  test("a force on a corner wakes it", () => {
    const loads = [{ type: "force", on: ["C"], value: [0, 0, -P] }];
    afterCure(
      found(
        examine(plate({ element: "Mindlin4-reduced", cells: 4, thickness: 0.01, supports: CANTILEVER, loads })),
        "hourglass",
      ),
    );
  });

  test("the chessboard is flagged among the modes", () => {
    const { overview } = ofFrame(
      plate({ element: "Mindlin4-selective", supports: COLUMNS, analysis: { type: "modes", count: 3 } }),
    );
    expect(overview.frames[0].flag).toBe("hourglass");
  });
});

describe("locking", () => {
  test.each([
    ["Mindlin4", 8],
    ["Mindlin8", 4],
    ["Mindlin8-selective", 4],
  ])("%s is as much too stiff as is said", (element, cells) => {
    const examined = examine(plate({ element, cells }));
    const finding = found(examined, "shear-locking");
    expect(relativeError(finding.evidence, SIMPLE / examined.answer)).toBeLessThan(0.05);
    expect(relativeError(afterCure(finding).answer, SIMPLE)).toBeLessThan(0.01);
  });

  test.each([
    ["shear-locking", "Mindlin4", 8],
    ["membrane-locking", "DKT", 4],
  ])("%s in the roof", (code, element, cells) => {
    const examined = examine(roof(element, cells));
    const finding = found(examined, code);
    expect(relativeError(finding.evidence, -0.3024 / examined.answer)).toBeLessThan(0.1);
    afterCure(finding);
  });

  test.each(["plate", "shell"])("an explicit %s of quadratic cells keeps its nodes", (physics) => {
    const listed = (element) => {
      const { problem, mesh } = solved(plate({ element, cells: 4, edge: "clamped" }));
      return examine({ ...frozenModel(problem, mesh), physics });
    };
    const finding = found(listed("Mindlin9"), "shear-locking");
    expect(finding.cure).toBe("Use Mindlin9-selective");
    expect(relativeError(afterCure(finding).answer, CLAMPED)).toBeLessThan(0.02);
    const { findings, answer } = listed("Mindlin8-reduced");
    expect(findings.map(({ code, cure }) => [code, cure])).toEqual([["shear-locking", undefined]]);
    expect(relativeError(findings[0].evidence, CLAMPED / answer)).toBeLessThan(0.1);
  });

  const squeezed = ["left", "right"].map((edge, k) => ({ type: "distributed", on: [edge], value: [1 - 2 * k, 0, 0] }));
  test.each([
    ["modes", ({ frequencies }) => (frequencies[0] / Math.PI) ** 2],
    ["buckling", ({ bucklingFactors }) => bucklingFactors[0] / (4 * Math.PI ** 2)],
  ])("in %s", (type, ratioOf) => {
    const of = (element) => ofFrame(plate({ element, thickness: 0.01, loads: squeezed, analysis: { type, count: 1 } }));
    const { findings, figures } = of("Mindlin4");
    expect(findings.map(({ code }) => code)).toEqual(["shear-locking"]);
    expect(relativeError(findings[0].evidence, ratioOf(figures))).toBeLessThan(0.05);
    expect(of("MITC4").findings).toEqual([]);
  });

  test.each([
    ["MITC4", 8],
    ["DKT", 8],
    ["BFS", 4],
  ])("a mode of %s is too coarse only if it is", (element, cells) => {
    const { figures, findingsAt, solutionAt } = ofFrame(
      plate({ element, cells, analysis: { type: "modes", count: 4 } }),
    );
    for (const [frame, waves] of [
      [0, 2],
      [3, 8],
    ]) {
      const error = relativeError(figures.frequencies[frame], (Math.PI * waves) / 2);
      expect(findingsAt(solutionAt(frame), frame, "mises").length > 0).toBe(error > 0.05);
    }
  });
});

describe("singularities", () => {
  const pointed = (options) => {
    const given = plate({ cells: 0, mesh: { size: 0.08 }, ...options });
    return {
      ...given,
      points: { ...given.points, M: [0.5, 0.5] },
      loads: [{ type: "force", on: ["M"], value: [0, 0, -P] }],
    };
  };

  test.each([
    ["m1", 0.001, (1.3 * P * Math.LN2) / (4 * Math.PI)],
    ["uz", 0.2, (P * Math.LN2 * 0.2 ** 2) / (2 * Math.PI * 3.5)],
  ])("%s under a force grows as a logarithm", (field, thickness, step) => {
    const examined = examine(pointed({ thickness, probes: { answer: { at: [0.5, 0.5], field } } }), field);
    const finding = found(examined, "singularity");
    expect(relativeError(finding.evidence * Math.abs(examined.answer), step)).toBeLessThan(0.02);
    expect(finding.cure).toBe("Spread it over a small disc");
    afterCure(finding, field);
  });

  test("a thin plate's deflection there is finite", () => expect(examine(pointed({}), "uz").codes).toEqual([]));

  test("a column", () => {
    const given = pointed({});
    const held = { ...given, loads: pressure(), supports: [...given.supports, { on: ["M"], uz: 0 }] };
    expect(found(examine(held), "singularity").message).toContain("a support on a single point");
  });

  test("the blunt corner of Morley's plate has λ = 180 / 150 - 1", () => {
    const x = Math.sqrt(3) / 2;
    const rhombus = quadrangle(
      [
        [0, 0],
        [1, 0],
        [1 + x, 0.5],
        [x, 0.5],
      ],
      { element: "DKT", thickness: 0.001, grid: [8, 8] },
    );
    const finding = found(
      examine(plate({ ...rhombus, probes: { answer: { at: "B", field: "m2" } } }), "uz"),
      "singularity",
    );
    expect(finding.evidence).toBeCloseTo(2 ** 0.8 - 1, 3);
    afterCure(finding, "uz");
  });

  test("the inner corner of a clamped L has λ = 0.5445", () => {
    const points = { A: [0, 0], B: [1, 0], C: [1, 0.5], D: [0.5, 0.5], E: [0.5, 1], F: [0, 1] };
    const curves = Object.fromEntries([..."ABCDEF"].map((from, k) => [`e${k}`, line(from, "BCDEFA"[k])]));
    const on = Object.keys(curves);
    const regions = { part: { boundary: on, material: "m", element: "DKT", thickness: 0.001 } };
    const given = plate({
      points,
      curves,
      regions,
      supports: [{ on, edge: "clamped" }],
      mesh: { size: 0.07 },
      probes: { answer: { at: "D", field: "m1" } },
    });
    const finding = found(examine(given), "singularity");
    expect(finding.evidence).toBeCloseTo(2 ** (1 - 0.5445) - 1, 3);
    afterCure(finding);
  });

  test("a support that changes along a straight edge has λ = 1/2, and a square corner none", () => {
    for (const other of ["clamped", "free"]) {
      expect(bendingExponent(["simple", other], Math.PI, 0.3)).toBeCloseTo(0.5, 6);
      expect(bendingExponent(["simple", other], Math.PI / 2, 0.3)).toBeCloseTo(1, 6);
    }
  });
});

describe("beyond the theory", () => {
  test("a dish stretches, and so does a tied strip; a cantilever and a loose strip do not", () => {
    const finding = found(examine(plate({ loads: pressure(1) })), "large-deformation");
    expect(finding.evidence).toBeCloseTo(4.06, 1);
    afterCure(finding);
    const codes = (supports) => examine(plate({ supports, loads: pressure(0.3) })).codes;
    expect(codes([{ on: ["left", "right"], edge: "clamped" }])).toEqual(["large-deformation"]);
    expect(codes([{ on: ["left", "right"], edge: "hard" }])).toEqual([]);
    expect(codes(CANTILEVER)).toEqual([]);
  });

  test("a thick plate of thin elements lacks about 2 π² D / Gs a²", () => {
    const finding = found(examine(plate({ element: "DKT", cells: 12, thickness: 0.2 })), "not-modelled");
    expect(relativeError(finding.evidence, (2 * Math.PI ** 2 * 0.2 ** 2) / 3.5)).toBeLessThan(0.15);
    afterCure(finding);
  });

  test("a weak inner ply yields first", () => {
    const [given, stress] = [plate({ cells: 12 }), (6 * 0.047886 * P) / 0.001 ** 2];
    given.materials.weak = { ...given.materials.m, yield: stress / 4 };
    given.regions.part.plies = [{}, { material: "weak" }, {}];
    given.supports = [{ on: EDGES, edge: "hard" }];
    const finding = found(examine(given), "yield");
    expect(finding.message).toContain("ply 2");
    // The twisting moment at a corner, 0.0325 p a², gives the greatest von Mises stress.
    expect(relativeError(finding.evidence, ((4 / 3) * Math.sqrt(3) * 0.0325) / 0.047886)).toBeLessThan(0.05);
    afterCure(finding);
  });

  test.each([plate({ loads: [] }), roof("MITC4", 4, { loads: [] })])(
    "no load",
    (given) => void afterCure(found(examine(given), "no-load")),
  );
});

describe("cells", () => {
  const patch = (middle) =>
    model({
      physics: "shell",
      nodes: Object.fromEntries(
        [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => [k + 1, k === 4 ? middle : [k % 3, Math.floor(k / 3), 0]]),
      ),
      elements: {
        part: {
          material: "m",
          element: "MITC4",
          thickness: 0.1,
          cells: { 1: [1, 2, 5, 4], 2: [2, 3, 6, 5], 3: [4, 5, 8, 7], 4: [5, 6, 9, 8] },
        },
      },
      supports: [{ on: [1, 4, 7], edge: "clamped" }],
      loads: pressure(1e-6),
    });

  test.each([
    ["Split the cells", [1, 1, 0.7]],
    ["Centre node 5", [0.53, 0.53, 0]],
  ])("%s", (cure, middle) => {
    const finding = found(examine(patch(middle)), "distorted-element");
    expect(finding.cure).toContain(cure);
    afterCure(finding);
  });

  test("LINTRI strays on some patterns", () => {
    const examined = examine(plate({ ...alternating(1, 12, { element: "LINTRI", thickness: 0.001 }) }));
    expect(relativeError(examined.answer, SIMPLE)).toBeGreaterThan(0.03);
    expect(relativeError(afterCure(found(examined, "distorted-element")).answer, SIMPLE)).toBeLessThan(0.01);
  });
});

describe("other meshes", () => {
  test.each([
    [plate({ cells: 4 }), SIMPLE],
    [roof("MITC4", 4), -0.3024],
  ])("a study halves the cells", (given, exact) => {
    const { levels } = convergenceStudy(resolve(given), { probe: "answer" }, undefined, 450);
    expect(levels.at(-1).dofs / levels.at(-2).dofs).toBeCloseTo(4, 0);
    expect(relativeError(levels.at(-1).value, exact)).toBeLessThan(0.01);
  });

  test.each([
    [plate({ cells: 0, element: "DKT", mesh: { size: 0.3, adapt: { error: 0.08 } } }), SIMPLE],
    [roof("MITC4", 4, { mesh: { adapt: { error: 0.15 } } }), -0.3024],
  ])("refinement meets its target", (given, exact) => {
    const { passes, findings, probes } = solveToTarget(new StaticAnalysis(), resolve(given));
    expect(passes.length).toBeGreaterThan(1);
    expect(findings).toEqual([]);
    expect(relativeError(probes.answer, exact)).toBeLessThan(0.02);
  });

  test("a plate is made explicit with its plies and layers, and a shell says why not", () => {
    const given = plate({ cells: 4, probes: { answer: { at: [0.5, 0.5], field: "sxx", layer: "bottom" } } });
    given.materials.soft = { E: 1e9, nu: 0.3 };
    given.regions.part.plies = [{ material: "soft" }, {}];
    const [drawn, shell] = [solved(given), solved(roof("MITC4", 2))];
    const frozen = solved(parse(JSON.stringify(frozenModel(drawn.problem, drawn.mesh))));
    expect(frozen.probes.answer).toBeCloseTo(drawn.probes.answer, 5);
    expect(refusal(() => frozenModel(shell.problem, shell.mesh)).message).toContain("go by the sweep");
  });

  test("the system view lists the resultants of pure bending", () => {
    const loads = [{ type: "moment", on: ["right"], value: [0, 2, 0] }];
    const materials = { m: { E: 1e9, nu: 0 } };
    const [table] = stepsOf(
      new System(resolve(plate({ cells: 1, thickness: 0.1, materials, supports: CANTILEVER, loads }))),
    ).solved.tables;
    expect(table.columns.slice(3)).toEqual(["κxx", "κyy", "κxy", "γxz", "γyz", "Mxx", "Myy", "Mxy", "Qx", "Qy"]);
    expect(table.rows[0].values[8]).toBeCloseTo(2, 8);
  });
});
