import { boxAround } from "../../model/geometry/box.ts";
import { cross, type Vec } from "../../model/geometry/vector.ts";
import type { Imported } from "../imported.ts";
import { healed } from "../outline/heal.ts";
import { excerpt, MAX_NESTING, type Noun, piecesIn, Sheet } from "../outline/sheet.ts";
import { composed, controlsOf, type Frame, placed, type Stroke, shift, stretch } from "../outline/stroke.ts";
import { descendantsOf, faultIn, rootOf, type SvgElement } from "./element.ts";
import { lengthOf, transformOf, unitOf, viewBoxOf, viewOf } from "./frames.ts";
import { SHAPES, shapeStrokes } from "./shapes.ts";
import { type Style, StyleSheet } from "./style.ts";

const GROUPS = new Set(["g", "a", "switch", "svg", "use"]);
const NOUNS = new Map<string, Noun>([
  ["text", "text"],
  ["flowRoot", "text"],
  ["image", "image"],
  ["foreignObject", "embedded object"],
]);

/** What an element takes from those that it is drawn through. */
interface Context {
  frame: Frame;
  viewport: Vec;
  style: Style;
  ancestors: SvgElement[];
}

interface Figure {
  strokes: Stroke[];
  line: number;
  isDashed: boolean;
  /** It is a rectangle that covers the page. */
  isBackdrop: boolean;
  isWhite: boolean;
  isOutlined: boolean;
}

const isSet = (value: string | undefined): boolean =>
  value !== undefined && value !== "none" && value !== "transparent";
