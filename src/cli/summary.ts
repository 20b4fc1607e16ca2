// What `solve` prints for a person.

import type { Solution } from "../engine/analysis/solution.ts";
import { denoise } from "../engine/results/noise.ts";
import { memberForcesIn, type Report } from "../engine/results/report.ts";
import type { Overview } from "../engine/runs/run.ts";
import { exertions } from "../exchange/exertions.ts";
import { fieldInLayer } from "../exchange/layer-name.ts";
import { ROTATIONS } from "../model/dofs.ts";
import { FIELDS, type FieldName } from "../model/fields.ts";
import { formatCount, formatNumber, formatPercent, formatPoint } from "../model/numbers.ts";
import { isSurface } from "../model/physics.ts";
import { formatQuantity } from "../model/units.ts";
import { printable } from "./messages.ts";

function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, k) => rows.reduce((most, row) => Math.max(most, row[k].length), 0));
  return rows.map((row) => `  ${row.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd());
}

const shown = (solution: Solution, value: number | null, field: FieldName): string =>
  value === null
    ? "outside"
    : formatQuantity(denoise(value, solution.floor(field)), solution.problem.model.units, FIELDS[field].quantity);

/** What each support and spring exerts, which in a frame is an answer in itself. */
function forceRows(solution: Solution): string[][] {
  const { columns: parts, rows } = exertions(solution);
  const places = (on: string[]): string => (on.length > 4 ? [...on.slice(0, 3), "..."] : on).join(", ");
  return [
    ["force of", ...parts.map(({ name }) => name)],
    ...rows.map(({ label, on, values }) => [
      `${label} (${places(on)})`,
      ...values.map((value, k) => formatQuantity(value, solution.problem.model.units, parts[k].quantity)),
    ]),
  ];
}

function memberRows(solution: Solution, { members = [] }: Report): string[][] {
  const fields = memberForcesIn(solution.problem.physics);
  return [
    ["member", ...fields],
    ...members.map((member) => [
      member.curve,
      ...fields.map((field) => [...new Set(member[field]?.map((value) => shown(solution, value, field)))].join(" to ")),
    ]),
  ];
}

function nodeRows(
  { problem: { dimension } }: Solution,
  { displacements = {}, values: field, coordinates, rotations, twists }: Report,
): string[][] {
  const axes = ["x", "y", "z"].slice(0, dimension);
  const turns = rotations ? ROTATIONS.slice(dimension === 3 ? 0 : 2) : [];
  const digits = (values: number | number[] = []): string[] => [values].flat().map((value) => formatNumber(value, 6));
  if (field)
    return [
      ["node", ...axes, "value"],
      ...Object.entries(field).map(([node, value]) => [node, ...digits(coordinates?.[node]), ...digits(value)]),
    ];
  return [
    ["node", ...axes, ...axes.map((axis) => `u${axis}`), ...turns, ...(twists ? ["twist"] : [])],
    ...Object.entries(displacements).map(([node, u]) => [
      node,
      ...digits(coordinates?.[node]),
      ...digits(u),
      ...turns.map((_, k) => digits(rotations?.[node])[k] ?? ""),
      ...(twists ? [digits(twists[node])[0] ?? ""] : []),
    ]),
  ];
}

/** Every mode; or of a history, a few of its frames. */
function overviewRows({ kind, headings, frames, facts }: Overview, frame = 1): string[] {
  const stride = kind === "history" ? Math.ceil(frames.length / 12) : 1;
  const listed = frames.filter((_, k) => k % stride === 0 || k === frame - 1 || k === frames.length - 1);
  return [
    ...(kind === "single"
      ? []
      : columns([[...headings, ""], ...listed.map(({ cells, flag = "" }) => [...cells, flag])])),
    ...facts.map(([label, text]) => `  ${label}: ${text}`),
    ...(kind === "single"
      ? []
      : [
          "",
          `${headings[0]} ${frames[frame - 1].cells[0]}${kind === "shapes" || frames[frame - 1].shape ? ", scaled to 1" : ""}`,
        ]),
  ];
}

export function summary(solution: Solution, report: Report, overview?: Overview): string {
  const { problem, reactions } = solution;
  const { title = "Untitled", units } = problem.model;
  const extreme = (field: FieldName, end: "min" | "max"): string[][] =>
    [solution.extremes(field)?.[end] ?? []]
      .flat()
      .map(({ value, at }) => [
        end === "max" ? "largest" : "least",
        field,
        shown(solution, value, field),
        `at ${formatPoint(at)}`,
      ]);
  const largest = (field: FieldName): string[][] => extreme(field, "max");
  const reaction = (force: number, k: number): string[] => [
    "reaction",
    "xyz"[k],
    formatQuantity(denoise(force, 1e-8 * reactions.magnitude), units, "force"),
    "",
  ];
  const time = Object.values(report.timings).reduce((sum, part) => sum + part);
  const counts = [
    `${formatCount(report.dofs)} unknowns`,
    `${formatCount(report.nodes)} nodes`,
    `${formatCount(report.elements)} elements`,
  ];
  return [
    `${title}: ${counts.join(", ")}, ${formatCount(time)} ms`,
    ...(overview ? overviewRows(overview, report.frame) : []),
    ...columns([
      ...problem.probes.map(({ name, field, at, layer }) => [
        name,
        fieldInLayer(problem.physics, field, layer),
        shown(solution, report.probes[name], field),
        `at ${formatPoint(at)}`,
      ]),
      ...largest("mises"),
      ...largest("u"),
      ...(isSurface(problem.physics) ? [...largest("m1"), ...extreme("m2", "min"), ...largest("v")] : []),
      ...(!overview || (overview.balanced && !overview.frames[(report.frame ?? 1) - 1]?.shape)
        ? report.reaction.map(reaction)
        : []),
      [
        "error",
        "energy",
        formatPercent(report.errorEstimate),
        report.passes ? `estimated, after ${report.passes.length} passes` : "estimated",
      ],
    ]),
    ...(report.members ? ["", ...columns(memberRows(solution, report))] : []),
    ...(report.members || report.springs ? ["", ...columns(forceRows(solution))] : []),
    ...report.findings.map(
      ({ severity, code, message, cure }) => `${severity} (${code}): ${message}${cure ? ` Cure: ${cure}.` : ""}`,
    ),
    ...(report.coordinates ? ["", ...columns(nodeRows(solution, report))] : []),
  ]
    .map(printable)
    .join("\n");
}
