import { escapeMarkup } from "@decant/core/internal";
import { branch, leaf, type Node } from "../document.js";
import { asciiId } from "../heading-ids.js";
import { VOID_ELEMENTS } from "../html-syntax.js";
import { CONTENTS_PLACE } from "./contents.js";
import { FOOTNOTES_PLACE } from "./footnotes.js";
import { withoutLastLineFeed, writeAttributes, writeElement } from "./markup.js";
import type { Page, Writer } from "./page.js";

/** Raw HTML may nest without bounds, and the indentation of Markdown inside it must not. */
const MAX_RAW_LEVELS = 40;

const line: Writer = (node, page) => page.line(writeElement(node.tag, node.attrs, page.write(node.children)));

const container: Writer = (node, page) =>
  page.line(writeElement(node.tag, node.attrs, `\n${page.writeIndented(node.children)}${page.indent}`));

function requests(node: Node, name: string): boolean {
  return node.attributeList?.references.includes(name) ?? false;
}

/** An image with `{:standalone}` that fills a paragraph is a figure, which takes over its class and id. */
function figure(paragraph: Node, image: Node, page: Page): string {
  const node = branch("container", "figure");
  node.attrs = [...(paragraph.attrs ?? [])];
  let kept = image.attrs ?? [];
  for (const name of ["class", "id"]) {
    const value = image.attrGet(name);
    if (value === null || node.attrIndex(name) >= 0) continue;
    node.attrSet(name, value);
    kept = kept.filter(([key]) => key !== name);
  }
  const lines = [`<img${writeAttributes(kept)} />`, `<figcaption>${image.attrGet("alt")}</figcaption>`];
  node.children.push(leaf("verbatim", lines.map((html) => page.line(`  ${html}`)).join("")));
  return container(node, page);
}

const paragraph: Writer = (node, page) => {
  if (node.hidden) return page.write(node.children);
  const image = node.children?.length === 1 ? node.children[0] : undefined;
  return image?.type === "image" && requests(image, "standalone") ? figure(node, image, page) : line(node, page);
};

const heading: Writer = (node, page) => {
  const { autoIds, idPrefix, tocLevels, headingOffset } = page.options;
  if (autoIds && node.attrIndex("id") < 0)
    node.attrSet("id", idPrefix + page.numberedId(asciiId(node.info) || "section"));
  const listed = tocLevels.includes(node.level) && !/\bno_toc\b/.test(node.attrGet("class") ?? "");
  if (listed && node.attrIndex("id") >= 0) page.headings.push(node);
  node.tag = `h${Math.min(Math.max(node.level + headingOffset, 1), 6)}`;
  return line(node, page);
};

const list: Writer = (node, page) => {
  if (!page.contents && requests(node, "toc")) {
    page.contents = node;
    return CONTENTS_PLACE;
  }
  if (page.placesFootnotes || !requests(node, "footnotes")) return container(node, page);
  page.placesFootnotes = true;
  return FOOTNOTES_PLACE;
};

const item: Writer = (node, page) => {
  if (node.children?.[0] && !node.children[0].hidden) return container(node, page);
  const html = page.writeIndented(node.children);
  return page.line(writeElement(node.tag, node.attrs, html.endsWith("\n") ? html + page.indent : html));
};

const element: Writer = (node, page) => {
  const { tag, attrs, model } = node;
  const html = page.writeIndented(node.children);
  const isEmptyTag = node.selfClosing && (model === "raw" || VOID_ELEMENTS.has(tag));
  if (isEmptyTag) return `<${tag}${writeAttributes(attrs)} />`;
  return writeElement(tag, attrs, html && model === "block" ? `\n${withoutLastLineFeed(html)}\n${page.indent}` : html);
};

/** An element inside raw HTML stays on its line, but the depth of the tags around it counts for its blocks. */
const nestedElement: Writer = (node, page) => {
  const { indent } = page;
  page.indent += "  ".repeat(Math.min(node.level, MAX_RAW_LEVELS));
  const html = element(node, page);
  page.indent = indent;
  return html;
};

const math: Writer = (node, page) => {
  if (page.options.mathJax) {
    const html = `\\[${escapeMarkup(node.content)}\\]\n`;
    return node.attrs ? page.line(writeElement("div", node.attrs, html)) : html;
  }
  node.attrJoin("class", "kdmath");
  return page.line(writeElement("div", node.attrs, `$$\n${node.content}\n$$`));
};

export const blockWriters: Readonly<Record<string, Writer>> = {
  line,
  container,
  paragraph,
  heading,
  list,
  item,
  spans: (node, page) => page.write(node.children),
  blank: () => "\n",
  hr: (node, page) => page.line(`<hr${writeAttributes(node.attrs)} />`),
  cell: (node, page) =>
    page.line(writeElement(node.tag, node.attrs, page.write(node.children) || page.entity("\u00a0"))),
  comment_block: (node, page) => page.line(node.content),
  block_element: (node, page) => page.line(element(node, page)),
  nested_element: nestedElement,
  math_block: math,
};
