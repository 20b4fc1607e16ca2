// Closed-form fields, and a solution's true error against them.
import { CellValues } from "../../src/engine/elements/cell-values.ts";
import { fineRule } from "../../src/engine/elements/parts.ts";
import { CATALOGUE } from "../../src/model/catalogue/catalogue.ts";
import { gridCells, meshOf, needsRectangles, nodesWhere } from "./cells.ts";
import { line, model, rectangle, sector } from "./models.ts";

/** Kirsch (1898): a unit hole in an infinite plate under unit tension along x. A quarter, cut off at r = 4. */
export function kirsch(region, mesh?) {
  const [q, cos2, cos4, sin2, sin4] = [
    "(1/(x^2+y^2))",
    ...["cos", "sin"].flatMap((f) => [2, 4].map((n) => `${f}(${n}*atan2(y,x))`)),
  ];
  const sxx = `(1 - ${q}*(1.5*${cos2} + ${cos4}) + 1.5*${q}^2*${cos4})`;
  const syy = `(-${q}*(0.5*${cos2} - ${cos4}) - 1.5*${q}^2*${cos4})`;
  const sxy = `(-${q}*(0.5*${sin2} + ${sin4}) + 1.5*${q}^2*${sin4})`;
  const stress = (x, y) => {
    const [p, t] = [1 / (x * x + y * y), Math.atan2(y, x)];
    const radial = (1 - p + (1 - 4 * p + 3 * p * p) * Math.cos(2 * t)) / 2;
    const hoop = (1 + p - (1 + 3 * p * p) * Math.cos(2 * t)) / 2;
    const shear = (-(1 + 2 * p - 3 * p * p) * Math.sin(2 * t)) / 2;
    const [c, s] = [Math.cos(t), Math.sin(t)];
    return [
      radial * c * c + hoop * s * s - 2 * shear * s * c,
      radial * s * s + hoop * c * c + 2 * shear * s * c,
      (radial - hoop) * s * c + shear * (c * c - s * s),
    ];
  };
  const displacement = (x, y) => {
    const [r, t, kappa, G] = [Math.hypot(x, y), Math.atan2(y, x), 2.7 / 1.3, 1000 / 2.6];
    const part = (f, a, b) => (r * a * f(t) + (2 / r) * (b * f(t) + f(3 * t)) - (2 / r ** 3) * f(3 * t)) / (8 * G);
    return [part(Math.cos, kappa + 1, 1 + kappa), part(Math.sin, kappa - 3, 1 - kappa)];
  };
  return {
    stress,
    displacement,
    model: model({
      ...sector(1, 4, 90, region),
      supports: [
        { on: ["bottom"], uy: 0 },
        { on: ["top"], ux: 0 },
      ],
      loads: [{ type: "traction", on: ["right"], value: [`(${sxx}*x + ${sxy}*y)/4`, `(${sxy}*x + ${syy}*y)/4`] }],
      mesh,
      probes: { peak: { at: "D", field: "sxx" }, trough: { at: "A", field: "syy" } },
    }),
  };
}

/** Timoshenko and Goodier (1970): a cantilever under a parabolic end shear. Its tip deflects by 0.0089. */
export function cantilever(region, mesh?) {
  const [L, H, E, nu, P, I] = [48, 12, 3e7, 0.3, 1000, 144];
  return {
    stress: (x, y) => [(-P * (L - x) * y) / I, 0, (P / (2 * I)) * ((H * H) / 4 - y * y)],
    displacement: (x, y) => [
      (-P * y * ((6 * L - 3 * x) * x + (2 + nu) * (y * y - (H * H) / 4))) / (6 * E * I),
      (P * (3 * nu * y * y * (L - x) + ((4 + 5 * nu) * H * H * x) / 4 + (3 * L - x) * x * x)) / (6 * E * I),
    ],
    model: model({
      ...rectangle(L, H, region, [0, -H / 2]),
      materials: { m: { E, nu } },
      supports: [
        { on: ["left"], ux: `-${P}*y*${2 + nu}*(y^2 - 36)/${6 * E * I}`, uy: `${P}*${3 * nu * L}*y^2/${6 * E * I}` },
      ],
      loads: [{ type: "traction", on: ["right"], value: [0, `${P / (2 * I)}*(36 - y^2)`] }],
      mesh,
      probes: { tip: { at: [L, 0], field: "uy" } },
    }),
  };
}

