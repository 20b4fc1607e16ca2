import { ModelError } from "../../model/finding.ts";
import { faultAt } from "../outline/sheet.ts";
import { type DxfRecord, numberOf, recordsOf } from "./records.ts";

/** What a DXF file holds that bears on its outline. Names are in capitals, since their case does not count. */
export interface DxfDocument {
  /** The header's $INSUNITS. */
  units: number;
  layers: Map<string, DxfRecord>;
  lineTypes: Map<string, DxfRecord>;
  blocks: Map<string, DxfRecord>;
  entities: DxfRecord[];
}

export const nameOf = (record: DxfRecord, code = 2): string => (record.text(code) ?? "").toUpperCase();

export function documentOf(bytes: Uint8Array): DxfDocument {
  const file: DxfDocument = { units: 0, layers: new Map(), lineTypes: new Map(), blocks: new Map(), entities: [] };
  let [section, hasEntities, line] = ["", false, 0];
  let list: DxfRecord[] | undefined;
  for (const record of recordsOf(bytes)) {
    const { type, tags } = record;
    line = record.line;
    if (type === "SECTION") {
      section = nameOf(record);
      list = section === "ENTITIES" ? file.entities : undefined;
      hasEntities ||= section === "ENTITIES";
      const units = tags.find((_, i) => i > 0 && tags[i - 1].value.toUpperCase() === "$INSUNITS");
      if (units) file.units = numberOf(units);
    } else if (type === "ENDSEC" || type === "ENDBLK") [section, list] = [type === "ENDSEC" ? "" : section, undefined];
    else if (section === "") throw faultAt(line, "this lies outside every SECTION.");
    else if (section === "TABLES" && type === "LAYER") file.layers.set(nameOf(record), record);
    else if (section === "TABLES" && type === "LTYPE") file.lineTypes.set(nameOf(record), record);
    else if (section === "BLOCKS" && type === "BLOCK") {
      file.blocks.set(nameOf(record), record);
      list = record.children;
    } else if (list && type === "VERTEX") {
      const polyline = list.at(-1);
      if (polyline?.type !== "POLYLINE") throw record.fault("follows no POLYLINE.");
      polyline.children.push(record);
    } else if (type !== "SEQEND") list?.push(record);
  }
  if (line === 0) throw new ModelError("The file is empty.");
  if (!hasEntities) throw faultAt(line, "the file ends here, with no ENTITIES section. It may have been cut short.");
  return file;
}
