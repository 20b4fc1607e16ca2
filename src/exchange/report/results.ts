// A solution's results as the report's small tables.
import type { Solution } from "../../engine/analysis/solution.ts";
import { denoise } from "../../engine/results/noise.ts";
import { memberForcesIn, memberRanges } from "../../engine/results/report.ts";
import { FIELDS, type FieldName } from "../../model/fields.ts";
import { diagonal } from "../../model/geometry/box.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { formatNumber, formatTick, tidy } from "../../model/numbers.ts";
import { formatQuantity, unitLabel } from "../../model/units.ts";
import { exertions } from "../exertions.ts";

export interface Tabulation {
  /** Over the names, and then over each column. A title that stands alone has those of the columns in the first row. */
  headings: string[];
  rows: string[][];
}

const SYMBOLS = { axial: "N", shear: "V", moment: "M", shearz: "Vz", momenty: "My", torque: "T" };

export function resultsOf(solution: Solution, shown: FieldName, averaged: boolean): Tabulation[] {
  const { problem, probes } = solution;
  const { units } = problem.model;
  const value = (field: FieldName, number: number): string =>
    formatQuantity(denoise(number, solution.floor(field)), units, FIELDS[field].quantity);
  const place = (at: Vec): string =>
    `(${at.map((part) => formatTick(tidy(denoise(part, 1e-9 * diagonal(problem.box)), 4))).join(", ")})`;
  const inUnits = units === "none" ? "" : ` (${unitLabel(units, "force")}, ${unitLabel(units, "moment")})`;

  const extremes = [...new Set<FieldName>(["mises", "u", shown])].flatMap((field) => {
    const ends = solution.extremes(field, averaged);
    const wanted = FIELDS[field].signed || field === "quality" ? (["min", "max"] as const) : (["max"] as const);
    return ends ? wanted.map((end) => [`${end} ${field}`, value(field, ends[end].value), place(ends[end].at)]) : [];
  });
  const probed = problem.probes.map(({ name, field, at, exact }) => {
    const number = probes[name];
    const known = exact === undefined ? "" : ` (exact ${formatNumber(exact)})`;
    return [name, field, number === null ? "outside" : value(field, number) + known, place(at)];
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
