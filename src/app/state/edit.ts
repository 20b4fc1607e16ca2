import { edited } from "../../model/edits/draft.ts";
import type { Model } from "../../model/schema.ts";
import { commit, currentModel } from "./document.ts";

/** Replaces the model by an edit of it, as one undo step. */
export const apply = (edit: (model: Model) => Model): void => commit(edit(currentModel()));

/** The same, for a change that is made in place on a draft. */
export const change = (mutate: (draft: Model) => void): void => commit(edited(currentModel(), mutate));
