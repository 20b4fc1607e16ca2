import { boxAround, diagonal } from "../../model/geometry/box.ts";
import { scale, toRadians, zOf } from "../../model/geometry/vector.ts";
import type { UnitSystem } from "../../model/units.ts";
import type { Imported } from "../imported.ts";
import { healed } from "../outline/heal.ts";
import { excerpt, MAX_NESTING, type Noun, piecesIn, Sheet } from "../outline/sheet.ts";
import { composed, controlsOf, type Frame, placed, type Stroke, shift, stretch, turn } from "../outline/stroke.ts";
import { type DxfDocument, documentOf, nameOf } from "./document.ts";
import { objectFrame, strokesOf } from "./entities.ts";
import type { DxfRecord } from "./records.ts";
import { isLooselyDefined } from "./spline.ts";

/** By $INSUNITS: the unit, the system that it is read into, and its size there. */
const UNITS: Record<number, [name: string, system: UnitSystem, size: number]> = {
  1: ["inches", "in-lbf", 1],
  2: ["feet", "in-lbf", 12],
  3: ["miles", "in-lbf", 63360],
  4: ["millimetres", "mm-N", 1],
  5: ["centimetres", "mm-N", 10],
  6: ["metres", "m-N", 1],
  7: ["kilometres", "m-N", 1000],
  8: ["microinches", "in-lbf", 1e-6],
  9: ["mils", "in-lbf", 1e-3],
  10: ["yards", "in-lbf", 36],
  11: ["ångströms", "mm-N", 1e-7],
  12: ["nanometres", "mm-N", 1e-6],
  13: ["micrometres", "mm-N", 1e-3],
  14: ["decimetres", "mm-N", 100],
  15: ["decametres", "m-N", 10],
  16: ["hectometres", "m-N", 100],
  21: ["US survey feet", "in-lbf", 12 / 0.999998],
};

const NOUNS: [RegExp, Noun][] = [
  [/^(M?TEXT|ATTRIB|ATTDEF)$/, "text"],
  [/DIMENSION$|LEADER$|^TOLERANCE$/, "dimension"],
  [/^(HATCH|MPOLYGON)$/, ["hatch", "hatches"]],
  [/^(IMAGE|WIPEOUT|OLE2?FRAME)$|UNDERLAY$/, "image"],
  [/^POINT$/, "point"],
  [/^(XLINE|RAY)$/, "construction line"],
  [/^(POLYLINE|MESH)$/, ["mesh", "meshes"]],
];

function nounOf({ type }: DxfRecord): Noun {
  const name = /^\w{1,30}$/.test(type) ? type : "unknown";
  return NOUNS.find(([pattern]) => pattern.test(type))?.[1] ?? [`${name} entity`, `${name} entities`];
}

/** What an entity takes from the inserts that it is drawn through. */
interface Context {
  frame: Frame;
  layer: string;
  lineType: string;
  blocks: DxfRecord[];
}

/** What an entity says of itself. A block's entities are drawn many times, and read once. */
interface Facts {
  layer: string;
  lineType: string;
  isHidden: boolean;
  strokes?: Stroke[];
}

class Plotter {
  readonly sheet = new Sheet();
  private readonly file: DxfDocument;
  private readonly facts = new Map<DxfRecord, Facts>();
  private height?: number;

  constructor(file: DxfDocument) {
    this.file = file;
  }

  private isDashed(lineType: string): boolean {
    const pattern = this.file.lineTypes.get(lineType);
    return pattern
      ? pattern.numbers(49).some((length) => length < 0)
      : /^(CENTER|HIDDEN|DASH|PHANTOM|DOT)/.test(lineType);
  }

