import { leadingAttributes } from "../attribute-list.js";
import { branch, type Node } from "../document.js";
import { trimStart } from "../scanning.js";
import type { BlockState } from "./state.js";

const MARKER = /^( {0,3})(?:([-+*])|(:)|\d+\.)(?=[ \t|])/;
const RULE = /^ {0,3}([-*_])(?:[ \t]*\1){2}/;

export interface ItemMarker {
  readonly tag: "ul" | "ol" | "dl";
  readonly indent: number;
  readonly width: number;
}

/** The bullet, number or colon with which a line starts. */
export function itemMarker(text: string): ItemMarker | undefined {
  const match = MARKER.exec(text);
  if (!match) return undefined;
  return { tag: match[2] ? "ul" : match[3] ? "dl" : "ol", indent: match[1]?.length ?? 0, width: match[0].length };
}

function startsList(text: string): boolean {
  return (itemMarker(text)?.tag ?? "dl") !== "dl";
}

function isRule(text: string): boolean {
  const character = RULE.exec(text)?.[1];
  return character !== undefined && trimStart(text.replaceAll(character, "")) === "";
}

/** Whether a line reaches a column, counted in whole tabs or groups of four spaces, and then in single spaces. */
function reaches(text: string, column: number): boolean {
  let position = 0;
  for (let left = column; left > 0; left -= 4) {
    if (text[position] === "\t") position++;
    else if (text.startsWith("    ".slice(0, left), position)) position += 4;
    else return false;
  }
  return true;
}

/** A list item or a definition, while its lines are gathered. */
class Item {
  readonly node: Node & { children: Node[] };
  /** The column of its text. */
  readonly column: number;
  readonly followsBlank: boolean;
  /** Its text. A nested list that follows at once starts a second part, so that it ends the paragraph before it. */
  readonly parts: string[];
  #splitsAtList: boolean;
  readonly #isDefinition: boolean;

  constructor(line: string, marker: ItemMarker, followsBlank: boolean) {
    const text = trimStart(line.slice(marker.width));
    const { list, rest } = leadingAttributes(text);
    let column = marker.width;
    for (const space of line.slice(marker.width, line.length - text.length)) {
      column += space === "\t" ? 4 - (column % 4) : 1;
    }
    this.#isDefinition = marker.tag === "dl";
    this.node = branch("item", this.#isDefinition ? "dd" : "li");
    this.node.attributeList = list;
    this.column = rest ? column : 4;
    this.followsBlank = followsBlank;
    this.parts = [rest && `${rest}\n`];
    this.#splitsAtList = !startsList(rest);
  }

  addBlank(line: string): void {
    this.#splitsAtList = false;
    this.parts[this.parts.length - 1] += `${line}\n`;
  }

  add(line: string): void {
    let text = line[0] === "\t" ? line.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)) : line;
    const indented = text.length > this.column && !/[^ ]/.test(text.slice(0, this.column));
    if (indented) text = text.slice(this.column);
    if (!this.#isDefinition && startsList(text)) {
      if (indented && this.#splitsAtList) {
        this.parts.push("");
        this.#splitsAtList = false;
      } else if (!indented && !this.#splitsAtList) {
        // A marker of the other kind that is not indented enough is text of the innermost item.
        text = " ".repeat(Math.min(this.column, 80) + 4) + text;
      }
    }
    this.parts[this.parts.length - 1] += `${text}\n`;
  }
}

export interface ReadItem {
  readonly node: Node & { children: Node[] };
  readonly followsBlank: boolean;
}

/** Reads the items of one list with their blocks, and moves `state.line` past them. */
export function readItems(state: BlockState, first: number, tag: ItemMarker["tag"]): ReadItem[] {
  const items: Item[] = [];
  let line = first;
  for (let item: Item | undefined; line < state.lineMax && !state.isEndMarker(line); line++) {
    const text = state.text(line);
    const followsBlank = line > 0 && state.isEmpty(line - 1);
    const marker = itemMarker(text);
    if (item && followsBlank && tag !== "dl" && isRule(text)) break;
    if (marker?.tag === tag && (!item || marker.indent < item.column)) {
      item = new Item(text, marker, followsBlank);
      items.push(item);
    } else if (state.isEmpty(line)) item?.addBlank(text);
    else if (item && (reaches(text, item.column) || !(followsBlank || state.isInterruption(line)))) item.add(text);
    else break;
  }
  state.line = state.firstUnclaimed = line;
  for (const { node, parts } of items) for (const part of parts) state.readNested(part, node.children);
  return items;
}

/** Takes away the blank line that ends an item, and tells whether there was one. */
export function dropLastBlank(children: Node[]): boolean {
  return children.at(-1)?.type === "blank" && !!children.pop();
}
