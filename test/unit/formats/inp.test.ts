import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "../../../src/index.ts";
import { blockDeck, difference, displacementsOf, fixture, printed, read, STANDARD } from "../../support/decks.ts";
import { refusal } from "../../support/models.ts";

const text = (name) => readFileSync(fixture(name), "utf8");
const near = (values) => values.map((value) => expect.closeTo(value, 10));

describe("against answers recorded from CalculiX 2.20", () => {
  test.for([...STANDARD, "C3D20R", "CPE8R"])("a distorted block of %s, under every load", (type) => {
    const rows = text(`${type}.txt`).trim().split("\n");
    expect(rows).toHaveLength(10);
    for (const [, load, ...u] of rows.map((row) => row.split(" "))) {
      const found = displacementsOf(read(blockDeck(type, load)).model);
      expect(difference(found, { 15: u.map(Number) }), load).toBeLessThan(1e-5);
    }
  });

  test.for(["untidy", "steps"])("%s.inp", (name) => {
    const { model } = read(text(`${name}.inp`));
    expect(parse(model)).toEqual(model);
    expect(difference(displacementsOf(model), printed(text(`${name}.dat`)))).toBeLessThan(1e-5);
  });
});

test("instances are placed and renumbered, and each stretches by σ / E", () => {
  const { model, remarks } = read(text("assembly.inp"));
  expect(model.nodes[107]).toEqual([6, 1, -1]);
  expect(remarks).toContain('The node numbers of the instance "Cube-2" were already in use, so 100 was added to each.');
  const u = displacementsOf(model);
  expect(u[7]).toEqual(near([-0.0025, -0.0025, 0.01]));
  expect(u[107]).toEqual(near([0.02, -0.005, 0.005]));
});

test("with instances, as in Abaqus, OP=NEW on *DLOAD leaves a *DSLOAD, and a set holds a node once", () => {
  const deck = text("assembly.inp").replace(" 5, 6, 7, 8\n*Nset, nset=Origins", " 5, 6, 7, 8, 8\n*Nset, nset=Origins");
  const u = displacementsOf(read(`${deck}*Step\n*Static\n*Dload, op=NEW\n*End Step`).model);
  expect([u[7][2], u[108][0]]).toEqual(near([0.01, 0.02]));
});

/** A unit square, 2 thick, that a stress of 5 stretches by 0.05. */
const SQUARE = `*NODE
1, 0, 0
2, 1, 0
3, 1, 1
4, 0, 1
*ELEMENT, TYPE=CPS4, ELSET=E
1, 1, 2, 3, 4
*NSET, NSET=END
2, 3
*MATERIAL, NAME=M
*ELASTIC
100, 0
*SOLID SECTION, ELSET=E, MATERIAL=M
2
*BOUNDARY
1, 1, 2
4, 1
*STEP
*STATIC
*CLOAD
END, 1, 5
*END STEP`;

const changed = (from, to) => {
  expect(SQUARE).toContain(from);
  return SQUARE.replace(from, to);
};
const inserted = (keyword, added) => changed(keyword, `${added}\n${keyword}`);
const loaded = (load, properties = "") => changed("*CLOAD\nEND, 1, 5", load).replace("100, 0", `100, 0${properties}`);
const stretch = (deck, files?) => displacementsOf(parse(read(deck, files).model))[3][0];

