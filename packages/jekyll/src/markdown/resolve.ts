import { escapeForPattern } from "@decant/core/internal";
import type MarkdownIt from "markdown-it";
import { applyAttributes } from "./attribute-list.js";
import { branch, type Document, leaf, type Node } from "./document.js";
import { asciiId, githubId, idNumbering, titleOf } from "./heading-ids.js";
import { readSpans } from "./span/state.js";

function nameTerms(list: Node, document: Document): void {
  const request = list.attributeList?.references.find((name) => name.startsWith("auto_ids"));
  if (!request) return;
  const prefix = request.slice("auto_ids-".length);
  for (const term of list.children ?? []) {
    if (term.tag === "dt" && !term.attrGet("id")) term.attrSet("id", prefix + asciiId(titleOf(term, document.options)));
  }
}

/** Reads the spans of each block and applies its attribute list. Markers go, and the blank lines around them merge. */
function resolveBlocks(nodes: Node[], md: MarkdownIt, document: Document): void {
  let kept = 0;
  for (const node of nodes) {
    if (node.type === "marker" || (node.type === "blank" && kept > 0 && nodes[kept - 1]?.type === "blank")) continue;
    nodes[kept++] = node;
    if (node.source !== undefined) node.children = readSpans(node.source, md, document);
    else if (node.children) resolveBlocks(node.children, md, document);
    applyAttributes(node, node.attributeList, document);
    if (node.type === "heading")
      node.info = (document.options.idsFromText ? titleOf(node, document.options) : node.source) ?? "";
    if (node.tag === "dl") nameTerms(node, document);
  }
  if (kept < nodes.length) nodes.length = kept;
}

/** Replaces text nodes, in all nodes that `enters` accepts. `replace` gives `undefined` to keep one. */
function replaceText(
  nodes: Node[],
  enters: (node: Node) => boolean,
  replace: (text: Node, parent: Node) => Node[] | undefined,
): void {
  for (const node of nodes) {
    if (!node.children || !enters(node)) continue;
    replaceText(node.children, enters, replace);
    node.children = node.children.flatMap((child) => (child.type === "text" && replace(child, node)) || child);
  }
}

function markAbbreviations(nodes: Node[], document: Document): void {
  const names = [...document.abbreviations.keys()].sort((left, right) => right.length - left.length);
  const choice = names.map(escapeForPattern).join("|");
  const pattern = new RegExp(`(?<!\\w)(${choice})(?!\\w)`);
  const mark = (text: string, index: number): Node => {
    const definition = index % 2 === 1 && document.abbreviations.get(text);
    if (!definition) return leaf("text", text);
    const node = branch("span", "abbr", [leaf("verbatim", text)]);
    applyAttributes(node, definition.marker.attributeList, document);
    if (definition.title) node.attrSet("title", definition.title);
    return node;
  };
  replaceText(
    nodes,
    () => true,
    (text, parent) => (parent.model === "raw" ? undefined : text.content.split(pattern).map(mark)),
  );
}

/** GFM's additions stop at HTML elements. */
function isMarkdown(node: Node): boolean {
  return !node.type.endsWith("_element");
}

function breakLines(nodes: Node[], lineEnd: string): void {
  replaceText(nodes, isMarkdown, (text, parent) => {
    if (!text.content.includes(lineEnd)) return undefined;
    const [first, ...lines] = text.content.split(lineEnd);
    const parts = [leaf("text", first), ...lines.flatMap((line) => [leaf("hardbreak"), leaf("text", `\n${line}`)])];
    const endsBlock = parent.type === "paragraph" && text === parent.children?.at(-1) && lines.at(-1) === "";
    if (endsBlock) parts.splice(-2, 1);
    return parts;
  });
}

function nameHeadings(nodes: readonly Node[], prefix: string, numbered: (id: string) => string): void {
  for (const node of nodes) {
    if (node.type === "heading" && node.attrIndex("id") < 0) node.attrSet("id", prefix + numbered(githubId(node.info)));
    if (node.children && node.source === undefined && isMarkdown(node)) nameHeadings(node.children, prefix, numbered);
  }
}

/** Completes the blocks of a text, now that all its definitions are known. */
export function resolve(source: string, nodes: Node[], md: MarkdownIt, document: Document): void {
  const trees = [nodes, ...document.footnotes.values()];
  for (const tree of trees) resolveBlocks(tree, md, document);
  if (document.abbreviations.size > 0) for (const tree of trees) markAbbreviations(tree, document);

  const { gfm, hardWrap, autoIds, idPrefix } = document.options;
  if (hardWrap || (gfm && /\\[ \t]*\n/.test(source))) breakLines(nodes, hardWrap ? "\n" : "\\\n");
  if (gfm && autoIds) nameHeadings(nodes, idPrefix, idNumbering());
}
