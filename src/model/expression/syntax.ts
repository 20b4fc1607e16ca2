import { LIMITS } from "../limits.ts";
import { quote, suggest } from "../spelling.ts";
import { UNITS } from "../units.ts";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A parsed expression. `from` and `to` are its place in the text. */
export type Syntax = { from: number; to: number } & (
  | { kind: "number"; value: number }
  | { kind: "measure"; value: number; units: { name: string; power: number }[] }
  | { kind: "name"; name: string }
  | { kind: "negate" | "group"; operand: Syntax }
  | { kind: "binary"; operator: Operator; left: Syntax; right: Syntax }
  | { kind: "call"; name: string; operands: Syntax[] }
);

/** A fault in an expression. Whoever evaluates it adds the item that it belongs to. */
export class ExpressionError extends Error {}

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y;
const NAME = /[\p{L}_][\p{L}\p{M}\d_]*/uy;
const UNIT = /(°[CF]?|%|\p{L}[\p{L}\p{M}_]*)(?:\^(-?\d)(?![\d.])|([234²³⁴]))?/uy;
const SUPERSCRIPTS: Record<string, string> = { "²": "2", "³": "3", "⁴": "4" };
const SPELLINGS: Record<string, string> = { "−": "-", "×": "*", "·": "*" };

export const isName = (text: string): boolean => new RegExp(`^${NAME.source}$`, "u").test(text);

/**
 * Recursive descent. A unit binds tighter than any operator, and -2^2 is -4, as in mathematics.
 * After a number, `kg/m^3` written without blanks is one unit; `10 kN / t` divides by the parameter t if there is one.
 */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isVariable: (name: string) => boolean,
  ) {}

  whole(): Syntax {
    const syntax = this.sum();
    if (this.peek() === ",") throw new ExpressionError("write decimals with a point, and thousands with no comma.");
    if (this.peek() !== "") throw this.unexpected();
    return syntax;
  }

  private peek(): string {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    return this.text.charAt(this.at);
  }

  private take(symbol: string): boolean {
    const found = this.peek() !== "" && this.text.startsWith(symbol, this.at);
    if (found) this.at += symbol.length;
    return found;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    this.peek();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private unexpected(): ExpressionError {
    if (this.peek() === "") return new ExpressionError("the expression ends too soon.");
    return new ExpressionError(`${quote(this.text.slice(this.at))} cannot follow here.`);
  }

  private chain(operators: Operator[], operand: () => Syntax): Syntax {
    let left = operand();
    for (;;) {
      const operator = operators.find((symbol) => this.take(symbol));
      if (!operator) return left;
      const right = operand();
      left = { kind: "binary", operator, left, right, from: left.from, to: right.to };
    }
  }

  private sum(): Syntax {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private signed(): Syntax {
    if (++this.depth > LIMITS.expressionDepth) {
      throw new ExpressionError(`it is nested deeper than the limit of ${LIMITS.expressionDepth}.`);
    }
    this.peek();
    const from = this.at;
    let syntax: Syntax;
    if (this.take("-")) {
      const operand = this.signed();
      syntax = { kind: "negate", operand, from, to: operand.to };
    } else syntax = this.take("+") ? this.signed() : this.power();
    this.depth--;
    return syntax;
  }

  private power(): Syntax {
    const left = this.atom();
    if (!this.take("^") && !this.take("**")) return left;
    const right = this.signed();
    return { kind: "binary", operator: "^", left, right, from: left.from, to: right.to };
  }

  private atom(): Syntax {
    this.peek();
    const from = this.at;
    const digits = this.match(NUMBER);
    if (digits) {
      const value = Number(digits[0]);
      const units = this.units();
      const place = { from, to: this.at };
      return units.length > 0 ? { kind: "measure", value, units, ...place } : { kind: "number", value, ...place };
    }
    const name = this.match(NAME)?.[0];
    const to = this.at;
    if (!this.take("(")) {
      if (name === undefined) throw this.unexpected();
      return { kind: "name", name, from, to };
    }
    const operands = [this.sum()];
    while (name !== undefined && this.take(",")) operands.push(this.sum());
    if (!this.take(")")) throw this.peek() === "" ? new ExpressionError("a bracket is not closed.") : this.unexpected();
    const place = { from, to: this.at };
    return name === undefined
      ? { kind: "group", operand: operands[0], ...place }
      : { kind: "call", name, operands, ...place };
  }

  private units(): { name: string; power: number }[] {
    const units: { name: string; power: number }[] = [];
    for (;;) {
      const before = this.at;
      const first = units.length === 0;
      const sign = (first && this.take("1/")) || this.take("/") ? -1 : !first && this.take("*") ? 1 : 0;
      const found = sign !== 0 || first ? this.match(UNIT) : null;
      const written = this.text.slice(before, this.at);
      // Nothing is measured in Hz times tonnes.
      const variable =
        sign !== 0 && (first || /\s|^\*t$/.test(written)) && this.isVariable(found?.[0].split("^")[0] ?? "");
      const continues = /[\d_(]/.test(this.text.charAt(this.at));
      if (found && UNITS.has(found[1]) && !variable && !continues) {
        // Straight after a number, only "per degree" and "per second" are units: 20/m is a misspelt parameter.
        if (!first || sign === 0 || /^(K|°[CF]|deg[CF]|s)$/.test(found[1])) {
          units.push({
            name: found[1],
            power: (sign || 1) * Number(found[2] ?? SUPERSCRIPTS[found[3]] ?? found[3] ?? 1),
          });
          continue;
        }
      } else if (found && sign === 0) {
        if (this.isVariable(found[0]) || continues) throw new ExpressionError(`write * before ${quote(found[0])}.`);
        throw new ExpressionError(`${quote(found[0])} is not a unit.${suggest(found[0], UNITS.keys())}`);
      }
      this.at = before;
      return units;
    }
  }
}

export function parseExpression(text: string, isVariable: (name: string) => boolean): Syntax {
  if (text.length > LIMITS.expressionLength) {
    throw new ExpressionError(`it is longer than the limit of ${LIMITS.expressionLength} characters.`);
  }
  if (text.trim() === "") throw new ExpressionError("it is empty.");
  return new Parser(
    text.replace(/[−×·]/g, (sign) => SPELLINGS[sign]),
    isVariable,
  ).whole();
}

export function operandsOf(syntax: Syntax): Syntax[] {
  if (syntax.kind === "binary") return [syntax.left, syntax.right];
  return syntax.kind === "call" ? syntax.operands : "operand" in syntax ? [syntax.operand] : [];
}
