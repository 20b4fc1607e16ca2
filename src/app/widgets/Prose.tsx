import "katex/dist/katex.min.css";
import { type ReactElement, useMemo } from "react";
import { renderMarkdown } from "./markdown.ts";
import { scrollsByKeys } from "./scrolling.ts";

/** Markdown with math. It is loaded only when a model has notes. */
export default function Prose({ text }: { text: string }): ReactElement {
  const html = useMemo(() => renderMarkdown(text), [text]);
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the renderer escapes all of the user's own HTML.
  return <div ref={scrollsByKeys} className="prose" dir="auto" dangerouslySetInnerHTML={{ __html: html }} />;
}