/**
 * A smooth field, ux = sin x cos y and uy = 2 cos x sin y, with the body force that Navier's equations ask for. It is
 * prescribed round an n x n explicit mesh of a trapezoid.
 */
export function manufactured(element, physics, n) {
  const [mu, ring, sheet] = [1000 / 2.6, Number(physics === "axisymmetric"), physics === "plane-stress"];
  const lambda = sheet ? 300 / 0.91 : 300 / 0.52;
  const slope = needsRectangles(element) ? 0 : 0.3;
  const mesh = meshOf(gridCells(element, n, n, (r, s) => [1 + r, s * (1 + slope * r)]));
  const isOuter = ([x, y]) => Math.min(x - 1, 2 - x, y, 1 + slope * (x - 1) - y) < 1e-9;
  const { sin, cos } = Math;
  const hoopSlope = `${ring}*(cos(x)/x - sin(x)/x^2)`;
  const force = [
    `-cos(y)*(${lambda + mu}*(${hoopSlope} - 3*sin(x)) + ${mu}*(${hoopSlope} - 2*sin(x)))`,
    `sin(y)*(${lambda + mu}*(3*cos(x) + ${ring}*sin(x)/x) + ${mu}*(4*cos(x) + ${2 * ring}*sin(x)/x))`,
  ];
  return {
    displacement: (x, y) => [sin(x) * cos(y), 2 * cos(x) * sin(y)],
    stress: (x, y) => {
      const [exx, ezz] = [cos(x) * cos(y), (ring * sin(x) * cos(y)) / x];
      const normal = (strain) => lambda * (3 * exx + ezz) + 2 * mu * strain;
      return [normal(exx), normal(2 * exx), -3 * mu * sin(x) * sin(y), sheet ? 0 : normal(ezz)];
    },
    model: model({
      ...mesh,
      physics,
      sets: { outer: nodesWhere(mesh, isOuter) },
      supports: [{ on: ["outer"], ux: "sin(x)*cos(y)", uy: "2*cos(x)*sin(y)" }],
      loads: [{ type: "body", value: force }],
    }),
  };
}

/**
 * Relative errors of a solution, in energy and in the displacements' L2 norm, integrated finely. A standard element's
 * plane stresses are worked out here from its displacements. Others' are those that the cell shows, before averaging.
 */
