import { ModelError } from "../../../model/finding.ts";
import { formatPoint } from "../../../model/numbers.ts";
import { quote } from "../../../model/spelling.ts";
import { hermite } from "../interpolations/hermite.ts";
import { shapeValues } from "../interpolations/interpolation.ts";
import type { Formulation, Parts } from "./formulation.ts";

const COLUMNS = 12;

/**
 * QLC3 (Sisodiya, Cheung and Ghali 1972), a rectangle for webs that bend along x. ux is bilinear; uy is a beam's cubic
 * along x times a linear function of y, so each corner also carries the slope ∂uy/∂x.
 */
export function qlc3({ values, X, section }: Parts): Formulation {
  /** Calls `write` for each corner with the values and gradients of its three shape functions at a point. */
  function atPoint(x: number, y: number, write: (column: number, value: number, dx: number, dy: number) => void): void {
    for (let a = 0; a < 4; a++) {
      const opposite = 2 * ((a + 2) % 4);
      const [width, height] = [X[opposite] - X[2 * a], X[opposite + 1] - X[2 * a + 1]];
      const [t, across] = [(x - X[2 * a]) / width, 1 - (y - X[2 * a + 1]) / height];
      const { values: H, slopes } = hermite(t, width);
      write(3 * a, (1 - t) * across, -across / width, (t - 1) / height);
      for (const k of [0, 1]) write(3 * a + 1 + k, H[k] * across, slopes[k] * across, -H[k] / height);
    }
  }

  function requireRectangle(): void {
    const size = Math.hypot(X[4] - X[0], X[5] - X[1]);
    const isSquare = (a: number): boolean =>
      [0, 1].some((k) => Math.abs(X[2 * a + k] - X[2 * ((a + 1) % 4) + k]) <= 1e-6 * size);
    if ([0, 1, 2, 3].every(isSquare)) return;
    const at = [(X[0] + X[4]) / 2, (X[1] + X[5]) / 2] as const;
    throw new ModelError(
      `QLC3 needs rectangles whose sides run along x and y, and the cell of ${quote(section.name)} at ${formatPoint(at)} ` +
        "is not one. Use a plain grid on a rectangle, or choose QM6.",
      { on: [section.name], at },
    );
  }

  return {
    dofs: ["ux", "uy", "rz"],
    strainMatrices(B) {
      requireRectangle();
      for (const [q, { x, y }] of values.points.entries()) {
        atPoint(x, y, (column, _, dx, dy) => {
          const isUx = column % 3 === 0;
          B[q][(isUx ? 0 : COLUMNS) + column] = isUx ? dx : dy;
          B[q][3 * COLUMNS + column] = isUx ? dy : dx;
        });
      }
    },
    displacementMatrix(xi, H) {
      const N = shapeValues(values.interpolation, xi);
      const [x, y] = [0, 1].map((k) => N.reduce((sum, share, a) => sum + share * X[2 * a + k], 0));
      atPoint(x, y, (column, value) => {
        H[(column % 3 === 0 ? 0 : COLUMNS) + column] = value;
      });
    },
  };
}
