// What every element of the line catalogue must do.

import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { LineElement } from "../../../src/engine/elements/lines/line-element.ts";
import { times } from "../../../src/engine/elements/lines/theory.ts";
import { isFamily } from "../../../src/model/catalogue/families.ts";
import { isBar, LINE_CATALOGUE, LINE_ELEMENT_NAMES } from "../../../src/model/catalogue/lines.ts";
import { resolve } from "../../../src/model/resolve/resolve.ts";
import { refusal, solved } from "../../support/models.ts";
import {
  agree,
  clamp,
  distributed,
  EA,
  EI,
  force,
  frame,
  GAs,
  moment,
  results,
  span,
} from "../../verification/members/frames.ts";

const L = 2.5;
const SHARES = [0, 0.13, 0.5, 0.81, 1];
const turned = (degrees, [x, y]) => {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [cos * x - sin * y, sin * x + cos * y];
};

/** Tapered, so that no symmetry hides a fault. */
function elementOf(element, { degrees = 0, hinged = [false, false], reversed = false, quadrature = undefined } = {}) {
  const [member] = resolve(span(L, { element, quadrature, area: [3, 2], I: [0.5, 0.2] })).members;
  const ends = [turned(degrees, [1, 2]), turned(degrees, [1 + L, 2])];
  const sectionAt = (t) => member.spans[0].sectionAt(reversed ? 1 - t : t);
  return new LineElement(member, { ends: reversed ? ends.toReversed() : ends, hinged, sectionAt });
}
const matrixOf = ({ stiffness, dofs }) => Matrix.from1DArray(dofs.length, dofs.length, stiffness);
const eigenvalues = (element) =>
  new EigenvalueDecomposition(matrixOf(element), { assumeSymmetric: true }).realEigenvalues.sort((a, b) => a - b);
const rank = (element) => eigenvalues(element).filter((value) => Math.abs(value) > 1e-8).length;

