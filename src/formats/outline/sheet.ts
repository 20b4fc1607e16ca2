import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/numbers.ts";
import { flattened, isInRange, type Stroke } from "./stroke.ts";

export const faultAt = (line: number, cause: string): ModelError => new ModelError(`Line ${line}: ${cause}`);

export const tooLarge = (cause: string): ModelError =>
  new ModelError(`${cause} Save the outline of the part alone, and open that.`, {}, "too-large");

/** Text from the file, short enough for a message. */
export const excerpt = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** A noun, and its plural if that takes more than an s. */
export type Noun = string | readonly [one: string, many: string];

export function counted(count: number, noun: Noun): string {
  const [one, many] = typeof noun === "string" ? [noun, `${noun}s`] : noun;
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

export const listed = (items: string[]): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;

/** Blocks within blocks, or groups within groups. */
export const MAX_NESTING = 100;

/** What a reader gathers from a file: its strokes, and a count of all that it leaves out. */
export class Sheet {
  readonly remarks = new Set<string>();
  private readonly solid: Stroke[] = [];
  private readonly dashed: Stroke[] = [];
  private dashedItems = 0;
  private readonly omitted = new Map<string, { noun: Noun; count: number }>();
  private pieces = 0;

  /** Counts work, so that a few blocks that repeat each other cannot fill the memory. */
  spend(pieces: number, line: number): void {
    this.pieces += pieces;
    if (this.pieces <= LIMITS.outlinePieces) return;
    throw tooLarge(
      `Line ${line}: with every copy drawn, the file has more than ${formatCount(LIMITS.outlinePieces)} pieces.`,
    );
  }

  /** The strokes of one item of the file. */
  draw(strokes: Stroke[], line: number, isDashed: boolean): void {
    if (isDashed) this.dashedItems++;
    for (const stroke of strokes) {
      if (!isInRange(stroke)) throw faultAt(line, "its coordinates are too large to compute with.");
      (isDashed ? this.dashed : this.solid).push(flattened(stroke));
    }
  }

  omit(noun: Noun): void {
    const key = String(noun);
    this.omitted.set(key, { noun, count: (this.omitted.get(key)?.count ?? 0) + 1 });
  }

  /** Dashes mark centre lines and hidden edges, unless there is nothing else. */
  get strokes(): Stroke[] {
    return this.solid.length > 0 ? this.solid : this.dashed;
  }

  /** A sentence on what was left out, if anything was. */
  get omissions(): string[] {
    const counts = [...this.omitted.values()].map(({ noun, count }) => counted(count, noun));
    if (this.solid.length > 0 && this.dashedItems > 0)
      counts.unshift(counted(this.dashedItems, "dashed or centre line"));
    const shown = counts.length > 12 ? [...counts.slice(0, 11), `${counts.length - 11} other kinds`] : counts;
    return shown.length > 0 ? [`Left out: ${listed(shown)}.`] : [];
  }
}

export const piecesIn = (strokes: Stroke[]): number =>
  strokes.reduce((sum, stroke) => sum + (stroke.kind === "spline" ? stroke.spans.length : 1), 0);
