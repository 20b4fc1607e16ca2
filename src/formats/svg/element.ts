import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { ModelError } from "../../model/finding.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/numbers.ts";
import { excerpt, faultAt, tooLarge } from "../outline/sheet.ts";
import { decodeText } from "../text.ts";

export interface SvgElement {
  /** An element of another vocabulary keeps its prefix. */
  name: string;
  line: number;
  attributes: Record<string, string | undefined>;
  children: SvgElement[];
  /** The contents of a style sheet. */
  text: string;
}

export const faultIn = ({ name, line }: SvgElement, cause: string): ModelError =>
  faultAt(line, `the <${name}> ${cause}`);

/** Illustrator declares its namespaces and styles as entities. They are replaced once, so none can multiply. */
function entitiesOf(text: string): (reference: string) => string | undefined {
  const declared = text.slice(0, 100_000).matchAll(/<!ENTITY\s+([\w.-]+)\s+(?:"([^"<]{0,500})"|'([^'<]{0,500})')\s*>/g);
  const entities = new Map([...declared].map(([, name, double, single]) => [`&${name};`, double ?? single]));
  let count = 0;
  return (reference) => (++count > 200_000 ? undefined : (entities.get(reference) ?? " "));
}

function treeOf(text: string): SvgElement {
  const { root } = parseXml(text, { includeOffsets: true, resolveUndefinedEntity: entitiesOf(text) });
  if (!root) throw new ModelError("The file is empty.");
  const prefix = root.name.slice(0, root.name.indexOf(":") + 1);
  // Elements come in the order of the text, so each newline is counted once.
  let [line, newline] = [1, text.indexOf("\n")];
  const converted = (element: XmlElement): SvgElement => {
    for (; newline >= 0 && newline < element.start; newline = text.indexOf("\n", newline + 1)) line++;
    const name = element.name.startsWith(prefix) ? element.name.slice(prefix.length) : element.name;
    const own = { name, line, attributes: element.attributes, text: name === "style" ? element.text : "" };
    return { ...own, children: element.children.filter((child) => child instanceof XmlElement).map(converted) };
  };
  return converted(root);
}

export function rootOf(bytes: Uint8Array): SvgElement {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new ModelError("This file is compressed. Save it as plain SVG, and open that.");
  // XML allows nothing before its declaration, but a pasted file often has a blank line there.
  const text = decodeText(bytes)
    .text.replace(/\r\n?/g, "\n")
    .replace(/^(\s*)<\?xml\s[^>\n]*\?>/, "$1");
  if (text.trim() === "") throw new ModelError("The file is empty.");
  if (text.split("<", 3 * LIMITS.outlinePieces).length === 3 * LIMITS.outlinePieces)
    throw tooLarge(`The file has more than ${formatCount(LIMITS.outlinePieces)} elements.`);
  try {
    const root = treeOf(text);
    if (root.name !== "svg")
      throw faultAt(root.line, `this is not an SVG file: its outer element is ${excerpt(root.name)}.`);
    return root;
  } catch (error) {
    if (error instanceof XmlError) {
      const cause = error.message.split(" (line ")[0].slice(0, 120);
      const isCut = text.trimStart().startsWith("<") && !/<\/(\w+:)?svg\s*>/.test(text);
      throw faultAt(
        error.line,
        `this is not well-formed XML. ${cause}.${isCut ? " The file may have been cut short." : ""}`,
      );
    }
    // The parser recurses. Firefox has its own name for a full stack.
    if (error instanceof RangeError || (error instanceof Error && error.name === "InternalError"))
      throw new ModelError("The file's elements are nested too deeply.");
    throw error;
  }
}

export function descendantsOf(root: SvgElement): SvgElement[] {
  const all: SvgElement[] = [];
  for (let stack = [root], element = stack.pop(); element; element = stack.pop()) {
    all.push(element);
    for (const child of element.children.toReversed()) stack.push(child);
  }
  return all;
}
