// From the bytes of a deck and of the files that it includes, to keywords with their data lines.
import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { quote } from "../../model/spelling.ts";
import type { Includes } from "../imported.ts";
import { decodeText, megabytes } from "../text.ts";
import { faultAt, fieldsOf, keyOf, type Line, shown } from "./lines.ts";

export interface Card {
  /** In capitals and without blanks: "SOLIDSECTION". */
  keyword: string;
  /** As a message names it: "*SOLID SECTION". */
  title: string;
  /** By key. One that has no value holds "". */
  parameters: Map<string, string>;
  line: Line;
  data: Line[];
}

const DEEPEST_INCLUDE = 32;
const MOST_INCLUDES = 10_000;

/** A keyword line that ends in a comma goes on only if parameters follow: more often the comma is idle, and data do. */
const PARAMETERS = /^(?:[a-z][a-z ]*=|(?:generate|internal|unsorted|nlgeom|perturbation|direct)\s*(?:,|$))/i;

function linesOf(bytes: Uint8Array, file?: string): Line[] {
  const lines: Line[] = [];
  const { text: whole } = decodeText(bytes);
  const texts = whole.split(whole.includes("\r") ? /\r\n?|\n/ : "\n");
  let goesOn = false;
  for (let i = 0; i < texts.length; i++) {
    const text = texts[i].trim();
    // DOS ends a file with control-Z.
    if (text === "" || text === "\x1a" || text.startsWith("**")) continue;
    const continues: boolean = goesOn && PARAMETERS.test(text);
    if (continues) lines[lines.length - 1].text += text;
    else lines.push({ text, number: i + 1, file });
    goesOn = (continues || text[0] === "*") && text.endsWith(",");
  }
  return lines;
}

function cardOf(line: Line): Card {
  const [first, ...others] = fieldsOf(line);
  const title = shown(first.toUpperCase().replace(/\s+/g, " "));
  const parameters = new Map<string, string>();
  for (const field of others.filter(Boolean)) {
    const [name, ...value] = field.split("=");
    if (parameters.has(keyOf(name))) throw faultAt(line, `${title} has the parameter ${shown(keyOf(name))} twice.`);
    parameters.set(keyOf(name), value.join("=").trim());
  }
  return { keyword: keyOf(first).slice(1), title, parameters, line, data: [] };
}

export function required({ parameters, line, title }: Card, name: string): string {
  const value = parameters.get(name);
  if (!value) throw faultAt(line, `${title} needs ${name}=.`);
  return value;
}

/** A parameter's value, as a key. The first choice is what leaving it out means. */
export function choice<T extends string>({ parameters, line, title }: Card, name: string, choices: T[]): T {
  const given = parameters.get(name) ?? choices[0];
  const found = choices.find((each) => keyOf(each) === keyOf(given));
  if (found !== undefined) return found;
  const written = given ? `${name}=${shown(given.toUpperCase())}` : name;
  throw faultAt(line, `${title}, ${written} is not supported. Hourglass reads ${name}=${choices.join(" or ")}.`);
}

export function checkParameters({ parameters, line, title }: Card, known: string[]): void {
  const unknown = [...parameters.keys()].find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw faultAt(line, `the parameter ${shown(unknown)} of ${title} is not supported, and could change the answer.`);
}

/** An included file stands in for its line, so it may hold keywords, data lines, or both. */
export function readCards(bytes: Uint8Array, includes?: Includes): { cards: Card[]; last: Line } {
  const cards: Card[] = [];
  let last: Line = { text: "", number: 1 };
  let [size, count] = [bytes.length, 0];

  const include = (card: Card, open: string[]): void => {
    const file = required(card, "INPUT");
    const refusal = (cause: string): ModelError =>
      faultAt(card.line, `${card.title} of ${quote(shown(file))}: ${cause}`);
    if (open.includes(file)) throw refusal(`it includes itself (${[...open, file].join(" → ")}).`);
    if (open.length >= DEEPEST_INCLUDE || ++count > MOST_INCLUDES)
      throw refusal("too many files include one another. Does one include itself?");
    const included = includes?.(file);
    if (!included) throw refusal("that file was not found. Keep it beside the deck, and open them together.");
    size += included.length;
    if (size > LIMITS.fileBytes) throw refusal(`with it the deck is over the limit of ${megabytes(LIMITS.fileBytes)}.`);
    scan(linesOf(included, file), [...open, file]);
  };

  const scan = (lines: Line[], open: string[]): void => {
    for (const line of lines) {
      last = line;
      if (line.text[0] !== "*") {
        if (cards.length === 0)
          throw faultAt(line, `a deck begins with a keyword, such as *NODE, and not ${quote(shown(line.text))}.`);
        cards[cards.length - 1].data.push(line);
        continue;
      }
      const card = cardOf(line);
      if (card.keyword === "INCLUDE") checkParameters(card, ["INPUT"]);
      else cards.push(card);
      if (card.keyword === "INCLUDE" || card.parameters.has("INPUT")) include(card, open);
    }
  };

  scan(linesOf(bytes), []);
  if (cards.length === 0) throw new ModelError("The file has no keywords, such as *NODE, so it is not a deck.");
  return { cards, last };
}
