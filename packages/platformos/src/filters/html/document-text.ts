import type { Context } from "@decant/core";
import { type Options, selectAll } from "css-select";
import { type DefaultTreeAdapterTypes, defaultTreeAdapter } from "parse5";
import { quoted, refusal } from "../operands.js";
import type { Settings } from "../snapshot.js";
import { parseHtml } from "./parse-html.js";

type Node = DefaultTreeAdapterTypes.Node;
type Element = DefaultTreeAdapterTypes.Element;

export function documentText(html: string, settings: Settings, context: Context): string {
  const fragment = parseHtml(html, context);
  const find = (selector: string): Element[] => {
    context.work(1000 * selector.length);
    try {
      return selectAll<Node, Element>(selector, fragment, { adapter: chargingAdapter(context) });
    } catch (error) {
      throw refusal(`Invalid selector ${quoted(selector)}`, error);
    }
  };
  for (const element of find(settings.text("remove_nodes", "script, link, style"))) element.childNodes = [];
  const root = settings.text("root_element");
  // The parser has no `html` or `body` element, since it reads a whole document as the content of one.
  const roots = ["", "html", "body"].includes(root) ? [fragment] : find(root);
  const lines = roots
    .map((node) => textIn(node, context))
    .join("")
    .split("\n");
  const newline = settings.text("replace_newline", " ");
  context.reserve(lines.length * newline.length);
  return lines.join(newline).trim();
}

function childrenOf(node: Node): Node[] {
  return "childNodes" in node ? node.childNodes : [];
}

function textIn(node: Node, context: Context): string {
  context.work(100);
  if (!defaultTreeAdapter.isTextNode(node))
    return childrenOf(node).reduce((text, child) => text + textIn(child, context), "");
  context.allocate(node.value.length);
  return node.value;
}

/** A selector can visit each element many times, so every visit is charged. */
function chargingAdapter(context: Context): NonNullable<Options<Node, Element>["adapter"]> {
  const attribute = (element: Element, name: string): string | undefined =>
    element.attrs.find((candidate) => candidate.name === name)?.value;
  const parentOf = (node: Node): Node | null => ("parentNode" in node ? node.parentNode : null);
  return {
    isTag(node): node is Element {
      context.work(100);
      return defaultTreeAdapter.isElementNode(node);
    },
    getAttributeValue: attribute,
    hasAttrib: (element, name) => attribute(element, name) !== undefined,
    getChildren: childrenOf,
    getName: ({ tagName }) => tagName,
    getParent: parentOf,
    getSiblings(node) {
      const parent = parentOf(node);
      return parent ? childrenOf(parent) : [node];
    },
    getText: (node) => textIn(node, context),
    removeSubsets: (nodes) => nodes,
  };
}
