import type { ContentModel } from "./document.js";
import { type Lookahead, matchAt } from "./scanning.js";

function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** Elements that never start an HTML block. */
export const SPAN_ELEMENTS = names(`a abbr acronym b bdo big br button cite code del dfn em i img input ins kbd label
  mark option q rb rbc rp rt rtc ruby samp select small span strong sub sup tt u var`);

/** Elements whose tags are text inside a paragraph. Those in neither set may stand in both places. */
export const BLOCK_ELEMENTS = names(`address applet article aside blockquote body caption col colgroup dd div dl dt
  fieldset figcaption footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe legend li main map menu nav ol
  optgroup p pre section summary table tbody td tfoot th thead tr ul`);

export const VOID_ELEMENTS = names(
  "area base br col command embed hr img input keygen link meta param source track wbr",
);

const HOLD_BLOCKS = names(`address applet article aside blockquote body dd details div dl fieldset figcaption figure
  footer form header hgroup iframe li main map menu nav noscript object section summary td`);
const HOLD_SPANS = names(`a abbr acronym b bdo big button caption cite del dfn dt em h1 h2 h3 h4 h5 h6 i ins label
  legend optgroup p q rb rbc rp rt rtc ruby select small span strong sub sup th tt`);
const KNOWN = new Set([
  ...[SPAN_ELEMENTS, BLOCK_ELEMENTS, VOID_ELEMENTS, HOLD_BLOCKS, HOLD_SPANS].flatMap((set) => [...set]),
  ...names("math script style textarea"),
]);

// Any character beyond Latin-1's symbols counts as a letter: exact Unicode classes are slow to compile.
const LETTER = String.raw`A-Za-z_\u00c0-\u1fff\u3040-\ud7ff`;
const NAME = `[${LETTER}][-.\\d${LETTER}]*(?::[${LETTER}][-.\\d${LETTER}]*)?`;
const GAP = "[ \\t\\n]";
const ATTRIBUTE = `(${NAME})(?:${GAP}*=${GAP}*(?:([\\d${LETTER}]+)|"([^"]*)"|'([^']*)'))?`;
const ATTRIBUTES = new RegExp(ATTRIBUTE, "g");
const START_TAG = new RegExp(`<(${NAME})((?:${GAP}+${ATTRIBUTE})*)${GAP}*/?>`, "y");
const END_TAG = new RegExp(`</(${NAME})${GAP}*>`, "y");
const TAG_OPENING = new RegExp(`<(?:(?=${NAME})|/(?=${NAME}${GAP}*>))(\\w*)`, "y");

export interface StartTag {
  readonly name: string;
  readonly attributes: [string, string][];
  /** The value of the `markdown` attribute, which is not among the others. */
  readonly markdown: string | undefined;
  readonly selfClosing: boolean;
  readonly end: number;
}

/** HTML's own names are folded to lower case. Others may be XML, and keep theirs. */
function folded(name: string): string {
  const lower = name.toLowerCase();
  return KNOWN.has(lower) ? lower : name;
}

export function readStartTag(text: string, position: number): StartTag | undefined {
  const match = matchAt(START_TAG, text, position);
  if (!match) return undefined;
  const name = folded(match[1] ?? "");
  const attributes = new Map<string, string>();
  for (const [, key = "", bare, double, single] of match[2] ? match[2].matchAll(ATTRIBUTES) : []) {
    attributes.set(KNOWN.has(name) ? key.toLowerCase() : key, bare ?? double ?? single ?? "");
  }
  const markdown = attributes.get("markdown");
  attributes.delete("markdown");
  const selfClosing = match[0].endsWith("/>") || VOID_ELEMENTS.has(name);
  return { name, attributes: [...attributes], markdown, selfClosing, end: position + match[0].length };
}

export function readEndTag(text: string, position: number): { name: string; end: number } | undefined {
  const match = matchAt(END_TAG, text, position);
  return match ? { name: folded(match[1] ?? ""), end: position + match[0].length } : undefined;
}

/** Where a comment that starts at `position` ends. */
export function endOfComment(lookahead: Lookahead, position: number): number | undefined {
  return lookahead.text.startsWith("<!--", position) ? lookahead.find("-->", position + 4)?.end : undefined;
}

/** Whether a line that starts with the tag at `position` ends the paragraph or list item before it. */
export function interruptsText(text: string, position: number): boolean {
  const word = matchAt(TAG_OPENING, text, position)?.[1];
  return word !== undefined && word !== "script" && !SPAN_ELEMENTS.has(word);
}

/** What an element holds by its nature. */
export function naturalModel(name: string): ContentModel {
  if (HOLD_BLOCKS.has(name)) return "block";
  return HOLD_SPANS.has(name) ? "span" : "raw";
}

/** What a tag's `markdown` attribute asks for. */
export function requestedModel({ name, markdown }: StartTag): ContentModel | undefined {
  if (markdown === "1") return naturalModel(name);
  if (markdown === "0") return "raw";
  return markdown === "span" || markdown === "block" ? markdown : undefined;
}