export function trueErrors({ recovery, problem }, { stress, displacement }) {
  const { discretization, displacements, cellStresses } = recovery;
  const { E, nu } = problem.sections[0].material;
  const energy = ([a, b, c, z = 0]) =>
    (a * a + b * b + z * z - 2 * nu * (a * b + a * z + b * z) + 2 * (1 + nu) * c * c) / E;
  const fine = discretization.mesh.blocks.map(
    ({ interpolation }) => new CellValues(interpolation, fineRule(interpolation)),
  );
  const sums = [0, 0, 0, 0];
  discretization.forEachCell((block, cell) => {
    fine[block].moveTo(discretization.gather(block, cell));
    const { dofs, section } = discretization.elements[block];
    const isPlain = problem.physics === "plane-stress" && CATALOGUE[section.element].group === "Standard";
    const u = [...discretization.cellDofs(block, cell)].map((dof) => displacements[dof]);
    for (const { N, dNdx, x, y, weight, detJ } of fine[block].points) {
      let [ux, uy, exx, eyy, gxy] = [0, 0, 0, 0, 0];
      const shown = [0, 0, 0, 0];
      for (let a = 0; a < N.length; a++) {
        const along = u[dofs.length * a];
        const up = u[dofs.length * a + 1];
        ux += N[a] * along;
        uy += N[a] * up;
        exx += dNdx[2 * a] * along;
        eyy += dNdx[2 * a + 1] * up;
        gxy += dNdx[2 * a + 1] * along + dNdx[2 * a] * up;
        for (let k = 0; k < 4; k++) shown[k] += N[a] * cellStresses[block][4 * (cell * N.length + a) + k];
      }
      const own = isPlain
        ? [exx + nu * eyy, eyy + nu * exx, ((1 - nu) / 2) * gxy].map((value) => (value * E) / (1 - nu * nu))
        : [shown[0], shown[1], shown[3], shown[2]];
      const [exact, moved] = [stress(x, y), displacement?.(x, y) ?? [0, 0]];
      const parts = [
        energy(own.map((value, k) => value - (exact[k] ?? 0))),
        energy(exact),
        (ux - moved[0]) ** 2 + (uy - moved[1]) ** 2,
        moved[0] ** 2 + moved[1] ** 2,
      ];
      for (let k = 0; k < 4; k++) sums[k] += parts[k] * weight * detJ;
    }
  });
  return { energy: Math.sqrt(sums[0] / sums[1]), displacement: Math.sqrt(sums[2] / sums[3]) };
}

/**
 * Williams (1952): the symmetric singular field at the re-entrant corner of an L, whose free faces lie at ±135°. Its
 * displacements are prescribed on the outer edges.
 */
export function lShape(region, mesh) {
  const [lambda, Q, kappa, G] = [0.5444837368, 0.5430755788, 2.7 / 1.3, 1000 / 2.6];
  const displacement = (x, y) => {
    const [size, t] = [Math.hypot(x, y) ** lambda / (2 * G), Math.atan2(y, x)];
    return [
      size * ((kappa - Q * (lambda + 1)) * Math.cos(lambda * t) - lambda * Math.cos((lambda - 2) * t)),
      size * ((kappa + Q * (lambda + 1)) * Math.sin(lambda * t) + lambda * Math.sin((lambda - 2) * t)),
    ];
  };
  const stress = (x, y) => {
    const [size, t] = [lambda * Math.hypot(x, y) ** (lambda - 1), Math.atan2(y, x)];
    const [near, far, q] = [(lambda - 1) * t, (lambda - 3) * t, Q * (lambda + 1)];
    return [
      size * ((2 - q) * Math.cos(near) - (lambda - 1) * Math.cos(far)),
      size * ((2 + q) * Math.cos(near) + (lambda - 1) * Math.cos(far)),
      size * ((lambda - 1) * Math.sin(far) + q * Math.sin(near)),
    ];
  };
  const part = (f, first, sign) =>
    `hypot(x,y)^${lambda}/${2 * G}*(${first}*${f}(${lambda}*atan2(y,x)) ${sign} ${lambda}*${f}(${lambda - 2}*atan2(y,x)))`;
  const corners = { O: [0, 0], A: [-1, -1], B: [0, -2], C: [2, 0], D: [0, 2], E: [-1, 1] };
  const names = Object.keys(corners);
  return {
    stress,
    displacement,
    model: model({
      points: corners,
      curves: Object.fromEntries(names.map((from, i) => [from + names[(i + 1) % 6], line(from, names[(i + 1) % 6])])),
      regions: { part: { boundary: ["OA", "AB", "BC", "CD", "DE", "EO"], material: "m", ...region } },
      supports: [
        {
          on: ["AB", "BC", "CD", "DE"],
          ux: part("cos", kappa - Q * (lambda + 1), "-"),
          uy: part("sin", kappa + Q * (lambda + 1), "+"),
        },
      ],
      mesh,
      probes: { corner: { at: "O", field: "syy" }, near: { at: [0.5, 0], field: "syy" } },
    }),
  };
}
