// A report of one page, which fits both A4 and Letter. Every line has a known height, so what does not fit is counted.
import type { Solution } from "../../engine/analysis/solution.ts";
import { allChecks } from "../../engine/checks/checks.ts";
import { elementCount, nodeCount } from "../../engine/mesh/mesh.ts";
import { escaped } from "../../formats/markup.ts";
import { fieldLabel, hasField } from "../../model/fields.ts";
import type { Finding } from "../../model/finding.ts";
import { diagonal } from "../../model/geometry/box.ts";
import { formatCount, formatPercent, formatTick, tidy } from "../../model/numbers.ts";
import { isSurface } from "../../model/physics.ts";
import { layerName } from "../layer-name.ts";
import { figureOf, type Look } from "./figure.ts";
import { inputsOf, type Listing } from "./inputs.ts";
import { resultsOf, type Tabulation } from "./results.ts";

export interface PageOptions extends Partial<Look> {
  title?: string;
  /** If they are known already. Some of the checks take a second solve. */
  findings?: Finding[];
}

/** In millimetres: a line of text; what the title, the picture's caption and the gaps leave of the page; the picture. */
const [LINE, ROOM, LEAST_PICTURE, TALLEST_PICTURE] = [3.9, 222, 72, 125];
/** Characters that are sure to fit a line of the inputs, and one across the page. */
const [INPUT_WIDTH, PAGE_WIDTH] = [48, 120];
const MOST_FINDINGS = 4;

const STYLE = `
@page { margin: 11mm }
* { box-sizing: border-box; margin: 0; padding: 0 }
body { width: 186mm; margin: 0 auto; color: #1b1d24; background: #fff; font: 8pt/${LINE}mm system-ui, sans-serif;
  font-variant-numeric: tabular-nums; print-color-adjust: exact }
@media screen { body { margin: 11mm auto } }
h1 { font-size: 16pt; line-height: 9mm; height: 9mm }
h1, h2, header p, figcaption, td, th, .more { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
header { border-bottom: 0.3mm solid; padding-bottom: 2mm; margin-bottom: 2mm }
header p, figcaption, .more, th { color: #5a5f6c }
figure svg { display: block; width: 100% }
figcaption { text-align: center }
main { display: grid; grid-template-columns: 74mm 106mm; gap: 6mm }
h2, th { height: ${1.5 * LINE}mm; padding-top: ${LINE / 2 - 0.3}mm; border-bottom: 0.2mm solid #c9ccd4; font-size: inherit; font-weight: 400 }
h2, th:first-child, b { color: #1b1d24; font-weight: 600 }
.entry { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: var(--lines); overflow: hidden;
  max-height: calc(var(--lines) * ${LINE}mm); overflow-wrap: anywhere }
table { width: 100%; border-spacing: 0 }
td, th { padding-left: 2.2mm; text-align: right }
td:first-child, th:first-child { width: 100%; max-width: 0; padding-left: 0; text-align: left }
.finding b { color: #9a5b00 }`;

/** How many rows of each list fit in some lines. Short lists are whole, and the long ones share what is left. */
function share(heights: number[][], lines: number): number[] {
  const counts = heights.map(() => 0);
  // Each list has a heading, and a last line that counts what is left out until nothing is.
  let left = lines - 2.5 * heights.length;
  for (let growing = true; growing; ) {
    growing = false;
    for (const [i, rows] of heights.entries()) {
      const cost = rows[counts[i]] - Number(counts[i] === rows.length - 1);
      if (!(cost <= left)) continue;
      left -= cost;
      counts[i]++;
      growing = true;
    }
  }
  return counts;
}

/** Some lists in HTML, and the lines that they take. */
function column<T>(
  lists: T[],
  heightsOf: (list: T) => number[],
  write: (list: T, count: number) => string,
  lines: number,
): { html: string; lines: number } {
  const filled = lists.filter((list) => heightsOf(list).length > 0);
  const heights = filled.map(heightsOf);
  const counts = share(heights, lines);
  const rest = heights.map((rows, i) => rows.length - counts[i]);
  const more = (count: number): string => (count > 0 ? `<p class="more">and ${formatCount(count)} more</p>` : "");
  return {
    html: `<div>${filled.map((list, i) => write(list, counts[i]) + more(rest[i])).join("\n")}</div>`,
    lines: heights.reduce(
      (sum, rows, i) => rows.slice(0, counts[i]).reduce((a, b) => a + b, sum + 1.5 + Number(rest[i] > 0)),
      0,
    ),
  };
}

