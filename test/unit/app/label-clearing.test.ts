import { expect, test } from "vitest";
import { toScreen } from "../../../src/app/state/camera.ts";
import { type Shown, useResults } from "../../../src/app/state/results.ts";
import { useView } from "../../../src/app/state/view.ts";
import { reachOf } from "../../../src/app/viewport/deformed.ts";
import { clearLabels } from "../../../src/app/viewport/symbols/clearing.ts";
import { emptyGlyph } from "../../../src/app/viewport/symbols/glyph.ts";
import type { Vec } from "../../../src/model/geometry/vector.ts";

/** Where a label ends up, at a pixel to the unit, by a square of side 200 that has dropped by 20. */
function cleared(at: Vec, text = "100 N") {
  const picture = {
    origin: [0, 0],
    positions: [0, 0, 200, 0, 200, 200, 0, 200],
    displacements: [0, -1, 0, -1, 0, -1, 0, -1],
    triangles: [0, 1, 2, 0, 2, 3],
    outline: [0, 1, 1, 2, 2, 3, 3, 0],
  };
  const request = { model: { physics: "plane-stress" }, field: "mises" };
  const shown = { picture, request, results: {}, motion: { reach: 20 } } as unknown as Shown;
  useResults.setState({ shown });
  useView.setState({ deformation: "true" });
  const view = { center: [0, 0] as Vec, zoom: 1, width: 1000, height: 700 };
  const glyph = emptyGlyph({ kind: "load", key: "0" });
  glyph.label = { at: toScreen(at, view), text };
  clearLabels([glyph], shown, reachOf(shown), view);
  return { y: 350 - glyph.label.at.y, backed: glyph.label.backed };
}

test("a label that the part has moved under steps off it, and not into it", () => {
  expect(cleared([100, -14])).toEqual({ y: -38, backed: undefined });
});

test("one that is clear stays, and one with no room nearby gets a backing", () => {
  expect(cleared([100, 195])).toEqual({ y: 195, backed: undefined });
  expect(cleared([200, 80], "ux = 20.00 mm, uy = 0 mm")).toEqual({ y: 80, backed: true });
});