const isWhite = (fill = ""): boolean =>
  /^(white|#fff|#ffffff|rgb\((255,255,255|100%,100%,100%)\))$/.test(fill.replace(/\s/g, ""));

class Painter {
  readonly sheet = new Sheet();
  readonly figures: Figure[] = [];
  private readonly styles: StyleSheet;
  private readonly byId = new Map<string | undefined, SvgElement>();
  private readonly seen = new Set<SvgElement>();
  /** In the model's units, if the file has a size. */
  private readonly page?: Vec;

  constructor(root: SvgElement, page?: Vec) {
    const all = descendantsOf(root);
    for (const element of all.toReversed()) this.byId.set(element.attributes.id, element);
    this.styles = new StyleSheet(all.map(({ text }) => text).join(""));
    if (this.styles.isPartlyRead)
      this.sheet.remarks.add(
        "Some style rules that hide or move shapes were not understood. Compare the drawing with the original.",
      );
    this.page = page;
  }

  /** `use` is the element that refers to this one, and may give it a size. */
  paint(element: SvgElement, outer: Context, use?: SvgElement): void {
    const { name, line, attributes } = element;
    const { sheet } = this;
    // Each further copy reads the attributes again.
    const text = this.seen.has(element) ? Object.values(attributes).join("").length : 0;
    this.seen.add(element);
    sheet.spend(1 + Math.floor(text / 200), line);
    const noun = NOUNS.get(name);
    if (noun) sheet.omit(noun);
    if (!SHAPES.has(name) && !GROUPS.has(name) && !(name === "symbol" && use)) return;
    if (outer.ancestors.includes(element)) throw faultIn(use ?? element, "refers to an element that it is part of.");
    if (outer.ancestors.length > MAX_NESTING) throw faultIn(element, `is nested more than ${MAX_NESTING} deep.`);
    const own = this.styles.of(element);
    const frame = composed(outer.frame, transformOf(element, own, outer.viewport));
    if (own.display === "none" || Number.parseFloat(own.opacity ?? "1") === 0 || cross(frame.x, frame.y) === 0) {
      sheet.omit("hidden element");
      return;
    }
    if (isSet(own["clip-path"]) || isSet(own.mask))
      sheet.omit([
        "clip path or mask (what it cuts is drawn whole)",
        "clip paths or masks (what they cut is drawn whole)",
      ]);
    const context = { ...outer, frame, style: { ...outer.style, ...own }, ancestors: [...outer.ancestors, element] };
    if (SHAPES.has(name)) this.shape(element, context);
    else if (name === "use") this.use(element, context);
    else this.group(element, context, use);
  }

  private group(element: SvgElement, outer: Context, use?: SvgElement): void {
    let context = outer;
    if ((element.name === "svg" || element.name === "symbol") && outer.ancestors.length > 1) {
      const [width, height] = ["width", "height"].map((attribute, k) => {
        const whole = outer.viewport[k];
        return (use && lengthOf(use, attribute, whole)) ?? lengthOf(element, attribute, whole) ?? whole;
      });
      const { frame, viewport } = viewOf(element, [width, height]);
      context = { ...outer, viewport, frame: composed(outer.frame, offsetOf(element, outer.viewport), frame) };
    }
    const isPlain = ({ name, attributes }: SvgElement): boolean =>
      (SHAPES.has(name) || GROUPS.has(name) || name === "text") && attributes.requiredExtensions === undefined;
    for (const child of element.name === "switch" ? element.children.filter(isPlain).slice(0, 1) : element.children)
      this.paint(child, context);
  }

  private use(element: SvgElement, context: Context): void {
    const link =
      Object.entries(element.attributes)
        .find(([key]) => /(^|:)href$/.test(key))?.[1]
        ?.trim() ?? "";
    if (!link.startsWith("#")) {
      this.sheet.omit(["reference to another file", "references to other files"]);
      return;
    }
    const target = this.byId.get(link.slice(1));
    if (!target) throw faultIn(element, `refers to ${excerpt(link)}, which the file does not define.`);
    // Cairo and matplotlib draw text as copies of its letters' outlines.
    if (/^#(glyph-?\d+-\d+|DejaVu[\w-]+)$/.test(link)) this.sheet.omit("letter");
    else
      this.paint(target, { ...context, frame: composed(context.frame, offsetOf(element, context.viewport)) }, element);
  }

  private shape(element: SvgElement, { frame, viewport, style }: Context): void {
    if (style.visibility === "hidden" || style.visibility === "collapse") {
      this.sheet.omit("hidden element");
      return;
    }
    const [hasStroke, hasFill] = [isSet(style.stroke), isSet(style.fill ?? "black")];
    if (!hasStroke && !hasFill) {
      this.sheet.omit(["shape with no fill or stroke", "shapes with no fill or stroke"]);
      return;
    }
    const own = shapeStrokes(element, viewport, hasFill && !hasStroke);
    this.sheet.spend(piecesIn(own), element.line);
    const strokes = own.map((stroke) => placed(stroke, frame));
    this.figures.push({
      strokes,
      line: element.line,
      isDashed: hasStroke && !isSet(style.fill) && /[1-9]/.test(style["stroke-dasharray"] ?? ""),
      isBackdrop: this.coversPage(strokes),
      isWhite: isWhite(style.fill),
      isOutlined: hasStroke && !isWhite(style.stroke),
    });
  }

  private coversPage(strokes: Stroke[]): boolean {
    const { page } = this;
    if (!page || strokes.length !== 4 || strokes.some(({ kind }) => kind !== "line")) return false;
    const isBeyond = (at: Vec): boolean => [0, 1].every((k) => Math.abs(at[k] / page[k] - 0.5) >= 0.499);
    const corners = strokes.flatMap(controlsOf);
    const { min, max } = boxAround(corners);
    return corners.every(isBeyond) && [0, 1].every((k) => min[k] < page[k] / 2 && max[k] > page[k] / 2);
  }
}

const offsetOf = (element: SvgElement, [width, height]: Vec): Frame =>
  shift([lengthOf(element, "x", width) ?? 0, lengthOf(element, "y", height) ?? 0]);

/** In pixels. A side that is not given follows from the viewBox. */
function pageOf(root: SvgElement): Vec | undefined {
  const [width, height] = ["width", "height"].map((side) =>
    unitOf(root.attributes[side]) === "%" ? undefined : lengthOf(root, side, 0),
  );
  const box = viewBoxOf(root)?.size;
  if (width && height) return [width, height];
  if (box && width) return [width, (width * box[1]) / box[0]];
  return box && height ? [(height * box[0]) / box[1], height] : box;
}

/**
 * A rectangle that fills the page is a background, unless it is the part itself on a page that was cropped to it. Then
 * it has an outline; or it is not white and all that lies on it is, being its holes.
 */
function withoutBackground(figures: Figure[], sheet: Sheet): Figure[] {
  const others = figures.filter(({ isBackdrop }) => !isBackdrop);
  const isPart = (figure: Figure): boolean =>
    figure.isOutlined || (!figure.isWhite && others.every((other) => other.isWhite));
  const kept = figures.filter((figure) => !figure.isBackdrop || isPart(figure));
  if (kept.length === 0) return figures;
  for (let i = kept.length; i < figures.length; i++) sheet.omit("page-sized background");
  return kept;
}

/** The shapes of an SVG file as a drawing, with y upwards from the foot of the page. */
export function readSvg(bytes: Uint8Array): Imported {
  const root = rootOf(bytes);
  const units = [unitOf(root.attributes.width), unitOf(root.attributes.height)];
  const system = units.includes("in") ? "in-lbf" : "mm-N";
  const pixel = system === "in-lbf" ? 1 / 96 : 25.4 / 96;
  const page = pageOf(root);
  const painter = new Painter(root, page && [page[0] * pixel, page[1] * pixel]);
  const { sheet } = painter;
  if (!units.some((unit) => /^(mm|cm|in|pt|pc|q)$/.test(unit ?? "")))
    sheet.remarks.add("The file gives no physical size, so 96 pixels are taken as an inch (25.4 mm).");
  const view = viewOf(root, page ?? [300, 150]);
  const frame = composed(stretch(pixel, -pixel), shift([0, -(page?.[1] ?? 0)]), view.frame);
  painter.paint(root, { frame, viewport: view.viewport, style: {}, ancestors: [] });
  for (const { strokes, line, isDashed } of withoutBackground(painter.figures, sheet))
    sheet.draw(strokes, line, isDashed);
  return healed(sheet, system);
}
