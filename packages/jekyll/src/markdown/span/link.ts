import { applyAttributes } from "../attribute-list.js";
import { type AttributeList, branch, leaf, linkName } from "../document.js";
import { endOfMatch, matchAt, trim } from "../scanning.js";
import { withoutEscapes } from "./literals.js";
import type { SpanRule, SpanState } from "./state.js";

const SPACE = /[ \t\n]*/y;
const ADDRESS_SYNTAX = /[()]|[ \t\n](?=["'])/g;
const BRACKET_OR_LINE_END = /[>\n]/g;
const DOUBLE_QUOTED_END = /"[ \t\n]*\)/g;
const SINGLE_QUOTED_END = /'[ \t\n]*\)/g;
const FOOTNOTE = /\[\^(\w[\w-]*)\]/y;
const SCHEME = /<(?:mailto|https?|ftps?):[^\n]/y;
const EMAIL = /<[-.\w\u00c0-\u1fff]+@[-.\w\u00c0-\u1fff]+>/y;

interface Target {
  readonly url: string;
  readonly title?: string | undefined;
  readonly attributeList?: AttributeList | undefined;
  readonly end: number;
}

function withTitle(state: SpanState, url: string, position: number): Target | undefined {
  const start = endOfMatch(SPACE, state.src, position);
  const quote = state.src[start];
  if (quote !== '"' && quote !== "'") return undefined;
  const close = state.lookahead.find(quote === '"' ? DOUBLE_QUOTED_END : SINGLE_QUOTED_END, start + 2);
  return close && { url, title: state.src.slice(start + 1, close.start), end: close.end };
}

/** Reads `(address "title")`. The address may hold spaces and balanced parentheses, and is taken as it is. */
function inlineTarget(state: SpanState, start: number): Target | undefined {
  const { src } = state;
  const bracket = src[start + 1] === "<" && state.lookahead.find(BRACKET_OR_LINE_END, start + 2);
  if (bracket && src[bracket.start] === ">") {
    const url = src.slice(start + 2, bracket.start);
    return src[bracket.end] === ")" ? { url, end: bracket.end + 1 } : withTitle(state, url, bracket.end);
  }
  let depth = 1;
  let found = matchAt(ADDRESS_SYNTAX, src, start + 1);
  for (; found; found = ADDRESS_SYNTAX.exec(src)) {
    if (found[0] === "(") depth++;
    else if (found[0] !== ")" || --depth === 0) break;
  }
  let target: Target | undefined;
  if (found) {
    const url = trim(src.slice(start + 1, found.index));
    target = depth === 0 ? { url, end: found.index + 1 } : withTitle(state, url, found.index);
  }
  if (!target) state.readInVain(found?.index ?? src.length);
  return target;
}

/** Reads what follows a link's text. Spaces may stand before a label, and an undefined label undoes the link. */
function readTarget(state: SpanState, text: string, position: number): Target | undefined {
  const { src, env } = state;
  const labelStart = endOfMatch(SPACE, src, position);
  const labelEnd = src[labelStart] === "[" ? state.lookahead.find("]", labelStart) : undefined;
  if (!labelEnd && src[position] === "(") return inlineTarget(state, position);
  const label = (labelEnd && src.slice(labelStart + 1, labelEnd.start)) || withoutEscapes(text);
  const definition = env.links.size > 0 ? env.links.get(linkName(label)) : undefined;
  const end = labelEnd?.end ?? position;
  if (!definition) state.readInVain(end);
  return definition && { ...definition, attributeList: definition.marker.attributeList, end };
}

/** Tells the bracket that closes a link's text from those that pair up inside it. */
function bracketCounter(state: SpanState): () => boolean {
  let depth = 1;
  let counted = 0;
  return () => {
    const { src, pos, tokens } = state;
    if (src[pos] === "[" || src.startsWith("![", pos)) depth++;
    if (src[pos] !== "]") return false;
    // An image has taken its closing bracket with it.
    for (; counted < tokens.length; counted++) if (tokens[counted]?.type === "image") depth--;
    return --depth === 0;
  };
}

export const link: SpanRule = (state) => {
  const { src, pos } = state;
  const isImage = src[pos] === "!";
  const start = pos + (isImage ? 2 : 1);
  if (src[start - 1] !== "[" || src[start] === "^") return false;
  const isNested = !isImage && (state.isInside("a") || state.isInside("img"));
  if (isNested || !state.canNest() || !state.lookahead.find("]", start)) return state.addText(start);

  const node = branch("span", isImage ? "img" : "a");
  const end = state.readChildren(node, start, bracketCounter(state));
  if (end === undefined) state.readInVain(src.length);
  const text = src.slice(start, end);
  const target = end === undefined ? undefined : readTarget(state, text, end + 1);
  if (!target) return state.addText(start);

  if (target.attributeList) {
    node.attributeList = { references: [...target.attributeList.references], values: new Map() };
    applyAttributes(node, target.attributeList, state.env);
  }
  node.attrSet(isImage ? "src" : "href", target.url);
  if (isImage) {
    node.type = "image";
    node.children = [];
    node.attrSet("alt", withoutEscapes(text));
  }
  if (target.title) node.attrSet("title", target.title);
  return state.add(node, target.end);
};

export const autolink: SpanRule = (state) => {
  const { src, pos } = state;
  if (src[pos] !== "<") return false;
  const afterScheme = endOfMatch(SCHEME, src, pos);
  const end =
    afterScheme < 0 ? endOfMatch(EMAIL, src, pos) : state.lookahead.find(BRACKET_OR_LINE_END, afterScheme)?.end;
  if (end === undefined || src[end - 1] !== ">") return false;
  const address = src.slice(pos + 1, end - 1);
  const node = branch("span", "a", [leaf("text", address.replace(/^mailto:/, ""))]);
  node.attrSet("href", afterScheme < 0 ? `mailto:${address}` : address);
  return state.add(node, end);
};

export const footnoteReference: SpanRule = (state) => {
  const match = state.src[state.pos] === "[" && matchAt(FOOTNOTE, state.src, state.pos);
  if (!match) return false;
  const [whole, name = ""] = match;
  const end = state.pos + whole.length;
  return state.env.footnotes.has(name) ? state.add(leaf("footnote", name), end) : state.addText(end);
};
