import { branch, leaf, type Node } from "../document.js";
import { escapeText } from "./markup.js";
import type { Page, Writer } from "./page.js";

/** Holds the place that `{:footnotes}` gives the footnotes. */
export const FOOTNOTES_PLACE = "\0footnotes\0";

function repeatSuffix(use: number): string {
  return use > 0 ? `:${use}` : "";
}

export const footnoteReference: Writer = ({ content: name }, page) => {
  const { footnotes, options } = page;
  const note = footnotes.get(name) ?? { number: options.firstFootnote + footnotes.size, uses: 0 };
  footnotes.set(name, note);
  const id = options.footnotePrefix + name;
  const link = `<a href="#fn:${id}" class="footnote" rel="footnote">${note.number}</a>`;
  return `<sup id="fnref:${id}${repeatSuffix(note.uses++)}" role="doc-noteref">${link}</sup>`;
};

/** The paragraph or heading at the very end of some blocks, however deep. */
function lastText(blocks: readonly Node[] | null): Node | undefined {
  const last = blocks?.at(-1);
  return !last || last.type === "paragraph" || last.type === "heading" ? last : lastText(last.children);
}

function footnoteItem(name: string, uses: number, page: Page): Node {
  const { footnotePrefix, backlink, backlinkInline } = page.options;
  const id = footnotePrefix + name;
  const item = branch("item", "li", page.document.footnotes.get(name));
  item.attrSet("id", `fn:${id}`);
  item.attrSet("role", "doc-endnote");

  const text = backlinkInline || item.children.at(-1)?.type === "paragraph" ? lastText(item.children) : undefined;
  const host = text ?? branch("paragraph", "p");
  if (!text) item.children.push(host);
  for (let use = 0; backlink && use < uses; use++) {
    const label = escapeText(backlink) + (use > 0 ? `<sup>${use + 1}</sup>` : "");
    const link = `<a href="#fnref:${id}${repeatSuffix(use)}" class="reversefootnote" role="doc-backlink">${label}</a>`;
    host.children?.push(leaf("verbatim", (text || use > 0 ? page.entity("\u00a0") : "") + link));
  }
  return item;
}

/** The list of the footnotes that were used. One that is first used inside another joins it as it is written. */
export function writeFootnotes(page: Page): string {
  if (page.footnotes.size === 0) return "";
  let items = "";
  page.indent = "    ";
  for (const [name, { uses }] of page.footnotes) items += page.write([footnoteItem(name, uses, page)]);
  page.indent = "";
  const { firstFootnote } = page.options;
  const start = firstFootnote === 1 ? "" : ` start="${firstFootnote}"`;
  return `<div class="footnotes" role="doc-endnotes">\n  <ol${start}>\n${items}  </ol>\n</div>\n`;
}
