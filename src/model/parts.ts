import type { Model, SectionEntry } from "./schema.ts";

/** What is meshed in cells, by name. A shell keeps its regions and does not use them, and any other physics its shells. */
export const partsOf = ({
  physics,
  regions,
  shells,
  elements,
}: Pick<Model, "physics" | "regions" | "shells" | "elements">): Record<string, SectionEntry> => ({
  ...(physics === "shell" ? shells : regions),
  ...elements,
});
