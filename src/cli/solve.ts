import { solveToTarget } from "../engine/analysis/adaptive.ts";
import type { Solution } from "../engine/analysis/solution.ts";
import { StaticAnalysis } from "../engine/analysis/static.ts";
import { nodeTable } from "../engine/results/node-table.ts";
import { denoise } from "../engine/results/noise.ts";
import { type Report, reportOf } from "../engine/results/report.ts";
import { writeCsv } from "../formats/csv.ts";
import { FIELDS, type FieldName } from "../model/fields.ts";
import { diagonal } from "../model/geometry/box.ts";
import { formatCount, formatNumber, formatPercent, formatPoint } from "../model/numbers.ts";
import { withOverrides } from "../model/overrides.ts";
import { resolve } from "../model/resolve/resolve.ts";
import { quote } from "../model/spelling.ts";
import { formatQuantity } from "../model/units.ts";
import { isSameFile, loadModel, saveText, writerFor } from "./files.ts";
import { printable, UsageError } from "./messages.ts";

interface SolveFlags {
  json?: boolean;
  nodes?: boolean;
  set?: string[];
  element?: string;
  out?: string;
}

const WRITERS: Record<string, (solution: Solution, report: Report) => string> = {
  ".json": (_, report) => `${JSON.stringify(report)}\n`,
  ".csv": (solution) => writeCsv(nodeTable(solution)),
};

function assignment(text: string): [name: string, value: string] {
  const at = text.indexOf("=");
  if (at < 1) throw new UsageError(`--set needs name=value, not ${quote(text)}.`);
  return [text.slice(0, at).trim(), text.slice(at + 1)];
}

function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, k) => rows.reduce((most, row) => Math.max(most, row[k].length), 0));
  return rows.map((row) => `  ${row.map((cell, k) => cell.padEnd(widths[k])).join("  ")}`.trimEnd());
}

/** What each support and spring exerts, which in a frame is an answer in itself. */
function forceRows({ problem, reactions }: Solution, { supports, springs = [] }: Report): string[][] {
  const { units } = problem.model;
  const floor = 1e-8 * reactions.magnitude;
  const items = [...problem.supports, ...problem.springs].map(({ item }) => item);
  return [...supports, ...springs].map(({ force, moment = 0 }, i) => [
    `${items[i].label} (${items[i].on?.join(", ")})`,
    ...force.map((part) => formatQuantity(denoise(part, floor), units, "force")),
    formatQuantity(denoise(moment, floor * diagonal(problem.box)), units, "moment"),
  ]);
}

function summary(solution: Solution, report: Report): string {
  const { problem, reactions } = solution;
  const { title = "Untitled", units } = problem.model;
  const shown = (value: number | null, field: FieldName): string =>
    value === null ? "outside" : formatQuantity(denoise(value, solution.floor(field)), units, FIELDS[field].quantity);
  const largest = (field: FieldName): string[][] =>
    [solution.extremes(field)?.max ?? []]
      .flat()
      .map(({ value, at }) => ["largest", field, shown(value, field), `at ${formatPoint(at)}`]);
  const members = report.members?.map(({ curve, ...forces }) => [
    curve,
    ...(["axial", "shear", "moment"] as const).map((field) =>
      [...new Set(forces[field].map((value) => shown(value, field)))].join(" to "),
    ),
  ]);
  const reaction = (force: number, k: number): string[] => [
    "reaction",
    "xy"[k],
    formatQuantity(denoise(force, 1e-8 * reactions.magnitude), units, "force"),
    "",
  ];
  const time = Object.values(report.timings).reduce((sum, part) => sum + part);
  const nodes = Object.entries(report.displacements ?? {}).map(([node, u]) => [
    node,
    ...[...(report.coordinates?.[node] ?? []), ...u].map((value) => formatNumber(value, 6)),
    ...(report.rotations ? [node in report.rotations ? formatNumber(report.rotations[node], 6) : ""] : []),
  ]);
  const counts = [
    `${formatCount(report.dofs)} unknowns`,
    `${formatCount(report.nodes)} nodes`,
    `${formatCount(report.elements)} elements`,
  ];
  return [
    `${title}: ${counts.join(", ")}, ${formatCount(time)} ms`,
    ...columns([
      ...problem.probes.map(({ name, field, at }) => [
        name,
        field,
        shown(report.probes[name], field),
        `at ${formatPoint(at)}`,
      ]),
      ...largest("mises"),
      ...largest("u"),
      ...report.reaction.map(reaction),
      [
        "error",
        "energy",
        formatPercent(report.errorEstimate),
        report.passes ? `estimated, after ${report.passes.length} passes` : "estimated",
      ],
    ]),
    ...(members ? ["", ...columns([["member", "axial", "shear", "moment"], ...members])] : []),
    ...(members || report.springs
      ? ["", ...columns([["force of", "x", "y", "moment"], ...forceRows(solution, report)])]
      : []),
    ...report.findings.map(
      ({ severity, code, message, cure }) => `${severity} (${code}): ${message}${cure ? ` Cure: ${cure}.` : ""}`,
    ),
    ...(nodes.length > 0
      ? ["", ...columns([["node", "x", "y", "ux", "uy", ...(report.rotations ? ["rz"] : [])], ...nodes])]
      : []),
  ]
    .map(printable)
    .join("\n");
}

export async function solveCommand(source: string, { json, nodes, set = [], element, out }: SolveFlags): Promise<void> {
  const write = out === undefined ? undefined : writerFor(out, WRITERS);
  if (out && (await isSameFile(source, out)))
    throw new UsageError(`--out ${out} would overwrite the model with its results.`);
  const model = withOverrides(await loadModel(source), { set: Object.fromEntries(set.map(assignment)), element });
  const solution = solveToTarget(new StaticAnalysis(), resolve(model));
  const report = reportOf(solution, nodes);
  if (out && write) await saveText(out, write(solution, report));
  console.log(json ? JSON.stringify(report) : summary(solution, report));
}
