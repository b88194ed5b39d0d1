import { branch, leaf } from "../document.js";
import { BLOCK_ELEMENTS, endOfComment, naturalModel, readEndTag, readStartTag, type StartTag } from "../html-syntax.js";
import type { SpanRule, SpanState } from "./state.js";

function holdsMarkdown(state: SpanState, { name, markdown }: StartTag): boolean {
  if (markdown === "span" || markdown === "0") return markdown === "span";
  if (naturalModel(name) === "raw") return false;
  return markdown === "1" || (state.syntax !== "html" && state.env.options.parseSpanHtml);
}

/** An element runs to its end tag or to the end of the text. The tags of blocks, and stray end tags, are text. */
export const htmlSpan: SpanRule = (state) => {
  const { src, pos } = state;
  if (src[pos] !== "<") return false;
  const commentEnd = endOfComment(state.lookahead, pos);
  if (commentEnd) return state.add(leaf("verbatim", src.slice(pos, commentEnd)), commentEnd);
  const stray = readEndTag(src, pos);
  if (stray) return state.addText(stray.end);
  const tag = readStartTag(src, pos);
  if (!tag) return false;
  if (BLOCK_ELEMENTS.has(tag.name) || !(tag.selfClosing || state.canNest())) return state.addText(tag.end);

  const node = branch("span_element", tag.name);
  node.attrs = tag.attributes.map(([name, value]) => [name, value.replace(/\n+/g, " ")]);
  if (tag.selfClosing) return state.add(node, tag.end);
  node.model = holdsMarkdown(state, tag) ? "span" : "raw";
  const closes = (): boolean => src[state.pos] === "<" && readEndTag(src, state.pos)?.name === tag.name;
  const close = state.readChildren(node, tag.end, closes, node.model === "raw" ? "html" : "all");
  return state.add(node, close === undefined ? state.posMax : src.indexOf(">", close) + 1);
};
