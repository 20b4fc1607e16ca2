import { writeLink } from "../../formats/link.ts";
import { useChrome } from "../state/chrome.ts";
import { currentModel } from "../state/document.ts";
import { viewSettings } from "../state/view.ts";
import { useBinding } from "./autosave.ts";

/** A lesson is shared by its step, until its model has been changed. */
export function currentLink(): string {
  const { lesson } = useChrome.getState();
  const isUnchanged = currentModel() === useBinding.getState().saved && useBinding.getState().id === undefined;
  return location.href.split("#")[0] + (lesson && isUnchanged ? lesson : writeLink(currentModel(), viewSettings()));
}
