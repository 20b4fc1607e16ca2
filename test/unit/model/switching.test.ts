import { describe, expect, test } from "vitest";
import { choosePhysics, chooseSolveFor, chooseSweep } from "../../../src/app/commands/switching.ts";
import { commit, currentModel, loadModel, memoryOf, undo, withMemory } from "../../../src/app/state/document.ts";
import { apply, change } from "../../../src/app/state/edit.ts";
import { useNotices } from "../../../src/app/state/notices.ts";
import { recordOf } from "../../../src/app/storage/autosave.ts";
import { readMemory } from "../../../src/app/storage/memory.ts";
import { EXAMPLES } from "../../../src/content/examples.ts";
import { writeModel } from "../../../src/formats/json.ts";
import { parse, solve } from "../../../src/index.ts";
import { ANALYSES } from "../../../src/model/analyses/analyses.ts";
import { withSetting } from "../../../src/model/edits/analysis.ts";
import { combine } from "../../../src/model/edits/combine.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { renameGeometry, renameMaterial, renameParameter } from "../../../src/model/edits/rename.ts";
import { attempt } from "../../../src/model/finding.ts";
import { line } from "../../../src/model/geometry/curve.ts";
import { commonMaterial } from "../../../src/model/materials.ts";
import { dimensionOf, PHYSICS } from "../../../src/model/physics.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { settingOf } from "../../../src/model/resolve/settings.ts";
import { model, rectangle, refusal, relativeError } from "../../support/models.ts";

const plain = (given = currentModel()) => JSON.parse(writeModel(given));
const said = () => useNotices.getState().notices.at(-1)?.text;
const through = (...route) => route.forEach(choosePhysics);

const steel = commonMaterial("steel", "mm-N");
/** With ν = 0 a strip is a bar, and a beam. */
const materials = { steel: { ...steel, nu: 0 } };
const strip = (rest = {}, region = {}) =>
  model({
    units: "mm-N",
    ...rectangle(100, 40, { thickness: 4, element: "Q8", material: "steel", ...region }, [20, 0]),
    materials: { steel },
    supports: [{ on: ["left"], ux: 0, uy: 0 }],
    loads: [{ type: "force", on: ["right"], value: [-1000, 0] }],
    probes: { u: { at: "C", field: "ux" } },
    ...rest,
  });

const laminate = strip(
  {
    physics: "plate",
    parameters: { p: { value: 0.01 } },
    materials: { steel, tape: { E1: 20000, E2: 1000, nu12: 0.25, G12: 500, density: 1e-9 } },
    supports: [
      { on: ["left"], edge: "clamped" },
      { on: ["top"], edge: "hard" },
    ],
    loads: [
      { type: "pressure", on: ["part"], value: "p" },
      { type: "force", on: ["right"], value: [10, 0, -5] },
    ],
    probes: { m: { at: "A", field: "mxx" }, s: { at: "C", field: "sxx", layer: 2 } },
    analysis: { type: "wing", speed: "30 m/s", incidence: 3 },
  },
  { element: "Mindlin9", plies: [0, 45].map((angle) => ({ angle, thickness: 2, material: "tape" })) },
);

describe("every physics with every analysis", () => {
  const BRIEF = {
    modes: { count: 1 },
    buckling: { count: 1 },
    dynamics: { duration: "0.01 ms", step: "0.005 ms" },
    harmonic: { from: "1 Hz", to: "0.002 kHz" },
    nonlinear: { steps: 1 },
    wing: { chordwise: 2, spanwise: 2, count: 2 },
    "transient-heat": { steps: 2 },
  };
  const conditions = [
    { type: "temperature", on: ["left"], value: 10 },
    { type: "dirichlet", on: ["left"], value: 1 },
  ];
  const SCALAR = ["heat", "transient-heat", "thermal-stress", "poisson"];
  const REFUSED = {
    "plane-stress": ["wing"],
    "plane-strain": ["wing"],
    axisymmetric: ["wing", "torsion"],
    solid: ["fourier", "wing", "torsion"],
    plate: ["nonlinear", "fourier", ...SCALAR, "torsion"],
    shell: ["nonlinear", "fourier", "wing", ...SCALAR, "torsion"],
  };

  describe.each([{ element: "Q4" }, { element: "Qp", order: 2 }, { element: "Q8-global" }])(
    "from $element",
    (section) => {
      const given = strip({ materials, conditions, mesh: { size: 100 } }, { ...section, grid: [1, 1] });

      test.each(PHYSICS)("%s solves or says what to do, and the way back is whole", (physics) => {
        loadModel(given);
        choosePhysics(physics);
        for (const type of Object.keys(ANALYSES)) {
          const work = () => {
            chooseSolveFor(type);
            const now = currentModel();
            return solve({ ...now, analysis: { type, ...now.analysis, ...BRIEF[type] } });
          };
          const isScalar = ["heat", "transient-heat", "poisson", "torsion", "fourier"].includes(type);
          if (section.element === "Q8-global" && dimensionOf(physics) === 2 && !isScalar) {
            expect(refusal(work).cure, type).toBe("Use Q8");
            continue;
          }
          if (REFUSED[physics].includes(type)) {
            expect(refusal(work).message, type).toMatch(/\. (Choose|Make|Revolve) /);
            continue;
          }
          const { probes, findings } = work();
          expect(Object.values(probes).every(Number.isFinite), type).toBe(true);
          expect(
            findings.filter(({ severity }) => severity === "error"),
            type,
          ).toEqual([]);
          // F L / (E A), wherever the strip is still a strip.
          if (["static", "nonlinear"].includes(type) && !["axisymmetric", "shell"].includes(physics))
            expect(relativeError(probes.u, (-1000 * 100) / (210e3 * 160)), type).toBeLessThan(1e-4);
        }
        chooseSolveFor("static");
        choosePhysics("plane-stress");
        expect(plain()).toEqual(plain(given));
      });
    },
  );
});

