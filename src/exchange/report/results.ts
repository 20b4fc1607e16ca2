// A solution's results as the report's small tables.
import type { Solution } from "../../engine/analysis/solution.ts";
import { denoise } from "../../engine/results/noise.ts";
import { memberForcesIn, memberRanges } from "../../engine/results/report.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import type { Layer } from "../../model/layer.ts";
import { formatNumber, formatTick, tidy } from "../../model/numbers.ts";
import { isSurface } from "../../model/physics.ts";
import { formatQuantity, unitLabel } from "../../model/units.ts";
import { exertions } from "../exertions.ts";
import { fieldInLayer } from "../layer-name.ts";

export interface Tabulation {
  /** Over the names, and then over each column. A title that stands alone has those of the columns in the first row. */
  headings: string[];
  rows: string[][];
}

const SYMBOLS = { axial: "N", shear: "V", moment: "M", shearz: "Vz", momenty: "My", torque: "T" };

export function resultsOf(solution: Solution, shown: FieldName, averaged: boolean, layer?: Layer): Tabulation[] {
  const { problem, probes } = solution;
  const { units } = problem.model;
  const value = (field: FieldName, number: number): string =>
    formatQuantity(denoise(number, solution.floor(field)), units, FIELDS[field].quantity);
  const place = (at: Vec): string =>
    `(${at.map((part) => formatTick(tidy(denoise(part, 1e-9 * diagonal(problem.box)), 4))).join(", ")})`;
  const inUnits = units === "none" ? "" : ` (${unitLabel(units, "force")}, ${unitLabel(units, "moment")})`;

  const extreme = (field: FieldName, wanted: ("min" | "max")[], within?: Layer): string[][] => {
    const ends = solution.inLayer(within).extremes(field, averaged);
    const name = fieldInLayer(problem.physics, field, within);
    return ends ? wanted.map((end) => [`${end} ${name}`, value(field, ends[end].value), place(ends[end].at)]) : [];
  };
  const all = [
    ...extreme("mises", ["max"]),
    ...extreme("u", ["max"]),
    ...extreme(shown, FIELDS[shown].signed || shown === "quality" ? ["min", "max"] : ["max"], layer),
    ...(isSurface(problem.physics)
      ? [...extreme("m1", ["max"]), ...extreme("m2", ["min"]), ...extreme("v", ["max"])]
      : []),
  ];
  const extremes = [...new Map(all.map((row) => [row[0], row])).values()];
  const probed = problem.probes.map(({ name, field, at, exact, layer: own }) => {
    const number = probes[name];
    const known = exact === undefined ? "" : ` (exact ${formatNumber(exact)})`;
    return [
      name,
      fieldInLayer(problem.physics, field, own),
      number === null ? "outside" : value(field, number) + known,
      place(at),
    ];
  });
  const { columns, rows, total, applied } = exertions(solution);
  const forces = (name: string, values: number[]): string[] => [name, ...values.map((each) => formatNumber(each))];
  const supports = problem.supports.length;
  const fields = memberForcesIn(problem.physics);
  // The most stressed first, since the page may not have room for them all.
  const members = memberRanges(solution, ["mises", ...fields]).sort((a, b) => b.ranges[0][1] - a.ranges[0][1]);
  const inSpace = problem.dimension === 3;
  const tables = [
    { headings: ["Extremes", "value", "at"], rows: extremes },
    { headings: ["Probes", "field", "value", "at"], rows: probed },
    {
      headings: [`Reactions${inUnits}`, ...columns.map(({ name }) => name)],
      rows: [
        // Forces only: the moments of the rows below are about different points.
        ...Object.entries({ "all loads": applied, "all reactions": total }).map(([name, sums]) =>
          forces(name, sums.slice(0, problem.dimension)),
        ),
        ...rows.map(({ values }, i) => forces(i < supports ? `S${i + 1}` : `K${i + 1 - supports}`, values)),
      ],
    },
    {
      headings: [
        `Peak forces${inUnits}`,
        ...fields.map(
          (field) => SYMBOLS[field] + (inSpace ? ({ shear: "y", moment: "z" }[field as string] ?? "") : ""),
        ),
      ],
      rows: members.map(({ curve, ranges }) =>
        forces(
          curve,
          ranges.slice(1).map(([min, max], k) => denoise(-min > max ? min : max, solution.floor(fields[k]))),
        ),
      ),
    },
  ];
  // Six columns leave no room for a title beside their headings.
  return tables.map(({ headings: [title, ...heads], rows: body }) =>
    heads.length > 3 && body.length > 0
      ? { headings: [title], rows: [["", ...heads], ...body] }
      : { headings: [title, ...heads], rows: body },
  );
}
