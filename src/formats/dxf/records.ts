import { ModelError } from "../../model/finding.ts";
import type { Vec } from "../../model/geometry/vector.ts";
import { excerpt, faultAt } from "../outline/sheet.ts";
import { decodeText } from "../text.ts";

/** A group code and its value, with the line of the value. */
export interface Tag {
  code: number;
  value: string;
  line: number;
}

export function numberOf({ code, value, line }: Tag): number {
  const number = /^[+-]?[\d.]+(e[+-]?\d+)?$/i.test(value) ? Number(value) : Number.NaN;
  if (Number.isFinite(number)) return number;
  const hint = /^[+-]?\d+,\d+$/.test(value) ? " DXF takes a decimal point, not a comma." : "";
  throw faultAt(line, `group ${code} should be a number, but is ${excerpt(value)}.${hint}`);
}

/** An entity, a table entry or a section's head: the tags from one group 0 to the next. */
export class DxfRecord {
  readonly type: string;
  readonly line: number;
  readonly tags: Tag[] = [];
  /** A polyline's vertices, or a block's entities. */
  readonly children: DxfRecord[] = [];

  constructor(type: string, line: number) {
    this.type = type;
    this.line = line;
  }

  fault(cause: string): ModelError {
    return faultAt(this.line, `the ${this.type} ${cause}`);
  }

  text(code: number): string | undefined {
    return this.tags.find((tag) => tag.code === code)?.value;
  }

  /** Without a default, the group must be there. */
  number(code: number, otherwise?: number): number {
    const tag = this.tags.find((other) => other.code === code);
    if (tag) return numberOf(tag);
    if (otherwise === undefined) throw this.fault(`lacks group ${code}.`);
    return otherwise;
  }

  numbers(code: number): number[] {
    return this.tags.filter((tag) => tag.code === code).map(numberOf);
  }

  point(code: number, otherwise?: Vec): Vec {
    return [
      this.number(code, otherwise?.[0]),
      this.number(code + 10, otherwise?.[1]),
      this.number(code + 20, otherwise?.[2] ?? 0),
    ];
  }

  /** The parts of a list whose items each begin with this group. */
  items(code: number): DxfRecord[] {
    const items: DxfRecord[] = [];
    for (const tag of this.tags) {
      if (tag.code === code) items.push(new DxfRecord(`point of the ${this.type}`, tag.line));
      items.at(-1)?.tags.push(tag);
    }
    return items;
  }
}

function refuseOtherKinds(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 18));
  if (head === "AutoCAD Binary DXF")
    throw new ModelError("This is a binary DXF file. Save it as ASCII DXF, and open that.");
  if (/^AC10\d\d/.test(head)) throw new ModelError("This is a DWG file. Save it as ASCII DXF, and open that.");
}

/** The records of a file, up to its EOF. Only names depend on the code page, and they need only match each other. */
export function* recordsOf(bytes: Uint8Array): Generator<DxfRecord> {
  refuseOtherKinds(bytes);
  const { text } = decodeText(bytes);
  const newline = text.includes("\n") ? "\n" : "\r";
  let [position, line] = [0, 0];
  const next = (): string | undefined => {
    if (position >= text.length) return undefined;
    const [start, end] = [position, text.indexOf(newline, position)];
    position = end < 0 ? text.length : end + 1;
    line++;
    return text.slice(start, position).trim();
  };
  let record: DxfRecord | undefined;
  let isInApplicationGroup = false;
  for (let head = next(); head !== undefined; head = next()) {
    if (head === "") continue;
    if (!/^-?\d{1,4}$/.test(head)) {
      const cause = `expected a group code, which is a whole number, but found ${excerpt(head)}.`;
      throw faultAt(line, record ? cause : `${cause} This is not a DXF file.`);
    }
    const [code, value] = [Number(head), next()];
    if (value === undefined) break;
    if (code === 0) {
      if (record) yield record;
      [record, isInApplicationGroup] = [new DxfRecord(value.toUpperCase(), line), false];
      // A file from DOS ends with Ctrl-Z.
      if (record.type.replace("\x1a", "") === "EOF") return;
    } else if (code === 102) isInApplicationGroup = value.startsWith("{");
    else if (code < 999 && !isInApplicationGroup) record?.tags.push({ code, value, line });
  }
  if (!record) throw new ModelError("The file is empty.");
  if (record.type !== "ENDSEC")
    throw faultAt(line, "the file ends here, in the middle of a section. It has been cut short.");
  yield record;
}