// Those of any order have tests of their own.
describe.each(LINE_ELEMENT_NAMES.filter((name) => !isFamily(name)))("%s", (name) => {
  const { nodes, theory, selective, fails = [] } = LINE_CATALOGUE[name];
  const shares = [0, 1, 0.5].slice(0, nodes);
  const nodal = (field) => shares.flatMap((t) => field(t * L));

  test("its shape functions sum to one, and each belongs to one DOF", () => {
    const element = elementOf(name);
    for (const t of SHARES) {
      const { u, w, theta } = element.rows(t);
      const rigid = nodal((x) => [2, 3 + 0.7 * x, 0.7]);
      agree(
        [u, w, theta].map((row) => times(row, rigid)),
        [2, 3 + 0.7 * t * L, 0.7],
      );
    }
    for (const [a, t] of shares.entries()) {
      const { u, w, theta } = element.rows(t);
      for (const [k, row] of (isBar(name) ? [u, w] : [u, w, theta]).entries())
        agree(
          row,
          row.map((_, j) => Number(j === 3 * a + k)),
        );
    }
  });

  test("its strains are the derivatives of its displacements", () => {
    const element = elementOf(name);
    for (const t of SHARES) {
      const [before, here, after] = [-1e-5, 0, 1e-5].map((step) => element.rows(t + step));
      const slope = (key) => after[key].map((value, j) => (value - before[key][j]) / (2e-5 * L));
      agree(here.stretch, slope("u"), 1e-8);
      if (!isBar(name)) agree(here.curvature, slope("theta"), 1e-8);
      if (theory === "timoshenko")
        agree(
          here.shear,
          slope("w").map((value, j) => value - here.theta[j]),
          1e-8,
        );
      else if (theory !== "discrete-kirchhoff") agree(here.theta, slope("w"), 1e-8);
    }
  });

  test("its stiffness is symmetric, and rigid motions cost nothing", () => {
    const element = elementOf(name, { degrees: 37 });
    const K = matrixOf(element);
    agree(K.to1DArray(), K.transpose().to1DArray(), 1e-13);
    expect(eigenvalues(element)[0]).toBeGreaterThan(-1e-9);
    const motion = element.dofs.map(([a, dof]) => {
      const [x, y] = element.pointAt(shares[a]);
      return { ux: 2 - 0.7 * y, uy: 3 + 0.7 * x, rz: 0.7 }[dof];
    });
    expect(K.mmul(Matrix.columnVector(motion)).norm()).toBeLessThan(1e-13 * K.norm());
  });

  test("only rigid motions are free, and one more for each hinge", () => {
    // A bar has no stiffness across at all: the mesh keeps its middle node in line.
    const strained = isBar(name) ? nodes - 1 : 3 * nodes - 3;
    for (const hinged of [
      [false, false],
      [true, false],
      [false, true],
      [true, true],
    ]) {
      const released = isBar(name) ? 0 : hinged.filter(Boolean).length;
      expect(rank(elementOf(name, { degrees: 37, hinged }))).toBe(strained - released);
    }
  });

  test("in space it is symmetric, and free only in its six rigid motions and its hinges", () => {
    const [member] = resolve(
      span(L, { element: name, area: [3, 2], I: [0.5, 0.2], J: [0.1, 0.3] }, { physics: "solid" }),
    ).members;
    // The hinges and the ball joints, and how many forces they release.
    for (const [hinged, balls, released] of [
      [[false, false], [], 0],
      [[true, false], [], 2],
      [[false, true], [false, true], 3],
      [[true, true], [], 4],
      [[true, true], [true, false], 5],
    ] as const) {
      const place = {
        ends: [
          [1, 2, 3],
          [2, 0.5, 4.5],
        ],
        hinged,
        balls,
        sectionAt: member.spans[0].sectionAt,
        upAt: () => [1, 1, 0],
      };
      const element = new LineElement(member, place as never);
      const K = matrixOf(element);
      agree(K.to1DArray(), K.transpose().to1DArray(), 1e-13);
      expect(eigenvalues(element)[0]).toBeGreaterThan(-1e-9);
      expect(rank(element)).toBe(isBar(name) ? nodes - 1 : 6 * nodes - 6 - released);
      const motion = element.dofs.map(([a, dof]) => {
        const [x, y, z] = element.pointAt(shares[a]);
        return {
          ux: 2 - 0.5 * z - 0.7 * y,
          uy: 3 + 0.7 * x - 0.2 * z,
          uz: 1 + 0.2 * y + 0.5 * x,
          rx: 0.2,
          ry: -0.5,
          rz: 0.7,
        }[dof];
      });
      expect(K.mmul(Matrix.columnVector(motion)).norm()).toBeLessThan(1e-13 * K.norm());
    }
  });

  test("each Gauss point of a chosen rule holds one mode of each strain", () => {
    for (const quadrature of [1, 2, 3, 8]) {
      const [axial, bending] = [Math.min(quadrature, nodes - 1), Math.min(quadrature, 2)];
      const across = { bar: 0, timoshenko: 2 * axial }[theory] ?? bending;
      expect(rank(elementOf(name, { quadrature }))).toBe(axial + across);
    }
  });

  test("turning it or walking it backwards changes nothing", () => {
    const plain = elementOf(name);
    for (const degrees of [37, 90, 180, 250]) agree(eigenvalues(elementOf(name, { degrees })), eigenvalues(plain));
    const forward = elementOf(name, { degrees: 37, hinged: [true, false] });
    const backward = elementOf(name, { degrees: 37, hinged: [false, true], reversed: true });
    const order = forward.dofs.map(([a, dof]) =>
      backward.dofs.findIndex(([b, own]) => b === [1, 0, 2][a] && own === dof),
    );
    agree(matrixOf(backward).selection(order, order).to1DArray(), matrixOf(forward).to1DArray());
  });

  test("a loaded frame gives the same answer turned, and drawn backwards", () => {
    const answer = (degrees, curves) => {
      const places = Object.entries({ A: [0, 0], B: [4, 3], C: [7, 0], P: [1.2, 0.9] });
      const { at, bySupport } = results(
        frame(
          Object.fromEntries(places.map(([point, place]) => [point, turned(degrees, place)])),
          curves,
          { element: name, divisions: 3, hinges: ["C"] },
          {
            supports: [clamp("A"), clamp("C")],
            loads: [
              force("P", ...turned(degrees, [2, -5])),
              distributed("frame", ...turned(degrees, [1, -2])),
              { type: "temperature", value: 3 },
            ],
          },
        ),
      );
      const back = (vector) => turned(-degrees, vector);
      return [
        back([at("B", "ux"), at("B", "uy")]).map((u) => 100 * u),
        bySupport.map(back),
        at("P", "axial"),
        at("P", "mises"),
      ];
    };
    agree(answer(117, "AB BC"), answer(0, "AB BC"));
    agree(answer(0, "BA CB"), answer(0, "AB BC"), 1e-8);
  });

  const patch = (loads) =>
    results(
      frame(
        { A: [0, 0], B: [0.6, 0.8], C: [2.1, 2.8], D: [3, 4] },
        "AB CB CD",
        { element: name, divisions: 1 },
        {
          supports: [clamp("A"), ...(isBar(name) ? [{ on: ["frame"], un: 0 }] : [])],
          loads,
        },
      ),
    );

  test("uneven elements stretch evenly", () => {
    const { at, range } = patch([force("D", 6, 8)]);
    agree(
      [at("B", "u"), at("C", "u"), at("D", "u")],
      [1, 3.5, 5].map((s) => (10 * s) / EA),
    );
    agree(range("axial"), [10, 10]);
  });

  if (!isBar(name)) {
    test(`uneven elements ${fails.includes("bending patch") ? "are known not to bend" : "bend"} evenly`, () => {
      const { at } = patch([moment("D", 2)]);
      const exact = [1, 3.5, 5].map((s) => (2 * s * s) / (2 * EI));
      if (fails.includes("bending patch")) expect(at("D", "u")).toBeLessThan(0.8 * exact[2]);
      else agree([at("B", "u"), at("C", "u"), at("D", "u")], exact);
    });

    test(`a slender one ${fails.includes("slender") ? "is known to lock" : "does not lock"}`, () => {
      const section = { element: name, I: 1e-6, divisions: 2 };
      const { at } = results(span(L, section, { supports: [clamp("A")], loads: [force("B", 0, 1)] }));
      // The best that two linear elements can do is 1 - 1/(4 n²).
      const share = at("B", "uy") / (L ** 3 / (3 * 1e-3));
      if (!fails.includes("slender")) agree(share, theory === "timoshenko" && nodes === 2 ? 15 / 16 : 1, 1e-5);
      else if (nodes === 2) expect(share).toBeLessThan(1e-4);
      else agree(share, 15 / 16, 1e-4);
    });
  }

  test("its energy converges at the rate of its order", () => {
    // A sine load: along a bar that is held at both ends, or across a simply supported beam.
    const k = Math.PI / L;
    const wave = `sin(pi*x/${L})`;
    const exact =
      (L / 4) *
      (isBar(name) ? 1 / (EA * k ** 2) : 1 / (EI * k ** 4) + (theory === "timoshenko" ? 1 / (GAs * k ** 2) : 0));
    const [coarse, fine] = [8, 16].map((divisions) => {
      const loads = [isBar(name) ? distributed("AB", wave, 0) : distributed("AB", 0, wave)];
      const solution = solved(
        span(L, { element: name, divisions }, { supports: [{ on: ["A", "B"], ux: 0, uy: 0 }], loads }),
      );
      return Math.abs(solution.energy - exact);
    });
    const order = theory === "bar" || theory === "timoshenko" ? nodes - 1 : 2;
    expect(Math.log2(coarse / fine)).toBeCloseTo(2 * order, 1);
  });

  if (theory === "timoshenko" && !selective) {
    test("with a point fewer it is its selective twin", () => {
      const tip = (section) =>
        results(span(L, section, { supports: [clamp("A")], loads: [force("B", 1, 1)] })).at("B", "u");
      agree(tip({ element: name, quadrature: nodes - 1 }), tip({ element: `${name}-selective` }));
    });
  }

  if (name !== "truss" && !(theory === "timoshenko" && nodes === 2)) {
    test("one Gauss point is refused as too few, and not as a missing support", () => {
      const given = span(
        L,
        { element: name, quadrature: 1, divisions: 1 },
        { supports: [clamp("A"), ...(isBar(name) ? [{ on: ["B"], uy: 0 }] : [])], loads: [force("B", 1, 1)] },
      );
      expect(refusal(() => solved(given)).code).toBe("hourglass");
    });
  }
});