describe("switching back", () => {
  test.each(PHYSICS.flatMap((a) => PHYSICS.filter((b) => b !== a).map((b) => [a, b])))(
    "by way of %s and %s, and other analyses, gives the laminated wing",
    (a, b) => {
      loadModel(laminate);
      for (const physics of [a, b]) {
        choosePhysics(physics);
        for (const type of ["modes", "fourier", "heat"]) attempt(() => chooseSolveFor(type));
        change((draft) => Object.assign(draft, { title: physics }));
      }
      choosePhysics("plate");
      chooseSolveFor("wing");
      expect(plain()).toEqual({ ...plain(laminate), title: b });
    },
  );

  test("keeps each analysis's settings, in the units of the day", () => {
    loadModel(strip({ parameters: { T: { value: 5000 } }, analysis: { type: "torsion", torque: "T" } }));
    chooseSolveFor("modes");
    apply((old) => convertUnits(withSetting(old, "count", 9), "m-N"));
    chooseSolveFor("torsion");
    expect(settingOf(resolve(currentModel()), "torque")).toBe(5);
    chooseSweep("extrude");
    expect([currentModel().analysis.type, said()]).toEqual(["static", expect.stringContaining("so this is statics")]);
    chooseSolveFor("modes");
    expect(currentModel().analysis).toEqual({ type: "modes", count: 9 });
  });

  test("takes along what was edited meanwhile, and keeps what the other physics could not hold", () => {
    loadModel(laminate);
    choosePhysics("plane-stress");
    expect(said()).toMatch(/plies.*Left out.*Support 2/s);
    change((draft) => {
      draft.points.C = [130, 40];
      draft.loads[0].value[0] = 20;
      draft.supports.push({ on: ["B"], uy: 0 });
      draft.regions.part.element = "T3";
      draft.materials.steel.nu = 0.2;
    });
    through("solid", "shell", "plate");
    const expected = structuredClone(plain(laminate));
    expected.points.C = [130, 40];
    expected.loads[1].value = [20, 0, -5];
    expected.supports.push({ on: ["B"], uy: 0 });
    expected.materials.steel.nu = 0.2;
    expect(plain()).toEqual(expected);
    choosePhysics("plane-strain");
    expect(currentModel().regions.part.element).toBe("T3");
  });

  test.each([
    ["a change of units", (old) => convertUnits(old, "in-lbf")],
    ["a renamed edge", (old) => renameGeometry(old, "top", "ridge")],
    ["a renamed part", (old) => renameGeometry(old, "part", "skin")],
    ["a renamed point", (old) => renameGeometry(old, "A", "root")],
    ["a renamed material", (old) => renameMaterial(old, "steel", "iron")],
    ["a cut", (old) => combine(old, [line([70, -10], [70, 50])], "partition")],
  ])("after %s in the plane gives what the same edit makes of the plate", (_, edit) => {
    loadModel(laminate);
    choosePhysics("plane-stress");
    apply(edit);
    choosePhysics("plate");
    expect(plain()).toEqual(plain(edit(laminate)));
  });

  test("converts a parameter that only the plate uses, however often the units change meanwhile", () => {
    loadModel(laminate);
    for (const [physics, units] of [
      ["plane-stress", "m-N"],
      ["solid", "m-kN"],
    ]) {
      choosePhysics(physics);
      apply((old) => convertUnits(old, units));
    }
    choosePhysics("plate");
    expect(currentModel().parameters.p.value).toBe(10);
  });

  test("leaves the value of a parameter that was renamed meanwhile", () => {
    loadModel(laminate);
    choosePhysics("plane-stress");
    apply((old) => renameParameter(old, "p", "q"));
    choosePhysics("plate");
    expect(resolve(currentModel()).model.loads[0].value).toBe(0.01);
  });

  test("deletes what was deleted, but not a support that only became one of another physics", () => {
    loadModel(strip());
    choosePhysics("plate");
    change((draft) =>
      Object.assign(draft, { supports: [{ on: ["left"], edge: "hard" }], loads: draft.loads.slice(1) }),
    );
    choosePhysics("plane-stress");
    expect(plain()).toEqual(plain(strip({ loads: [] })));
  });

  test("keeps a shell's wall while the drawing grows, and never scales the loads", () => {
    loadModel(strip());
    choosePhysics("shell");
    expect(currentModel().loads).toEqual(strip().loads);
    change((draft) => {
      draft.shells.shell1.thickness = 3;
      draft.solid.depth = 7;
    });
    choosePhysics("plane-stress");
    change((draft) => Object.assign(draft.points, { B: [900, 0], C: [900, 40] }));
    choosePhysics("shell");
    expect(currentModel()).toMatchObject({
      shells: { shell1: { thickness: 3 } },
      solid: { depth: 7 },
      points: { B: [900, 0] },
    });
  });

  test("makes a plate of the drawing, and not of the wall that a passing shell gave it", () => {
    const [direct, roundabout] = [["plate"], ["shell", "plate"]].map((route) => {
      loadModel(strip());
      through(...route);
      return plain();
    });
    expect(roundabout).toEqual(direct);
  });

  test("offers Undo only until the next edit", () => {
    loadModel(strip());
    choosePhysics("plate");
    useNotices.getState().notices.at(-1).action.run();
    expect([plain(), said()]).toEqual([plain(strip()), undefined]);
  });

  test("gives a Fourier series its loads round the axis again", () => {
    loadModel(strip({ physics: "axisymmetric" }));
    chooseSolveFor("fourier");
    change((draft) => draft.loads.push({ type: "pressure", on: ["top"], value: "cos(theta)" }));
    const series = plain();
    choosePhysics("axisymmetric");
    expect(plain()).toEqual(plain(strip({ physics: "axisymmetric" })));
    chooseSolveFor("fourier");
    expect(plain()).toEqual(series);
  });

  test("gives a frame back from a revolved shell, which no conversion does", () => {
    const frame = parse(EXAMPLES.get("portal-frame").model);
    loadModel(frame);
    through("axisymmetric", "shell");
    change((draft) => Object.assign(draft, { title: "Silo", loads: [] }));
    choosePhysics("plane-stress");
    expect([plain(), said()]).toEqual([
      { ...plain(frame), title: "Silo" },
      expect.stringContaining("stay with the shell"),
    ]);
  });

  test("keeps a sector through a Fourier series of the plane model", () => {
    loadModel(strip({ physics: "axisymmetric" }));
    choosePhysics("solid");
    change((draft) => Object.assign(draft.solid, { layers: 3 }));
    const sector = plain();
    choosePhysics("axisymmetric");
    for (const type of ["fourier", "static"]) chooseSolveFor(type);
    choosePhysics("solid");
    expect(plain()).toEqual(sector);
  });

  test("is undone with the model, and stored with the document", () => {
    loadModel(laminate);
    choosePhysics("solid");
    commit({ ...currentModel(), title: "Slab" });
    choosePhysics("shell");
    undo();
    const { text, memory } = recordOf(currentModel(), "id");
    expect(memoryOf(parse(text)).forms).toEqual([]);
    loadModel(withMemory(parse(text), readMemory(memory)));
    choosePhysics("plate");
    expect(plain()).toEqual({ ...plain(laminate), title: "Slab" });
    expect(readMemory('{"forms":[{"model":{"format":"hourglass"}}]}').forms).toEqual([]);
  });

  test("is stored with a long document too", () => {
    const long = { ...laminate, notes: "Ply. ".repeat(15_000) };
    loadModel(long);
    choosePhysics("solid");
    const { text, memory } = recordOf(currentModel(), "id");
    loadModel(withMemory(parse(text), readMemory(memory)));
    choosePhysics("plate");
    expect(plain()).toEqual(plain(long));
  });
});

