// Random edits, made as a user makes them. EDIT_RUNS and EDIT_SEED choose other runs of them.

import fc from "fast-check";
import { expect, test, vi } from "vitest";
import {
  deleteSelection,
  duplicateSelection,
  mirrorSelection,
  selectedGeometry,
  turnSelection,
} from "../../../src/app/commands/selection.ts";
import { convert } from "../../../src/app/commands/switching.ts";
import { toScreen } from "../../../src/app/state/camera.ts";
import { currentModel, redo, sketchFor, undo, useDocument } from "../../../src/app/state/document.ts";
import { apply } from "../../../src/app/state/edit.ts";
import { chooseTool, useEditor } from "../../../src/app/state/editor.ts";
import { tryTo } from "../../../src/app/state/notices.ts";
import { refsOf, select } from "../../../src/app/state/selection.ts";
import { gestures } from "../../../src/app/tools/gestures.ts";
import { toolState } from "../../../src/app/tools/machine.ts";
import { pickBox } from "../../../src/app/tools/picking.ts";
import { toolRefusal } from "../../../src/app/tools/refusals.ts";
import { currentHandles } from "../../../src/app/tools/select/handles.ts";
import { clickInSpace } from "../../../src/app/tools/space.ts";
import { writeModel } from "../../../src/formats/json.ts";
import { link, parse } from "../../../src/index.ts";
import { SUPPORT_KINDS, supportKindsIn } from "../../../src/model/edits/conditions.ts";
import { convertUnits } from "../../../src/model/edits/convert-units.ts";
import { withPhysics, withSweepType } from "../../../src/model/edits/physics.ts";
import { isRevolved } from "../../../src/model/edits/places.ts";
import { checkDrawing } from "../../../src/model/edits/regions.ts";
import { withAngle } from "../../../src/model/edits/solidify.ts";
import { attempt } from "../../../src/model/finding.ts";
import { pointAt } from "../../../src/model/geometry/curve.ts";
import { signedArea } from "../../../src/model/geometry/loop.ts";
import { commonMaterial } from "../../../src/model/materials.ts";
import { partsOf } from "../../../src/model/parts.ts";
import { isSurface, PHYSICS } from "../../../src/model/physics.ts";
import { LOAD_TYPES } from "../../../src/model/resolve/loads.ts";
import { isSwept } from "../../../src/model/resolve/solid.ts";
import { Engine } from "../../../workers/engine.ts";
import { sample } from "../../support/models.ts";
import { begin, click, drag } from "./hand.ts";

const plate = { ...sample("plate-with-hole"), mesh: { size: 40 } };
plate.regions = { plate: { ...plate.regions.plate, element: "T3" } };

// Coarse places make shapes share edges and corners and touch one another, which is where booleans break.
const place = fc
  .tuple(fc.integer({ min: -2, max: 22 }), fc.integer({ min: -2, max: 12 }))
  .map(([x, y]) => [10 * x, 10 * y]);
const operation = fc.constantFrom("auto", "add", "cut", "partition");
const pickFrom = (list, n) => list[n % list.length] ?? [0, 0];
const vertex = (n) => pickFrom([...sketchFor().points.values()], n);
const onEdge = (n) =>
  pickFrom(
    [...sketchFor().curves.values()].map((curve) => pointAt(curve, 0.35)),
    n,
  );
const somewhere = (n) => [vertex, onEdge, (k) => [k % 200, k % 97]][n % 3](n >> 2);