describe("the same square", () => {
  test.for(
    Object.entries({
      "with Windows line ends": SQUARE.replaceAll("\n", "\r\n"),
      "with old Macintosh line ends": SQUARE.replaceAll("\n", "\r"),
      "with a comma after every line": SQUARE.replaceAll("\n", " ,\n"),
      "with a keyword on two lines": changed("ELSET=E, MAT", "ELSET=E,\n MAT"),
      "with a set made of later sets": changed("2, 3\n*MAT", "A\n*NSET, NSET=A\nB, 2\n*NSET, NSET=B\n3\n*MAT"),
      "with a range over gaps": changed("END\n2, 3", "END, GENERATE\n2, 3\n5, 2000000000"),
      "with a number for a set's name": SQUARE.replaceAll("=END", "=77").replace("END, 1", "77, 1"),
      "with awkward names": SQUARE.replace(/=(E|M|END)\b/g, "=__proto__").replace("END, 1", "__proto__, 1"),
      "at another z": SQUARE.replace(/^\d, \d, \d$(?=\n(\d, \d, \d\n)*\*ELEMENT)/gm, "$&, 7"),
      "held in DOFs that it lacks": changed("1, 1, 2\n4, 1", "1, ENCASTRE\n4, XSYMM\nEND, 3, 6"),
      "with a table that does not vary": changed("100, 0", "100, 0, 20\n100, 0, 300"),
      "as a lamina": changed("*ELASTIC\n100, 0", "*ELASTIC, TYPE=LAMINA\n100, 7, 0, 3, 3, 3"),
      "pulled by a pressure": loaded("*DLOAD\nE, P2, -5"),
      heated: loaded("*TEMPERATURE\nEND, 50\n1, 50\n4, 50", "\n*EXPANSION, TYPE=ORTHO\n1e-3, 0, 0"),
      "under a gravity with no set": loaded("*DLOAD\n, GRAV, 5, 1, 0", "\n*DENSITY\n2"),
      "spun about an axis in its plane": loaded("*DLOAD\nE, CENTRIF, 7.5, 0, 0, 0, 0, 1, 0", "\n*DENSITY\n2"),
      "with an equation on sets": inserted("*BOUNDARY", "*NODE\n9\n*EQUATION\n2\nEND, 1, 1., 9, 1, -1.").replace(
        "END, 1, 5",
        "9, 1, 10",
      ),
      "in one part with no assembly": `*PART, NAME=P\n${inserted("*BOUNDARY", "*END PART")}`,
    }),
  )("%s", ([, deck]) => {
    expect(stretch(deck)).toBeCloseTo(0.05, 12);
  });

  test("with keywords and data lines in included files", () => {
    const deck = changed("2, 1, 0\n3, 1, 1", '*INCLUDE, INPUT="My nodes.inp"').replace(
      "*ELASTIC\n100, 0",
      "*include,input=a",
    );
    expect(
      stretch(deck, { "My nodes.inp": "2, 1, 0\n3, 1, 1", a: "*ELASTIC\n*INCLUDE, INPUT=b", b: "100." }),
    ).toBeCloseTo(0.05, 12);
  });
});

test("a ring's force is the total round the circle", () => {
  const ring = loaded("*CLOAD\n3, 2, 2\n4, 2, 1").replace("CPS4", "CAX4").replace("4, 1\n*STEP", "2, 2\n*STEP");
  expect(displacementsOf(read(ring).model)[3][1]).toBeCloseTo(3 / (100 * Math.PI), 12);
});

test("sets keep their names, and supports and loads use them", () => {
  const { model } = read(text("untidy.inp"));
  expect(model.title).toBe("Untidy wall");
  expect(model.sets).toMatchObject({
    wall: { nodes: [10, 20, 30] },
    "wall (elements)": { cells: [5, 15, 25, 26] },
    windward: {
      sides: [
        [5, 4],
        [25, 3],
      ],
    },
  });
  expect(model.supports).toEqual([
    { on: ["wall"], ux: 0, uy: 0 },
    { on: [70], uy: -1e-3 },
  ]);
  expect(model.loads).toContainEqual(expect.objectContaining({ on: ["windward"], value: 0.5 }));
});

test("what was assumed is said", () => {
  expect(read(text("steps.inp")).remarks.join("\n")).toMatch(
    /line 83 .* more than once[\s\S]*3 steps[\s\S]*2 nodes that are in no element/,
  );
  expect(read(changed("CPS4", "CPS4R")).remarks).toEqual([expect.stringMatching(/CPS4R .* hourglass control/)]);
  expect(read(SQUARE).remarks).toEqual([]);
});

