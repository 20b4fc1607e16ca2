import katex from "katex";
import MarkdownIt from "markdown-it";

/** $inline$ or $$display$$. A dollar sign with a blank on its inner side, or a digit after it, is money. */
const MATH = /\$\$([^$]+)\$\$|\$(?!\s)([^$\n]+)(?<!\s)\$(?!\d)/y;

// Notes come from strangers' links: raw HTML is off, and so are images, which would call another host.
const markdown = new MarkdownIt({ html: false }).disable("image");

markdown.inline.ruler.before("escape", "math", (state, silent) => {
  MATH.lastIndex = state.pos;
  const found = MATH.exec(state.src);
  if (!found || MATH.lastIndex > state.posMax) return false;
  if (!silent)
    Object.assign(state.push("math", "", 0), { content: found[1] ?? found[2], block: found[1] !== undefined });
  state.pos += found[0].length;
  return true;
});

markdown.renderer.rules.math = (tokens, i) =>
  katex.renderToString(tokens[i].content, {
    displayMode: tokens[i].block,
    throwOnError: false,
    strict: false,
    maxSize: 10,
  });

markdown.renderer.rules.link_open = (tokens, i, options, _, renderer) => {
  tokens[i].attrSet("target", "_blank");
  tokens[i].attrSet("rel", "noopener noreferrer");
  return renderer.renderToken(tokens, i, options);
};

export const renderMarkdown = (text: string): string => markdown.render(text);