const ACTIONS = {
  shape: [
    fc.tuple(fc.constantFrom("rectangle", "circle", "ellipse"), operation, place, place),
    (tool, op, a, b) => {
      useEditor.setState({ tool, operation: op });
      drag(a, tool === "rectangle" ? b : [a[0] + (b[0] % 50), a[1] + (tool === "circle" ? 0 : b[1] % 40)]);
    },
  ],
  polyline: [
    fc.tuple(operation, fc.array(place, { minLength: 2, maxLength: 4 }), fc.boolean()),
    (op, corners, arcs) => {
      useEditor.setState({ tool: "polyline", operation: op });
      useEditor.setState({ arcs });
      for (const corner of corners) if (useEditor.getState().tool === "polyline") click(corner);
      toolState().confirm?.(gestures.pointer);
    },
  ],
  member: [
    fc.tuple(fc.constantFrom("beam", "truss", "spring"), fc.nat(), fc.nat(), fc.option(place)),
    (memberKind, from, to, via) => {
      useEditor.setState({ tool: "member", memberKind });
      // Each member is an undo step of its own, so one is drawn at a time.
      for (const end of [somewhere(from), via ?? somewhere(to)]) click(end);
    },
  ],
  fillet: [
    fc.tuple(fc.nat()),
    (n) => {
      chooseTool("fillet");
      click(vertex(n));
    },
  ],
  split: [
    fc.tuple(fc.nat()),
    (n) => {
      chooseTool("split");
      click(onEdge(n));
    },
  ],
  support: [
    fc.tuple(fc.constantFrom(...SUPPORT_KINDS), fc.nat()),
    (supportKind, n) => {
      useEditor.setState({ tool: "support", supportKind });
      click(somewhere(n));
    },
  ],
  load: [
    fc.tuple(fc.constantFrom(...Object.keys(LOAD_TYPES)), fc.nat(), place),
    (loadType, n, to) => {
      useEditor.setState({ tool: "load", loadType });
      drag(somewhere(n), to);
    },
  ],
  probe: [
    fc.tuple(fc.nat()),
    (n) => {
      chooseTool("probe");
      click(somewhere(n));
    },
  ],
  move: [
    fc.tuple(fc.nat(), place),
    (n, [dx, dy]) => drag(somewhere(n), [somewhere(n)[0] + (dx % 30), somewhere(n)[1] + (dy % 30)]),
  ],
  handle: [
    fc.tuple(fc.nat(), place),
    (n, to) => {
      click(somewhere(n));
      drag(currentHandles()[0]?.at ?? toScreen(to), to);
    },
  ],
  remove: [
    fc.tuple(fc.nat()),
    (n) => {
      click(somewhere(n));
      tryTo(deleteSelection);
    },
  ],
  removeMany: [
    fc.tuple(place),
    (to) => {
      select(pickBox({ min: [-45, -45], max: to }));
      tryTo(deleteSelection);
    },
  ],
  arrange: [
    fc.tuple(fc.nat(), fc.nat(3)),
    (n, kind) => {
      click(somewhere(n));
      if (selectedGeometry().length > 0)
        tryTo([duplicateSelection, () => mirrorSelection("x"), () => turnSelection(90), () => turnSelection(17)][kind]);
    },
  ],
  units: [
    fc.tuple(fc.constantFrom("m-N", "in-lbf")),
    (units) => tryTo(() => apply((model) => convertUnits(convertUnits(model, units), "mm-N"))),
  ],
};
const SOLID_ACTIONS = {
  ...ACTIONS,
  member: [ACTIONS.member[0], (...given) => toolRefusal(currentModel(), "member") ?? ACTIONS.member[1](...given)],
  physics: [
    fc.tuple(fc.constantFrom(...PHYSICS)),
    (physics) => tryTo(() => convert((model) => withPhysics(model, physics))),
  ],
  sweep: [
    fc.tuple(fc.constantFrom("extrude", "revolve")),
    (type) => tryTo(() => convert((model) => withSweepType(model, type))),
  ],
  angle: [
    fc.tuple(fc.constantFrom(20, 180, 360)),
    (angle) => currentModel().physics === "solid" && tryTo(() => convert((model) => withAngle(model, angle))),
  ],
  inSpace: [
    fc.tuple(
      fc.constantFrom("support", "load"),
      fc.constantFrom(...SUPPORT_KINDS),
      fc.constantFrom(...Object.keys(LOAD_TYPES)),
      fc.nat(),
      fc.constantFrom(undefined, 0, 1),
    ),
    (tool, supportKind, loadType, n, level) => {
      const { points, curves, regions, physics } = currentModel();
      const refs = refsOf(Object.keys([points, curves, regions][n % 3]));
      if (physics !== "solid" || Object.keys(regions).length === 0 || refs.length === 0) return;
      useEditor.setState({ tool, supportKind, loadType });
      clickInSpace({ ...pickFrom(refs, n >> 2), level }, undefined, false);
    },
  ],
};
const SURFACE_ACTIONS = {
  ...SOLID_ACTIONS,
  support: [fc.tuple(fc.nat(), fc.nat()), (k, n) => ACTIONS.support[1](pickFrom(supportKindsIn(currentModel()), k), n)],
  angle: [
    SOLID_ACTIONS.angle[0],
    (angle) => isRevolved(currentModel()) && tryTo(() => convert((model) => withAngle(model, angle))),
  ],
  inSpace: [
    fc.tuple(
      fc.constantFrom("support", "load"),
      fc.nat(),
      fc.constantFrom(...Object.keys(LOAD_TYPES)),
      fc.nat(),
      fc.constantFrom(undefined, 0, 1),
    ),
    (tool, k, loadType, n, level) => {
      const model = currentModel();
      const refs = refsOf(Object.keys([model.points, model.curves, partsOf(model)][n % 3]));
      if (!isSurface(model.physics) || refs.length === 0) return;
      useEditor.setState({ tool, supportKind: pickFrom(supportKindsIn(model), k), loadType });
      const ref = pickFrom(refs, n >> 2);
      clickInSpace(
        { ...ref, level: isSwept(model) && ref.kind !== "region" ? level : undefined },
        [...onEdge(n), 0],
        false,
      );
    },
  ],
};
/** These keep a sound drawing sound. The rest may move an edge across another, which is then reported. */
const KEEP_SOUND = ["shape", "polyline", "member", "split", "support", "probe", "units"];

