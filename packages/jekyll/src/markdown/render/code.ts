import { escapeMarkup } from "@decant/core/internal";
import { highlightCode, lexerName } from "../../highlight/index.js";
import type { Node } from "../document.js";
import type { Highlighting } from "../options.js";
import { type Attributes, withoutLastLineFeed, writeElement } from "./markup.js";
import type { Writer } from "./page.js";

const LANGUAGE_CLASS = /\blanguage-(\S+)/;

/** Gives `undefined` where kramdown does not call on Rouge, or where Rouge does not know the language. */
function highlighted(code: string, language: string | undefined, options: Highlighting): string | undefined {
  const lexer = lexerName(language ?? options.defaultLanguage ?? "plaintext");
  if (!lexer || (lexer === "plaintext" && !options.wrapsPlainText)) return undefined;
  return highlightCode(code, lexer, options.style);
}

/** A node's attributes with another class, or with none if that is empty. */
function withClass(node: Node, classes: string): Attributes {
  if (!node.attrs) return classes ? [["class", classes]] : null;
  const attributes = new Map(node.attrs);
  if (classes) attributes.set("class", classes);
  else attributes.delete("class");
  return [...attributes];
}

function rougeClasses(classes: string, language: string | undefined): string {
  const marked = `${classes} highlighter-rouge`.trimStart();
  if (!language) return marked;
  const name = `language-${language}`;
  return marked.startsWith("language-") ? marked.replace(LANGUAGE_CLASS, () => name) : `${name} ${marked}`;
}

const codeBlock: Writer = (node, page) => {
  const given = node.attrGet("class") ?? "";
  const language = LANGUAGE_CLASS.exec(given)?.[1];
  const classes = language ? given.replace(LANGUAGE_CLASS, "").trim() : given;
  const options = page.options.blockCode;
  const html = options && highlighted(node.content, node.info || language, options);
  if (!options || html === undefined) {
    const code = `${withoutLastLineFeed(escapeMarkup(node.content))}\n`;
    const inner = writeElement("code", language ? [["class", `language-${language}`]] : null, code);
    return page.line(writeElement("pre", withClass(node, classes), inner));
  }
  // Taking the language out of a class that holds nothing else also moves the class to the end.
  if (!classes) node.attrs = node.attrs?.filter(([name]) => name !== "class") ?? null;
  const attributes = withClass(node, rougeClasses(classes, language ?? options.defaultLanguage));
  const wrapped = `<div class="highlight"><pre class="${options.cssClass}"><code>${html}</code></pre></div>`;
  return page.line(writeElement("div", attributes, wrapped + page.indent));
};

const codeSpan: Writer = (node, page) => {
  const classes = node.attrGet("class") ?? "";
  const language = LANGUAGE_CLASS.exec(classes)?.[1];
  const options = page.options.spanCode;
  const html = options && highlighted(node.content, language, options);
  if (!options || html === undefined) return writeElement("code", node.attrs, escapeMarkup(node.content));
  return writeElement("code", withClass(node, rougeClasses(classes, language ?? options.defaultLanguage)), html);
};

export const codeWriters: Readonly<Record<string, Writer>> = { code_block: codeBlock, code_inline: codeSpan };
