import { branch } from "../document.js";
import { endOfMatch, isSpace } from "../scanning.js";
import { readSpans, type SpanRule, type SpanState } from "./state.js";

const AFTER_WORD = /(?<=\p{Alphabetic}-?)/uy;
const WORD = /[\p{Alphabetic}\p{Nd}]/uy;
const STRIKE_END = /[^ \t\n~]~~/g;

function closes(state: SpanState, delimiter: string): boolean {
  const { src, pos } = state;
  if (!src.startsWith(delimiter, pos) || isSpace(src[pos - 1])) return false;
  // Exactly two delimiters inside light emphasis belong to strong emphasis.
  if (src[pos + 1] === delimiter && src[pos + 2] !== delimiter) return false;
  if (delimiter[0] === "_" && endOfMatch(WORD, src, pos + delimiter.length) >= 0) return false;
  return state.pending !== "" || state.tokens.length > 0;
}

function readEmphasis(state: SpanState, delimiter: string, start: number): boolean {
  if (!state.canNest() || !state.lookahead.find(delimiter, start)) return false;
  const node = branch("span", delimiter.length === 2 ? "strong" : "em");
  const end = state.readChildren(node, start, () => closes(state, delimiter));
  if (end !== undefined) return state.add(node, end + delimiter.length);
  state.readInVain(state.posMax);
  return false;
}

/** No flanking rules apply: only a space after the opener or before the closer, or `_` within a word, prevents it. */
export const emphasis: SpanRule = (state) => {
  const { src, pos } = state;
  const mark = src[pos];
  if (mark !== "*" && mark !== "_") return false;
  const strong = src[pos + 1] === mark;
  const start = pos + (strong ? 2 : 1);
  const inWord = mark === "_" && endOfMatch(AFTER_WORD, src, pos) >= 0;
  if (inWord || isSpace(src[start]) || state.isInside(strong ? "strong" : "em")) return state.addText(start);
  if (readEmphasis(state, strong ? mark + mark : mark, start)) return true;
  // An unclosed double delimiter may still open light emphasis, whose text starts with the second half.
  if (strong && state.frames.at(-1)?.tag !== "em" && readEmphasis(state, mark, pos + 1)) return true;
  return state.addText(start);
};

export const strikethrough: SpanRule = (state) => {
  const { src, pos } = state;
  if (!src.startsWith("~~", pos) || !state.env.options.gfm || src[pos + 2] === "~" || isSpace(src[pos + 2]))
    return false;
  const close = state.lookahead.find(STRIKE_END, pos + 2);
  if (!close) return false;
  const children = readSpans(src.slice(pos + 2, close.start + 1), state.md, state.env);
  return state.add(branch("span_element", "del", children), close.end);
};