  plot(entity: DxfRecord, context: Context): void {
    const { sheet } = this;
    const facts = this.facts.get(entity) ?? {
      layer: nameOf(entity, 8) || "0",
      lineType: nameOf(entity, 6) || "BYLAYER",
      isHidden: entity.number(60, 0) === 1,
    };
    this.facts.set(entity, facts);
    if (context.blocks.length > 0) sheet.spend(1, entity.line);
    const layer = facts.layer === "0" ? context.layer : facts.layer;
    const entry = this.file.layers.get(layer);
    const inherited = facts.lineType === "BYBLOCK" ? context.lineType : entry ? nameOf(entry, 6) : "";
    const lineType = facts.lineType === "BYBLOCK" || facts.lineType === "BYLAYER" ? inherited : facts.lineType;
    const isInsert = entity.type === "INSERT";
    // Switching a layer off leaves what its inserts draw on other layers; freezing it does not.
    if (entry && (entry.number(70, 0) & 1 || (entry.number(62, 7) < 0 && !isInsert)))
      sheet.omit(["entity on a frozen or switched-off layer", "entities on frozen or switched-off layers"]);
    else if (facts.isHidden) sheet.omit(["invisible entity", "invisible entities"]);
    else if (isInsert) this.insert(entity, { ...context, layer, lineType });
    else {
      if (!facts.strokes && isLooselyDefined(entity))
        sheet.remarks.add(
          "Splines that have only fit points were drawn through them. Between the points, programs differ.",
        );
      facts.strokes ??= strokesOf(entity);
      if (facts.strokes) this.draw(entity, facts.strokes, context.frame, this.isDashed(lineType));
      else sheet.omit(nounOf(entity));
    }
  }

  private draw(entity: DxfRecord, own: Stroke[], frame: Frame, isDashed: boolean): void {
    this.sheet.spend(piecesIn(own), entity.line);
    const strokes = own.map((stroke) => placed(stroke, frame));
    const box = boxAround(strokes.flatMap(controlsOf));
    const [height, slack] = [zOf(box.min), 1e-4 * diagonal(box)];
    if (zOf(box.max) - height > slack) {
      this.sheet.omit(["curve that is not parallel to the xy plane", "curves that are not parallel to the xy plane"]);
      return;
    }
    this.height ??= height;
    if (Math.abs(height - this.height) > slack)
      this.sheet.remarks.add("The curves lie at different heights z, and were all brought into one plane.");
    this.sheet.draw(strokes, entity.line, isDashed);
  }

  private insert(entity: DxfRecord, context: Context): void {
    const name = excerpt(entity.text(2) ?? "");
    const block = this.file.blocks.get(nameOf(entity));
    if (!block) throw entity.fault(`is of the block ${name}, which the file does not define.`);
    if (context.blocks.includes(block)) throw entity.fault(`puts the block ${name} inside itself.`);
    if (context.blocks.length >= MAX_NESTING) throw entity.fault(`nests blocks more than ${MAX_NESTING} deep.`);
    if (block.number(70, 0) & 4) this.sheet.omit(["reference to another file", "references to other files"]);
    const outer = composed(
      context.frame,
      objectFrame(entity),
      shift(entity.point(10, [0, 0])),
      turn(toRadians(entity.number(50, 0))),
    );
    const inner = composed(
      stretch(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1)),
      shift(scale(block.point(10, [0, 0]), -1)),
    );
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(entity.number(code, 1))));
    const [dx, dy] = [entity.number(44, 0), entity.number(45, 0)];
    this.sheet.spend(columns * rows, entity.line);
    const blocks = [...context.blocks, block];
    for (let i = 0; i < columns * rows; i++) {
      const frame = composed(outer, shift([(i % columns) * dx, Math.floor(i / columns) * dy]), inner);
      for (const child of block.children) this.plot(child, { ...context, frame, blocks });
    }
  }
}

/** The outline in the model space of an ASCII DXF file, as a drawing. */
export function readDxf(bytes: Uint8Array): Imported {
  const file = documentOf(bytes);
  const plotter = new Plotter(file);
  const { sheet } = plotter;
  const [unit, system, size] = UNITS[file.units] ?? UNITS[4];
  if (!UNITS[file.units])
    sheet.remarks.add("The file names no unit of length that can be used, so millimetres are assumed.");
  else if (size !== 1) sheet.remarks.add(`Its lengths were converted from ${unit}.`);
  for (const entity of file.entities) {
    if (entity.number(67, 0) === 1) sheet.omit(["entity in paper space", "entities in paper space"]);
    else plotter.plot(entity, { frame: stretch(size, size, size), layer: "0", lineType: "", blocks: [] });
  }
  return healed(sheet, system);
}
