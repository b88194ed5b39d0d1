import type { Context } from "@decant/core";
import { escapeHtml } from "@decant/core/values";
import { element } from "./html.js";

/** A node of the tree in which Shopify stores rich text. It comes from a store, so any part may be missing. */
interface RichNode {
  readonly type?: unknown;
  readonly value?: unknown;
  readonly children?: unknown;
  readonly level?: unknown;
  readonly listType?: unknown;
  readonly url?: unknown;
  readonly title?: unknown;
  readonly bold?: unknown;
  readonly italic?: unknown;
}

/** The HTML of a tree that is given as JSON. Other text is one paragraph. */
export function richTextHtml(json: string, context: Context): string {
  try {
    return html(JSON.parse(json), context);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `<p>${escapeHtml(json, context)}</p>`;
  }
}

function html(value: unknown, context: Context): string {
  const node: RichNode = Object(value);
  if (node.type === "text") {
    const text = escapeHtml(String(node.value ?? ""), context).replaceAll("\n", "<br>");
    const slanted = node.italic ? `<em>${text}</em>` : text;
    return node.bold ? `<strong>${slanted}</strong>` : slanted;
  }
  const content = (Array.isArray(node.children) ? node.children : []).map((child) => html(child, context)).join("");
  if (node.type === "link")
    return element(
      "a",
      { href: safeUrl(String(node.url)), title: node.title ? String(node.title) : null },
      content,
      context,
    );
  const name = elementName(node);
  return name ? `<${name}>${content}</${name}>` : content;
}

function elementName({ type, level, listType }: RichNode): string | undefined {
  if (type === "heading") return `h${/^[1-6]$/.test(String(level)) ? level : 2}`;
  if (type === "list") return listType === "ordered" ? "ol" : "ul";
  return type === "paragraph" ? "p" : type === "list-item" ? "li" : undefined;
}

/** Shopify stores only these schemes, and a link of another could run a script. */
export function safeUrl(url: string): string {
  return /^(?:https?:|mailto:|sms:|tel:|[/#?])/i.test(url) ? url : "#";
}