const linesFor = (text: string, width: number): number => Math.min(4, Math.ceil((text.length + 1) / width));

const entry = (name: string, text: string, width: number, kind = ""): string =>
  `<p class="entry${kind}" style="--lines:${linesFor(name + text, width)}"><b><bdi>${escaped(name)}</bdi></b> ${escaped(text)}</p>`;

const listing = ({ heading, entries }: Listing, count: number): string =>
  `<h2>${heading}</h2>${entries
    .slice(0, count)
    .map(([name, text]) => entry(name, text, INPUT_WIDTH))
    .join("")}`;

function table({ headings, rows }: Tabulation, count: number): string {
  const row = (cells: string[], tag: string): string =>
    `<tr>${Array.from({ length: Math.max(headings.length, rows[0].length) }, (_, k) => `<${tag}>${escaped(cells[k] ?? "")}</${tag}>`).join("")}</tr>`;
  const head = headings.length === 1 ? `<h2>${escaped(headings[0])}</h2><table>` : `<table>${row(headings, "th")}`;
  return `${head}${rows
    .slice(0, count)
    .map((cells) => row(cells, "td"))
    .join("")}</table>`;
}

/** The gravest in full, and the kinds of the rest. */
function findingsPart(findings: Finding[]): { html: string; lines: number } {
  const others = findings.slice(MOST_FINDINGS);
  const entries = [
    ...findings
      .slice(0, MOST_FINDINGS)
      .map(({ code, message, cure }) => [code, message + (cure ? ` Cure: ${cure}.` : "")]),
    ...(others.length > 0
      ? [[`and ${others.length} more:`, [...new Set(others.map(({ code }) => code))].join(", ")]]
      : []),
  ];
  const html = entries.map(([name, text]) => entry(name, text, PAGE_WIDTH, " finding")).join("");
  return {
    html: `<h2>Findings</h2>${html || "<p>The checks found nothing to warn of.</p>"}`,
    lines: 1.5 + (entries.reduce((sum, [name, text]) => sum + linesFor(name + text, PAGE_WIDTH), 0) || 1),
  };
}

/** The largest displacement is drawn as this share of the body's size. */
const VISIBLE_SHARE = 0.035;

export function writePage(solution: Solution, options: PageOptions): string {
  const { problem, mesh, discretization } = solution;
  const { model } = problem;
  const reach = solution.extremes("u")?.max.value ?? 0;
  const {
    title = model.title,
    field = hasField(model, "mises") ? "mises" : "u",
    averaged = true,
    layer,
    scale = reach > 0 ? tidy((VISIBLE_SHARE * diagonal(problem.box)) / reach, 2) : 0,
  } = options;
  const findings = findingsPart(options.findings ?? allChecks(solution, field).findings);
  const lines = (ROOM - LEAST_PICTURE) / LINE - findings.lines;
  const columns = [
    column(
      inputsOf(problem),
      ({ entries }) => entries.map(([name, text]) => linesFor(name + text, INPUT_WIDTH)),
      listing,
      lines,
    ),
    column(resultsOf(solution, field, averaged, layer), ({ rows }) => rows.map(() => 1), table, lines),
  ];
  const spare = ROOM - LINE * (findings.lines + Math.max(...columns.map((each) => each.lines)));
  const figure = figureOf(
    solution.inLayer(layer),
    { field, averaged, scale, orbit: options.orbit },
    Math.floor(10 * Math.min(TALLEST_PICTURE, spare)),
  );
  const facts = [
    `Linear statics, ${model.physics.replace("-", " ")}`,
    `units ${model.units}`,
    `${formatCount(nodeCount(mesh))} nodes`,
    `${formatCount(elementCount(mesh) + discretization.links.length)} elements`,
    `${formatCount(solution.unknownCount)} unknowns`,
    `estimated error ${formatPercent(solution.errorEstimate)}`,
  ];
  const shape = scale === 0 ? "undeformed" : `displacements × ${formatTick(scale)}`;
  const read = isSurface(model.physics) ? layerName(field, layer) : undefined;
  const where = read ? `, ${read === "greatest" ? "greatest through the thickness" : read}` : "";
  const name = escaped(title?.trim() || "Untitled");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<title>${name}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${name}</h1><p>${facts.join(" · ")}</p></header>
<figure>${figure}<figcaption>${fieldLabel(field, model.physics)}${where}${averaged ? "" : ", not averaged"}, ${shape}. S marks a support and L a load.</figcaption></figure>
${findings.html}
<main>${columns.map(({ html }) => html).join("\n")}</main>
</body>
</html>
`;
}
