import { currentModel, titleOf } from "../state/document.ts";

/** Hands the user a file, named after a document. */
export function download(contents: Blob | string, ending: string, title: string = titleOf(currentModel())): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  anchor.download =
    title
      .replace(/[\p{Cc}\\/:*?"<>|]+/gu, " ")
      .slice(0, 100)
      .trim() + ending;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A model's text as it is, even one that this version cannot open. */
export const saveModelText = (text: string, title: string): void => download(text, ".json", title);
