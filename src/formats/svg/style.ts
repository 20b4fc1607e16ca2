import type { SvgElement } from "./element.ts";

const PROPERTIES = [
  "display",
  "visibility",
  "opacity",
  "fill",
  "stroke",
  "stroke-dasharray",
  "clip-path",
  "mask",
  "transform",
  "transform-origin",
  "transform-box",
] as const;

/** The properties that decide whether a shape is seen, and where. */
export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

function declarationsOf(text: string): Style {
  const style: Style = {};
  for (const declaration of text.split(";")) {
    const [name, value] = declaration.split(":").map((part) => part.trim().toLowerCase());
    const property = PROPERTIES.find((known) => known === name);
    if (property && value) style[property] = value.replace("!important", "").trim();
  }
  return style;
}

const withoutComments = (css: string): string => css.replace(/\/\*[\s\S]*?(\*\/|$)/g, "");

/** Rules for a tag, a class or an id, which is what drawing programs write. */
export class StyleSheet {
  /** Whether a rule that hides or moves things has a selector that is not understood. */
  isPartlyRead = false;
  private readonly rules = new Map<string, Map<keyof Style, { value: string; rank: number }>>();
  private readonly styles = new Map<SvgElement, Style>();

  constructor(css: string) {
    let [depth, order, selectors, before] = [0, 0, "", ""];
    for (const token of withoutComments(css).split(/([{}])/)) {
      if (token === "{" && depth++ === 0) selectors = before.slice(before.lastIndexOf(";") + 1);
      if (token === "}" && depth > 0 && --depth === 0) this.add(selectors, declarationsOf(before), order++);
      before = token;
    }
  }

  private add(selectors: string, style: Style, order: number): void {
    for (const selector of selectors.split(",").map((part) => part.trim())) {
      if (!/^(\*|[\w-]*[.#]?[\w-]+)$/.test(selector.slice(0, 200))) {
        this.isPartlyRead ||= Boolean(style.display ?? style.visibility ?? style.transform);
        continue;
      }
      const specificity =
        (selector.includes("#") ? 4 : selector.includes(".") ? 2 : 0) + (/^\w/.test(selector) ? 1 : 0);
      const rule = this.rules.get(selector) ?? new Map();
      for (const [property, value] of Object.entries(style))
        rule.set(property, { value, rank: specificity * 1e9 + order });
      this.rules.set(selector, rule);
    }
  }

  /** An element's own style: its attributes, then the rules, then its `style`. */
  of(element: SvgElement): Style {
    const known = this.styles.get(element);
    if (known) return known;
    const { name, attributes } = element;
    const style: Style = {};
    for (const property of PROPERTIES)
      if (attributes[property]) style[property] = attributes[property].trim().toLowerCase();
    const marks = ["", `#${attributes.id ?? ""}`, ...(attributes.class ?? "").split(/\s+/).map((word) => `.${word}`)];
    const matched = ["*", ...marks, ...marks.map((mark) => name + mark)].flatMap((key) => [
      ...(this.rules.get(key) ?? []),
    ]);
    for (const [property, { value }] of matched.sort((a, b) => a[1].rank - b[1].rank)) style[property] = value;
    Object.assign(style, declarationsOf(withoutComments(attributes.style ?? "")));
    for (const property of PROPERTIES) if (style[property] === "inherit") delete style[property];
    this.styles.set(element, style);
    return style;
  }
}