describe("refusals", () => {
  test.for<[string, RegExp]>([
    [inserted("*SOLID", "*PLASTIC\n250, 0"), /^Line 13: \*PLASTIC is not supported/],
    [changed("*STATIC", "*Modal Dynamic"), /^Line 19: \*MODAL DYNAMIC is not/],
    [changed("*STEP", "*STEP, PERTURBATION"), /^Line 18: .*PERTURBATION/],
    [changed("*STEP", "*STEP,\nPERTURBATION"), /^Line 18: .*PERTURBATION/],
    [changed("*STATIC", "*STATIC, RIKS"), /^Line 19: .*RIKS/],
    [changed("*STATIC\n", ""), /^Line 21: .*\*STATIC/],
    [changed("*CLOAD", "*CLOAD, AMPLITUDE=A"), /^Line 20: .*AMPLITUDE of \*CLOAD/],
    [changed("*BOUNDARY", "*BOUNDARY, TYPE=VELOCITY"), /^Line 15: .*TYPE=VELOCITY/],
    [changed("*NODE", "*NODE, SYSTEM=C"), /^Line 1: .*SYSTEM=C/],
    [changed("MATERIAL=M", "MATERIAL=M, ORIENTATION=O"), /^Line 13: .*ORIENTATION/],
    [inserted("*STEP", "*RESTART, READ"), /^Line 18: .*READ/],
    [inserted("*STEP", "*INITIAL CONDITIONS, TYPE=STRESS"), /^Line 18: .*TYPE=STRESS/],
    [inserted("*NODE", "*SYSTEM\n1, 0, 0"), /^Line 1: \*SYSTEM is not supported/],
    [
      loaded("*DLOAD\nE, CENTRIF, 1, 0,0,0, 0,0,1\n1, CENTRIF, 2, 0,0,0, 0,0,1"),
      /^Line 22: element 1 has another CENTRIF/,
    ],
    [changed("CPS4", "M3D4"), /^Line 6: the element type M3D4/],
    [inserted("*NSET", "*ELEMENT, TYPE=CPE3, ELSET=E\n2, 1, 2, 3"), /^Line 9: CPE3 .* CPS4, on line 7/],
    [inserted("*NSET", "*ELEMENT, TYPE=CPS3\n2, 1, 2, 3"), /^Line 9: element 2 has no \*SOLID SECTION/],
    [changed("*ELASTIC", "*ELASTIC, TYPE=ANISO"), /^Line 11: .*ANISO/],
    [changed("100, 0", "100, 0, 20\n90, 0, 300"), /^Line 13: \*ELASTIC that depends on temperature/],
    [changed("100, 0", "100, 0.6"), /^Line 10: .*Poisson/],
    [changed("100, 0", "1OO, 0"), /^Line 12: E should be a number, but is "1OO"/],
    [changed("100, 0", "100 0.3"), /^Line 12: E should be a number/],
    [changed("3, 1, 1", "3, 1, 1, 0.2"), /^Line 7: .* node 3 has z = 0.2/],
    [changed("1, 1, 2, 3, 4", "1, 1, 2, 3"), /^Line 7: element 1 has 3 nodes, and a CPS4 needs 4/],
    [changed("1, 1, 2, 3, 4", "1, 1, 2, 3, 9"), /^Line 7: there is no node 9/],
    [changed("4, 0, 1", "4, 0, 1\n4, 0, 2"), /^Line 6: node 4 is defined again/],
    [changed("MATERIAL=M", "MATERIAL=N"), /^Line 13: there is no material "N"/],
    [changed("END, 1, 5", "ENDS, 1, 5"), /^Line 21: there is no node set "ENDS".*"END"/],
    [changed("END, 1, 5", "END, 3, 5"), /^Line 21: node 2 has no degree of freedom 3/],
    [changed("END, 1, 5", "END, 6, 5"), /^Line 21: .*no rotations/],
    [changed("END, 1, 5", "END, 1, 5, 5"), /^Line 21: it has 4 entries/],
    [changed("4, 1\n*STEP", "4, 11, 11, 20\n*STEP"), /^Line 17: .*freedom 11/],
    [inserted("*STEP", "*NODE\n9").replace("END, 1", "9, 1"), /^Line 23: .*node 9, which is in no element/],
    [inserted("*STEP", "*EQUATION\n3\n2, 1, 1., 3, 1, -1."), /^Line 19: .*3 terms, but has 2/],
    [inserted("*STEP", "*TRANSFORM, NSET=END, TYPE=C\n1, 0, 0, 1, 0, 1"), /^Line 23: node 2 is on the axis/],
    [inserted("*STEP", "*NSET, NSET=A\nB\n*NSET, NSET=B\nA"), /hold each other/],
    [loaded("*DLOAD\nE, P5, 1"), /^Line 21: .*no face for P5/],
    [loaded("*DLOAD\nE, P2NU, 1"), /^Line 21: .*P2NU is not supported/],
    [loaded("*DLOAD\nE, GRAV, 1, 0, 1, 0"), /^Line 21: .*\*DENSITY/],
    [
      loaded("*DLOAD\nE, CENTRIF, 1, 0,0,0, 0,0,1\nE, CENTRIF, 1, 1,0,0, 0,0,1"),
      /^Line 22: .*another CENTRIF from line 21/,
    ],
    [inserted("*STEP", "*CLOAD\n2, 1, 1"), /^Line 18: \*CLOAD belongs between/],
    [changed("\n*END STEP", ""), /^Line 21: .*\*STEP on line 18 has no \*END STEP/],
    [SQUARE.split("*STEP")[0], /^Line 17: .*no \*STEP/],
    ["solid cube", /^Line 1: a deck begins with a keyword/],
    ["", /no keywords/],
  ])("%$: $1", ([deck, message]) => {
    expect(refusal(() => read(deck)).message).toMatch(message);
  });

  test("a fault in an included file names that file", () => {
    const fault = (files) => refusal(() => read(inserted("*STEP", "*INCLUDE, INPUT=a.inp"), files)).message;
    expect(fault({})).toMatch(/^Line 18: \*INCLUDE of "a.inp": that file was not found/);
    expect(fault({ "a.inp": "**\n*TIE" })).toMatch(/^Line 2 of "a.inp": \*TIE/);
    expect(fault({ "a.inp": "*INCLUDE, INPUT=b", b: "*INCLUDE, INPUT=a.inp" })).toMatch(
      /includes itself \(a.inp → b → a.inp\)/,
    );
  });
});
