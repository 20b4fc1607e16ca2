import * as z from "zod";
import { ModelError } from "./finding.ts";
import { labelOf } from "./labels.ts";
import { FORMAT_VERSION, type Model, modelSchema } from "./schema.ts";
import { quote, suggest } from "./spelling.ts";

const isRecord = (data: unknown): data is Record<PropertyKey, unknown> => typeof data === "object" && data !== null;
const child = (data: unknown, key: PropertyKey): unknown => (isRecord(data) ? data[key] : undefined);

/** The keys that the schema allows at a place in the data. */
function keysAt(schema: z.core.$ZodType, data: unknown, path: PropertyKey[]): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return keysAt(schema.unwrap(), data, path);
  if (schema instanceof z.ZodUnion) {
    const fits = (option: z.core.$ZodType): boolean =>
      option instanceof z.ZodObject && z.safeParse(option.shape.type ?? z.any(), child(data, "type")).success;
    return keysAt(schema.options.find(fits) ?? z.never(), data, path);
  }
  if (path.length === 0) return schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const [key, ...rest] = path;
  if (schema instanceof z.ZodObject) return keysAt(schema.shape[String(key)], child(data, key), rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, child(data, key), rest);
  return schema instanceof z.ZodArray ? keysAt(schema.element, child(data, key), rest) : [];
}

function shown(data: unknown): string {
  if (Array.isArray(data)) return `a list of ${data.length}`;
  return typeof data === "string" ? quote(data) : isRecord(data) ? "an object" : String(data);
}

const EXPECTED: Record<string, string> = {
  object: "an object in braces",
  record: "an object in braces",
  array: "a list in brackets",
  string: "text in quotes",
  boolean: "true or false",
};

function explain(issue: z.core.$ZodIssue, data: unknown): string {
  const { path } = issue;
  const found = path.reduce(child, data);
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    return `${labelOf(...path)} has an unknown key ${quote(key)}.${suggest(key, keysAt(modelSchema, data, path))}`;
  }
  if (issue.code === "invalid_key") return `${labelOf(...path)}: this is not a valid name or number.`;
  const options = issue.code === "invalid_value" ? issue.values : "options" in issue ? issue.options : undefined;
  const choices = Array.isArray(options) ? options.map(String) : undefined;
  if (path[0] === "version")
    return `"version" must be the number ${FORMAT_VERSION}, but is ${found === undefined ? "missing" : shown(found)}.`;
  if (found === undefined) {
    const key = quote(String(path.at(-1)));
    return `${labelOf(...path.slice(0, -1))} needs ${key}: ${choices ? choices.join(", ") : issue.message}.`;
  }
  if (choices)
    return `${labelOf(...path)}: ${shown(found)} is not one of the choices.${suggest(String(found), choices)}`;
  return `${labelOf(...path)}: expected ${issue.message}, but found ${shown(found)}.`;
}

function checkHeader(data: unknown): void {
  if (child(data, "format") !== "hourglass") {
    throw new ModelError('This is not a Hourglass model: it does not say "format": "hourglass".');
  }
  const version = child(data, "version");
  if (typeof version === "number" && version > FORMAT_VERSION) throw newerVersion("model", version);
}

export function newerVersion(what: "model" | "link", version: number): ModelError {
  return new ModelError(
    `This ${what} is of format version ${version}, and this Hourglass reads version ${FORMAT_VERSION}. ` +
      "Open it in a newer Hourglass.",
  );
}

/** Checks the shape of parsed JSON. Names, values and geometry are checked when the model is resolved. */
export function validateModel(data: unknown): Model {
  checkHeader(data);
  const result = modelSchema.safeParse(data, {
    error: (issue) => (issue.code === "invalid_type" ? EXPECTED[issue.expected] : undefined) ?? "a valid value",
  });
  if (result.success) return result.data;
  // A misspelt key also shows as a missing one: the misspelling is the cause.
  const { issues } = result.error;
  throw new ModelError(explain(issues.find((issue) => issue.code === "unrecognized_keys") ?? issues[0], data));
}