test("a harmonic response takes its frequencies bare, in hertz or in turns, but not mixed", () => {
  const at = (given) => settingOf(resolve(strip({ analysis: { type: "harmonic", at: given } })), "at");
  for (const given of [50, "50 Hz", "0.05 kHz", "3000 rpm", "1 / (20 ms)", "40 Hz + 10 Hz"])
    expect(at(given)).toBeCloseTo(50, 10);
  expect(refusal(() => at("40 Hz + 10")).message).toContain("its unit");
  expect(refusal(() => at("50 mm")).message).toContain("a frequency is needed");
});

describe("the modes of an extrusion", () => {
  const extruded = (supports) => {
    loadModel(strip({ materials, supports, loads: [], analysis: { type: "modes" } }, { grid: [8, 1] }));
    chooseSweep("extrude");
    return currentModel();
  };

  test("include bending out of the plane, if nothing held the drawing", () => {
    // A free beam: 22.373 / (2 π L²) √(E t² / 12 ρ).
    const beam = (22.373 / (2 * Math.PI * 100 ** 2)) * Math.sqrt((210e3 * 16) / (12 * 7.85e-9));
    expect(relativeError(solve(extruded([])).frequencies[6], beam)).toBeLessThan(0.02);
  });

  test("say that it is missing while the middle plane is held", () => {
    expect(solve(extruded([{ on: ["left"], ux: 0 }])).findings).toContainEqual(
      expect.objectContaining({ code: "held-flat", cure: "Free the middle plane" }),
    );
  });
});