const isSound = (model) => attempt(() => [checkDrawing(model)]) !== undefined;
const areaOf = (model) => [...sketchFor(model).areas.values()].flat().reduce((sum, loop) => sum + signedArea(loop), 0);
const actionOf = (actions) =>
  fc.oneof(
    ...Object.entries(actions).map(([name, [given]]) => ({
      arbitrary: fc.tuple(fc.constant(name), given),
      weight: { shape: 5, member: actions === ACTIONS ? 3 : 1, inSpace: 4 }[name] ?? 1,
    })),
  );

const block = withPhysics({ ...plate, solid: { type: "extrude", depth: 5, layers: 3 } }, "solid").model;
const panel = withPhysics(plate, "plate").model;
panel.materials.ply = commonMaterial("carbon fibre", "mm-N");
panel.regions.plate.plies = [{ angle: 30, material: "ply" }, {}];
const tube = withPhysics(panel, "shell").model;
tube.solid.layers = 2;

test.each([
  ["a plane model", plate, ACTIONS, 40],
  ["a solid", block, SOLID_ACTIONS, 8],
  ["a laminated plate", panel, SURFACE_ACTIONS, 8],
  ["a shell", tube, SURFACE_ACTIONS, 8],
])(
  "every edit of %s leaves it valid or gives a clear message, and undo restores each exactly",
  { timeout: 0 },
  (_, start, offered, count) => {
    const crashes = vi.spyOn(console, "error");
    const engine = new Engine();
    const tally = { edits: 0, solved: 0 };
    const run = (actions) => {
      begin(start);
      const history = [writeModel(start)];
      for (const [name, given] of actions) {
        const before = currentModel();
        offered[name][1](...given);
        gestures.abort();
        chooseTool("select");
        const model = currentModel();
        expect(crashes).not.toHaveBeenCalled();
        if (model === before) continue;
        history.push(writeModel(model));
        expect(useDocument.getState().past).toHaveLength(history.length - 1);
        expect(JSON.parse(writeModel(parse(link(model))))).toEqual(JSON.parse(history.at(-1)));
        for (const list of ["supports", "loads"])
          expect(model[list].length).toBeGreaterThanOrEqual(
            /^(remove|support|inSpace|physics|sweep|angle)/.test(name) ? 0 : before[list].length,
          );
        if (KEEP_SOUND.includes(name) && isSound(before)) checkDrawing(model);
        if (
          /^(shape|polyline|fillet|split|arrange|units|move|handle)/.test(name) &&
          Object.keys(partsOf(before)).length > 0 &&
          Object.values(partsOf(before)).every(({ plies }) => plies)
        )
          for (const { plies } of Object.values(partsOf(model))) expect(plies).toHaveLength(2);
        const change = areaOf(model) - areaOf(before);
        if (name === "split" || given.includes("partition")) expect(Math.abs(change)).toBeLessThan(1e-3);
        if (name === "shape" && given[1] !== "auto")
          expect(change * { add: 1, cut: -1, partition: 0 }[given[1]]).toBeGreaterThan(-1e-6);

        const { findings, results } = engine.solve({ model, preview: false, field: "mises", averaged: true });
        for (const { code, message } of findings)
          expect(`${code} ${message}`).not.toMatch(
            /internal-error|undefined|NaN|there is no |not closed|counterpart|needs the physics|"level"|Add "solid"/,
          );
        if (results) expect(results.reactions.imbalance).toBeLessThan(1e-4);
        else expect(findings[0].severity).toBe("error");
        tally.edits++;
        tally.solved += Number(Boolean(results));
      }
      for (const text of history.toReversed()) {
        expect(writeModel(currentModel())).toBe(text);
        undo();
      }
      for (const _ of history) redo();
      expect(writeModel(currentModel())).toBe(history.at(-1));
    };
    const runs = Number(process.env.EDIT_RUNS ?? count);
    fc.assert(fc.property(fc.array(actionOf(offered), { minLength: 2, maxLength: 10, size: "max" }), run), {
      seed: Number(process.env.EDIT_SEED ?? 2026),
      endOnFailure: true,
      numRuns: runs,
    });
    // The runs must really edit and really solve, or they prove nothing.
    expect(tally.edits).toBeGreaterThan(2 * runs);
    expect(tally.solved).toBeGreaterThan(runs / 2);
  },
);
