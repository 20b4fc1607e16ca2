import { printParseErrorCode, visit } from "jsonc-parser";
import { ModelError } from "../model/finding.ts";
import { type Model, modelSchema } from "../model/schema.ts";
import { quote } from "../model/spelling.ts";
import { validateModel } from "../model/validate.ts";
import { checkFileSize } from "./text.ts";

const DEEPEST = 32;

const CAUSES: Record<string, string> = {
  InvalidSymbol: "this is not JSON. Names, text and expressions go in straight double quotes",
  InvalidNumberFormat: "this number is not valid",
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is expected",
  CommaExpected: "a comma is expected",
  CloseBraceExpected: "a closing } is expected",
  CloseBracketExpected: "a closing ] is expected",
  EndOfFileExpected: "there is more text after the model's last brace",
  UnexpectedEndOfString: "a closing quote is missing",
};

/** JSON as people write it, comments and trailing commas included. A repeated key is refused: one would be lost. */
function parseJson(text: string): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = "";
  const at = (line: number, column: number, cause: string): ModelError =>
    new ModelError(`Line ${line + 1}, column ${column + 1}: ${cause}.`);
  const put = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (value: unknown[] | Record<string, unknown>, line: number, column: number): void => {
    if (open.length > DEEPEST) throw at(line, column, `brackets are nested deeper than the limit of ${DEEPEST}`);
    put(value);
    open.push(value);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: put,
      onObjectProperty(name, _offset, _length, line, column) {
        if (name === "__proto__") throw at(line, column, '"__proto__" cannot be used as a name');
        if (Object.hasOwn(open[open.length - 1], name)) throw at(line, column, `the key ${quote(name)} is given twice`);
        key = name;
      },
      onError(code, offset, length, line, column) {
        const cut = text.slice(offset + length).trim() === "" && open.length > 1;
        const cause = CAUSES[printParseErrorCode(code)] ?? "this is not valid JSON";
        throw at(line, column, cut ? "the text ends before the model does. It may have been cut short" : cause);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}

export function readModel(text: string): Model {
  checkFileSize(text.length);
  // A DOS editor may end the file with Ctrl-Z.
  const clean = text
    .replace(/^\uFEFF+/, "")
    .replaceAll("\x1a", "")
    .trimEnd();
  if (clean === "") throw new ModelError("The file is empty.");
  return validateModel(parseJson(clean));
}

/** A model as it is written down: keys in the schema's order, and no empty collections. */
export function modelData(model: Model): Record<string, unknown> {
  const isEmpty = (value: unknown): boolean =>
    value === undefined || (typeof value === "object" && value !== null && Object.keys(value).length === 0);
  const keys = Object.keys(modelSchema.shape) as (keyof Model)[];
  return Object.fromEntries(keys.map((key) => [key, model[key]]).filter(([, value]) => !isEmpty(value)));
}

const WIDTH = 120;

/** On one line where it fits; otherwise one entry a line. */
function layOut(data: unknown, indent: string, used: number): string {
  if (typeof data !== "object" || data === null) return JSON.stringify(data);
  const list = Array.isArray(data);
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  const inner = `${indent}  `;
  const parts = entries.map(([key, value]) => {
    const prefix = list ? "" : `${JSON.stringify(key)}: `;
    return prefix + layOut(value, inner, inner.length + prefix.length);
  });
  const [open, close] = list ? "[]" : "{}";
  const line = open + parts.join(", ") + close;
  if (indent !== "" && used + line.length < WIDTH && !line.includes("\n")) return line;
  return `${open}\n${parts.map((part) => inner + part).join(",\n")}\n${indent}${close}`;
}

export const writeModel = (model: Model): string => `${layOut(modelData(model), "", 0)}\n`;
