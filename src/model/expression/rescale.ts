import { shorten } from "../numbers.ts";
import type { Dimension } from "../units.ts";
import { FUNCTIONS } from "./compile.ts";
import { isAdditive, isLiteral, unitDimension } from "./infer.ts";
import { operandsOf, type Syntax } from "./syntax.ts";

/** How things change with the unit system. */
export interface Rescaling {
  /** The factor on the value of a name. */
  ofName(name: string): number;
  /** The factor on the value of anything written with units of this dimension. */
  ofDimension(dimension: Dimension): number;
  /** A subexpression's value in the old system, if it is constant. */
  constantValue(text: string): number | undefined;
  /** Write units out as bare numbers, for a system that has none. */
  dropUnits: boolean;
}

const isOne = (factor: number): boolean => Math.abs(factor - 1) < 1e-12;

/**
 * Rewrites an expression so that its value in the new system is `wanted` times its value in the old. It is right for
 * any factors. Where it can it changes only the bare numbers: "50 + r" becomes "0.05 + r", and "r/20" stays.
 */
export function rescale(text: string, root: Syntax, wanted: number, change: Rescaling): string {
  const source = ({ from, to }: Syntax): string => text.slice(from, to);

  /** The factor that a subexpression takes on by itself. */
  function natural(syntax: Syntax): number {
    if (isLiteral(syntax)) return 1;
    if (syntax.kind === "name") return change.ofName(syntax.name);
    if (syntax.kind === "measure") return change.ofDimension(unitDimension(syntax.units));
    if (isAdditive(syntax)) return common(syntax);
    if (syntax.kind !== "binary")
      return syntax.kind === "call" && syntax.name === "sqrt" ? Math.sqrt(common(syntax)) : 1;
    if (syntax.operator === "^") return natural(syntax.left) ** (change.constantValue(source(syntax.right)) ?? 0);
    return natural(syntax.left) * natural(syntax.right) ** (syntax.operator === "*" ? 1 : -1);
  }

  /** The factor for operands that must share one: that of the first that is more than a bare number. */
  function common(syntax: Syntax): number {
    const leader = operandsOf(syntax).find((operand) => !isLiteral(operand));
    return leader ? natural(leader) : 1;
  }

  /** Whether a factor can go into a bare number that is already there. */
  function absorbs(syntax: Syntax): boolean {
    if (isAdditive(syntax)) return operandsOf(syntax).every(absorbs);
    return (
      syntax.kind === "number" ||
      (syntax.kind === "binary" && syntax.operator !== "^" && operandsOf(syntax).some(absorbs))
    );
  }

  /** The same text, with each operand rewritten for its own factor. */
  function withOperands(syntax: Syntax, factors: (index: number) => number): string {
    let [result, at] = ["", syntax.from];
    for (const [index, operand] of operandsOf(syntax).entries()) {
      result += text.slice(at, operand.from) + rewrite(operand, factors(index));
      at = operand.to;
    }
    return result + text.slice(at, syntax.to);
  }

  function rewrite(syntax: Syntax, factor: number): string {
    const mended = (own: string): string => {
      const rest = factor / natural(syntax);
      return isOne(rest) ? own : syntax === root ? `${own}*${shorten(rest)}` : `(${own}*${shorten(rest)})`;
    };
    if (syntax.kind === "number") return isOne(factor) ? source(syntax) : String(shorten(syntax.value * factor));
    if (syntax.kind === "measure" && change.dropUnits && unitDimension(syntax.units).slice(0, 4).some(Boolean)) {
      return String(shorten((change.constantValue(source(syntax)) ?? Number.NaN) * factor));
    }
    if (isAdditive(syntax)) return withOperands(syntax, () => factor);
    if (syntax.kind === "call") {
      const rule = FUNCTIONS.get(syntax.name)?.rule;
      return mended(withOperands(syntax, () => (rule === "plain" || rule === "inverse" ? 1 : common(syntax))));
    }
    if (syntax.kind !== "binary") return mended(source(syntax));
    const [left, right] = [natural(syntax.left), natural(syntax.right)];
    if (syntax.operator === "^") {
      const fixed = change.constantValue(source(syntax.right)) !== undefined;
      return mended(withOperands(syntax, (index) => (index === 0 && fixed ? left : 1)));
    }
    const sign = syntax.operator === "*" ? 1 : -1;
    if (absorbs(syntax.left)) return withOperands(syntax, (index) => (index === 0 ? factor / right ** sign : right));
    if (absorbs(syntax.right)) return withOperands(syntax, (index) => (index === 0 ? left : (factor / left) ** sign));
    return mended(withOperands(syntax, (index) => (index === 0 ? left : right)));
  }

  return rewrite(root, wanted);
}
