import type { Context } from "@decant/core";
import MarkdownIt, { type Token } from "markdown-it";

/** About what a token takes. */
const TOKEN_SIZE = 200;

interface Meter {
  charge(): void;
}

const converter = new MarkdownIt({ html: true });

// The sanitizer's policy decides which links stay.
converter.validateLink = () => true;

// The rows of a table are filled up with cells, so a short text can make millions of tokens.
converter.block.State = class extends converter.block.State {
  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    (this.env as Meter).charge();
    return super.push(type, tag, nesting);
  }
};

converter.inline.State = class extends converter.inline.State {
  override push(type: string, tag: string, nesting: Token["nesting"]): Token {
    (this.env as Meter).charge();
    return super.push(type, tag, nesting);
  }
};

export function markdownToHtml(text: string, context: Context): string {
  let size = 0;
  const meter: Meter = {
    charge() {
      size += TOKEN_SIZE;
      context.reserve(size);
      context.work(2000);
    },
  };
  const tokens = converter.parse(text, meter);
  // A reference lets a short text repeat a long address.
  for (const { children } of tokens) {
    for (const { attrs } of children ?? []) for (const [, value] of attrs ?? []) size += value.length;
  }
  context.reserve(size);
  return converter.renderer.render(tokens, converter.options, meter);
}
