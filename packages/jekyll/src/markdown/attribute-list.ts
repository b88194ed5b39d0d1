import type { AttributeList, Document, Node } from "./document.js";
import { endOfMatch, Lookahead, trimStart } from "./scanning.js";

const CLOSING_BRACE = /(?<!\\)\}/g;
const ITEM = /(?<!\S)(?:(\w[\w-]*)(?:=(["'])((?:\\\2|[\s\S])*?)\2)?|((?:#[A-Za-z][\w:-]*|\.[^\s.#]+)+))(?!\S)/g;
const DEFINITION_OR_EXTENSION = /(?:\w[\w-]*)?:|\//y;
/** The search for the end of a quoted value starts anew at each key. */
const MAX_LENGTH = 10_000;

/** The text between a `{:` at `position` and its `}`, and the place after that. */
export function readBraces(lookahead: Lookahead, position: number): { body: string; end: number } | undefined {
  if (!lookahead.text.startsWith("{:", position)) return undefined;
  const close = lookahead.find(CLOSING_BRACE, position + 2);
  if (!close || close.start === position + 2 || close.start - position > MAX_LENGTH) return undefined;
  return { body: lookahead.text.slice(position + 2, close.start), end: close.end };
}

function joinClasses(before: string | null | undefined, added: string): string {
  return before ? `${before} ${added}` : trimStart(added);
}

/** Reads the inside of an attribute list, adding to an earlier list if there is one. */
export function parseAttributeList(body: string, earlier?: AttributeList): AttributeList {
  const list = earlier ?? { references: [], values: new Map<string, string>() };
  for (const [, name, quote, value, selectors] of body.matchAll(ITEM)) {
    if (name === undefined) {
      for (const selector of selectors?.split(/(?=[.#])/) ?? []) {
        if (selector[0] === "#") list.values.set("id", selector.slice(1));
        else list.values.set("class", joinClasses(list.values.get("class"), selector.slice(1)));
      }
    } else if (value === undefined) {
      list.references.push(name);
    } else {
      list.values.set(name, value.replaceAll("\\}", "}").replaceAll(`\\${quote}`, quote ?? ""));
    }
  }
  return list;
}

/** Splits off the attribute list with which a list item or a term may start. */
export function leadingAttributes(line: string): { list: AttributeList | undefined; rest: string } {
  const start = line.length - trimStart(line).length;
  const braces = line.startsWith("{:", start) && readBraces(new Lookahead(line), start);
  if (!braces || endOfMatch(DEFINITION_OR_EXTENSION, braces.body, 0) >= 0) return { list: undefined, rest: line };
  return { list: parseAttributeList(braces.body), rest: trimStart(line.slice(braces.end)) };
}

/** Gives a node the attributes of a list, after those of the definitions that the list names. */
export function applyAttributes(node: Node, list: AttributeList | undefined, document: Document): void {
  if (!list) return;
  const seen = new Set<AttributeList>();
  const apply = (current: AttributeList, depth: number): void => {
    seen.add(current);
    for (const name of current.references) {
      const definition = document.attributeLists.get(name);
      if (definition && !seen.has(definition) && depth < 100) apply(definition, depth + 1);
    }
    for (const [name, value] of current.values) {
      node.attrSet(name, name === "class" ? joinClasses(node.attrGet(name), value) : value);
    }
  };
  apply(list, 0);
}
