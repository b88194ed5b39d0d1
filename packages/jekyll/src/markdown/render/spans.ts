import { escapeMarkup } from "@decant/core/internal";
import { entityCharacter } from "../entities.js";
import { VOID_ELEMENTS } from "../html-syntax.js";
import { escapeText, writeAttributes, writeElement } from "./markup.js";
import type { Writer } from "./page.js";

const CJK_LINE_END =
  /(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])\n(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/gu;

const span: Writer = (node, page) => writeElement(node.tag, node.attrs, page.write(node.children));
const emptyTag: Writer = (node) => `<${node.tag}${writeAttributes(node.attrs)} />`;

const symbol: Writer = (node, page) => {
  const override = page.options.symbolOverrides[node.info];
  if (typeof override === "string") return escapeText(override);
  return Array.from(node.content, (character) => page.entity(character)).join("");
};

const quote: Writer = ({ content }, page) =>
  page.entity(entityCharacter(page.options.quotes["‘’“”".indexOf(content)] ?? "") ?? content);

const math: Writer = ({ attrs, content }, page) => {
  if (page.options.mathJax)
    return attrs ? writeElement("span", attrs, `$${content}$`) : `\\(${escapeMarkup(content)}\\)`;
  const classes = `${attrs?.find(([name]) => name === "class")?.[1] ?? ""} kdmath`.trimStart();
  return writeElement("span", [...new Map(attrs).set("class", classes)], `$${content}$`);
};

export const spanWriters: Readonly<Record<string, Writer>> = {
  span,
  symbol,
  quote,
  text: ({ content }, page) => escapeText(page.options.joinsCjkLines ? content.replace(CJK_LINE_END, "") : content),
  verbatim: (node) => node.content,
  hardbreak: () => "<br />",
  image: emptyTag,
  entity: (node, page) => page.entity(node.content, node.markup),
  span_element: (node, page) => (VOID_ELEMENTS.has(node.tag) ? emptyTag : span)(node, page),
  math_inline: math,
};
