// docs/verification.md: its tables, from the words of the cases and the figures that the tests found.
import { BENCHMARKS } from "./benchmarks.ts";
import { rowsOf, table, withGenerated } from "./markdown.ts";

export const VERIFICATION_PAGE = "docs/verification.md";

/** As the page prints them. */
export type Figures = [reference: string, ours: string, error: string, tolerance: string];

/** An error below this is mostly rounding, and differs between machines. */
const NOISE = 1e-8;

const digits = (value: number): string =>
  Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3
    ? Number(value.toPrecision(6)).toExponential().replace("+", "")
    : String(Number(value.toPrecision(6)));
const share = (value: number): string => Number(value.toPrecision(2)).toExponential();

export function figuresOf(value: number, reference: number, tolerance: number): Figures {
  const error = Math.abs(value / reference - 1);
  return [digits(reference), digits(value), error < NOISE ? `< ${share(NOISE)}` : share(error), share(tolerance)];
}

/** Whether two printings differ by no more than another machine's rounding could make them. */
export function agree(one: Figures, other: Figures): boolean {
  const [a, b] = [one, other].map((figures) => figures.map((text) => Number(text.replace("<", ""))));
  const allowed = [2e-5 * Math.abs(a[0]), 2e-5 * Math.abs(a[1]), 0.11 * a[2] + NOISE, 0];
  return allowed.every((most, k) => Math.abs(a[k] - b[k]) <= most);
}

/** By the title of the case. */
export const figuresIn = (page: string): Map<string, Figures> =>
  new Map(rowsOf(page).flatMap(([title, , ...figures]) => (figures.length === 4 ? [[title, figures as Figures]] : [])));

export function withFigures(page: string, figures: Map<string, Figures>): string {
  const sections = Object.entries(BENCHMARKS).map(([section, files]) => {
    const rows = Object.values(files)
      .flatMap((cases) => Object.values(cases))
      .map(([title, kind, source]) => [title, `${kind}: ${source}`, ...(figures.get(title) ?? ["?", "?", "?", "?"])]);
    const tests = Object.keys(files).map((file) => `\`${file}\``);
    const heading = ["Case", "Source", "Reference", "Hourglass", "Error", "Tolerance"];
    return `## ${section}\n\n${table([heading, ...rows])}\n\nTests: ${tests.join(", ")}.`;
  });
  return withGenerated(page, { benchmarks: sections.join("\n\n") });
}
