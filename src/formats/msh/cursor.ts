import { ModelError } from "../../model/finding.ts";
import { quote } from "../../model/spelling.ts";
import { decodeText } from "../text.ts";

const [NEWLINE, RETURN, SPACE] = [10, 13, 32];

/** Reads a Gmsh file from its start to its end. Headings are always text; numbers are text or binary. */
export class Cursor {
  /** For messages. */
  section = "$MeshFormat";
  binary?: { littleEndian: boolean; sizeBytes: number };
  private at = 0;
  /** Where the last thing that was read starts. */
  private mark = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  fault(cause: string): ModelError {
    const { bytes, mark } = this;
    const endsLine = (byte: number, i: number): boolean =>
      byte === NEWLINE || (byte === RETURN && bytes[i + 1] !== NEWLINE);
    const line = bytes.subarray(0, mark).reduce((count, byte, i) => count + Number(endsLine(byte, i)), 1);
    return new ModelError(`${this.binary ? `Byte ${mark + 1}` : `Line ${line}`}, in ${this.section}: ${cause}`);
  }

  get isAtEnd(): boolean {
    while (this.at < this.bytes.length && this.bytes[this.at] <= SPACE) this.at++;
    return this.at >= this.bytes.length;
  }

  /** The rest of the line, after any blank ones. */
  line(): string {
    const { bytes } = this;
    if (this.isAtEnd) throw this.cutShort();
    this.mark = this.at;
    while (this.at < bytes.length && bytes[this.at] !== NEWLINE && bytes[this.at] !== RETURN) this.at++;
    const { text } = decodeText(bytes.subarray(this.mark, this.at++));
    return text.trim();
  }

  /** Passes over a section whose contents are of no use. */
  skipTo(heading: string): void {
    const wanted = new TextEncoder().encode(heading);
    for (
      this.at = this.bytes.indexOf(wanted[0], this.at);
      this.at >= 0;
      this.at = this.bytes.indexOf(wanted[0], this.at + 1)
    )
      if (wanted.every((byte, k) => this.bytes[this.at + k] === byte)) return;
    throw this.cutShort();
  }

  real(): number {
    const value = this.binary ? this.view.getFloat64(this.take(8), this.binary.littleEndian) : this.written();
    if (Number.isFinite(value)) return value;
    throw this.fault(`${value} is not a finite number.`);
  }

  integer(): number {
    const value = this.binary ? this.view.getInt32(this.take(4), this.binary.littleEndian) : this.written();
    if (Number.isSafeInteger(value)) return value;
    throw this.fault(`expected a whole number, but found ${value}.`);
  }

  /** A count or a tag of version 4, which in binary is as wide as the writer's pointers. */
  size(): number {
    const { binary, view } = this;
    return this.natural(
      binary?.sizeBytes === 8 ? Number(view.getBigUint64(this.take(8), binary.littleEndian)) : this.integer(),
    );
  }

  /** A count on a line of its own, which is text in any file. */
  countLine(): number {
    const text = this.line();
    if (/^\d+$/.test(text)) return Number(text);
    throw this.fault(`expected a count, but found ${quote(text.slice(0, 30))}.`);
  }

  natural(value: number): number {
    if (value >= 0 && value < 1e15) return value;
    throw this.fault(`${value} cannot be a count, or the number of a node or an element.`);
  }

  private take(count: number): number {
    if (this.at + count > this.bytes.length) throw this.cutShort();
    this.mark = this.at;
    this.at += count;
    return this.mark;
  }

  private written(): number {
    const { bytes } = this;
    if (this.isAtEnd) throw this.cutShort();
    this.mark = this.at;
    let text = "";
    while (this.at < bytes.length && bytes[this.at] > SPACE && text.length < 64)
      text += String.fromCharCode(bytes[this.at++]);
    const value = Number(text);
    if (!Number.isNaN(value)) return value;
    throw this.fault(
      text.startsWith("$")
        ? `${text} comes too soon: there are fewer entries than its counts say.`
        : `expected a number, but found ${quote(text)}.`,
    );
  }

  private cutShort(): ModelError {
    return this.fault("the file ends here, so it is cut short.");
  }
}
