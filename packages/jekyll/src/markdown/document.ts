import Token from "markdown-it/lib/token.mjs";
import type { Options } from "./options.js";

/** What stands between `{:` and `}`. */
export interface AttributeList {
  /** Bare words: names of attribute list definitions, or requests such as `toc`. */
  readonly references: string[];
  readonly values: Map<string, string>;
}

/** How the content of an HTML element is read. */
export type ContentModel = "block" | "span" | "raw";

/**
 * A markdown-it token that holds its content as children, not between an opening and a closing token: an attribute
 * list applies to the whole of what precedes it, and kramdown indents its output by depth.
 */
export class Node extends Token {
  declare children: Node[] | null;
  /** Text that becomes the children, once all definitions are known. */
  source: string | undefined = undefined;
  attributeList: AttributeList | undefined = undefined;
  model: ContentModel | undefined = undefined;
  selfClosing = false;
}

/** What the rules share while they read one text: markdown-it's `env`. */
export interface Document {
  options: Options;
  /** How many containers are open. */
  depth: number;
  readonly links: Map<string, { readonly url: string; readonly title: string | undefined; readonly marker: Node }>;
  readonly footnotes: Map<string, Node[]>;
  readonly abbreviations: Map<string, { readonly title: string; readonly marker: Node }>;
  readonly attributeLists: Map<string, AttributeList>;
}

/** Markup nested deeper than this is text, which bounds both the call stack and the times that a line is read. */
export const MAX_DEPTH = 48;

export function createDocument(options: Options): Document {
  return {
    options,
    depth: 0,
    links: new Map(),
    footnotes: new Map(),
    abbreviations: new Map(),
    attributeLists: new Map(),
  };
}

export function leaf(type: string, content = ""): Node {
  const node = new Node(type, "", 0);
  node.content = content;
  return node;
}

export function branch(type: string, tag: string, children: Node[] = []): Node & { children: Node[] } {
  const node = new Node(type, tag, 0);
  node.children = children;
  return node as Node & { children: Node[] };
}

/** An element of one line whose content is span-level Markdown. */
export function textBlock(type: string, tag: string, source: string): Node {
  const node = branch(type, tag);
  node.source = source;
  return node;
}

/** The name under which a link is defined and looked up. */
export function linkName(label: string): string {
  return label.replace(/[ \t\n]+/g, " ").toLowerCase();
}
