import { operandsOf, type Syntax } from "./syntax.ts";

type Test = (name: string) => boolean;

const mentions = (syntax: Syntax, test: Test): boolean =>
  syntax.kind === "name" ? test(syntax.name) : operandsOf(syntax).some((operand) => mentions(operand, test));

/** A product as the texts of two factors: what depends on the time, and the rest. None if time and place are mixed. */
export function separate(text: string, root: Syntax, isTime: Test, isPlace: Test): string[] | undefined {
  const parts = ["1", "1"];
  const sort = (syntax: Syntax, divides: boolean): boolean => {
    const isTimed = mentions(syntax, isTime);
    if (isTimed && (syntax.kind === "group" || syntax.kind === "negate")) {
      if (syntax.kind === "negate") parts[1] += "*(-1)";
      return sort(syntax.operand, divides);
    }
    if (isTimed && syntax.kind === "binary" && "*/".includes(syntax.operator))
      return sort(syntax.left, divides) && sort(syntax.right, divides !== (syntax.operator === "/"));
    parts[isTimed ? 0 : 1] += `${divides ? "/" : "*"}(${text.slice(syntax.from, syntax.to)})`;
    return !(isTimed && mentions(syntax, isPlace));
  };
  return sort(root, false) ? parts : undefined;
}
