import { useEffect } from "react";
import { appliesTo, usualField } from "../../model/fields.ts";
import { useDocument } from "./document.ts";
import { chooseField, useView } from "./view.ts";

/** Moves on from a field that the analysis does not have. It waits for a render, by when a link has set both. */
export function useApplicableField(): void {
  const [field, analysis] = [useView((view) => view.field), useDocument(({ model }) => model.analysis)];
  useEffect(() => {
    if (!appliesTo({ analysis }, field)) chooseField(usualField({ analysis }));
  }, [field, analysis]);
}
