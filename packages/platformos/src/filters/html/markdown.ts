import type { Context } from "@decant/core";
import MarkdownIt from "markdown-it";

const converter = new MarkdownIt({ html: true });
// The sanitizer's policy decides which links stay.
converter.validateLink = () => true;

export function markdownToHtml(text: string, context: Context): string {
  // About what the tokens of dense Markdown take.
  context.reserve(16 * text.length);
  const tokens = converter.parse(text, {});
  // A reference lets a short text repeat a long address without end.
  let size = 0;
  for (const { children } of tokens) {
    for (const { attrs } of children ?? []) for (const [, value] of attrs ?? []) size += value.length;
  }
  context.reserve(size);
  context.work(200 * text.length);
  return converter.renderer.render(tokens, converter.options, {});
}
