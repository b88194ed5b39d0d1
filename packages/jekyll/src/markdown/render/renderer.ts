import type MarkdownIt from "markdown-it";
import type { Document, Node } from "../document.js";
import { blockWriters } from "./blocks.js";
import { codeWriters } from "./code.js";
import { CONTENTS_PLACE, writeContents } from "./contents.js";
import { FOOTNOTES_PLACE, footnoteReference, writeFootnotes } from "./footnotes.js";
import { Page } from "./page.js";
import { spanWriters } from "./spans.js";

/** A markdown-it plugin that writes HTML as kramdown does, down to its indentation. */
export function kramdownOutput(md: MarkdownIt): void {
  const writers = { ...blockWriters, ...spanWriters, ...codeWriters, footnote: footnoteReference };
  for (const [type, write] of Object.entries(writers)) {
    md.renderer.rules[type] = (tokens, index, _options, page: Page) => write(tokens[index] as Node, page);
  }
}

/** Writes a whole text, with its footnotes and its table of contents. */
export function writeDocument(nodes: Node[], md: MarkdownIt, document: Document): string {
  const page = new Page(md, document);
  let html = page.write(nodes);
  const isPlaced = page.placesFootnotes;
  page.placesFootnotes = true;
  const footnotes = writeFootnotes(page);
  html = isPlaced ? html.replace(FOOTNOTES_PLACE, () => footnotes) : html + footnotes;
  const { contents } = page;
  return contents ? html.replace(CONTENTS_PLACE, () => writeContents(contents, page)) : html;
}
