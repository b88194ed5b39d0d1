import { leaf } from "../document.js";
import { endOfMatch, isSpace, matchAt } from "../scanning.js";
import type { SpanRule, SpanState } from "./state.js";

const BEFORE_EMPHASIS = /[*_]{1,2}[^ \t\n]/y;
const BEFORE_PUNCTUATION = /[!-%'-/:-@[-^`{-~](?!\.\.|[\p{L}\p{N}_])/uy;
const NESTED_OPENERS = /(?:"'|'")\w/y;
const DECADE = /'\d\ds/y;
const WORD = /\w/y;
const AFTER_WORD = /[ \t\n]|s(?![\p{L}\p{N}_])|$/uy;
const OPENING_CONTEXT = " \t\n\\[{(-";

const SYMBOL = /---?|\.\.\.|\\<<|\\>>|<< ?| ?>>/y;
/** For each spelling, its name in the `typographic_symbols` option and its characters. */
const SYMBOLS: Readonly<Record<string, readonly [string, string]>> = {
  "---": ["mdash", "—"],
  "--": ["ndash", "–"],
  "...": ["hellip", "…"],
  "<<": ["laquo", "«"],
  ">>": ["raquo", "»"],
  "<< ": ["laquo_space", "«\u00a0"],
  " >>": ["raquo_space", "\u00a0»"],
  "\\<<": ["", "<<"],
  "\\>>": ["", ">>"],
};

function isQuote(character: string | undefined): boolean {
  return character === '"' || character === "'";
}

function addQuote(state: SpanState, position: number, side: "opening" | "closing"): true {
  const pair = state.src[position] === "'" ? "‘’" : "“”";
  state.addText(position);
  return state.add(leaf("quote", pair[side === "opening" ? 0 : 1]), position + 1);
}

/**
 * Curls a quote by its neighbours alone, with no pairing. The rule starts at the character before the quote if that is
 * plain text, and else at the quote, which then has no left neighbour.
 */
export const smartQuote: SpanRule = (state) => {
  const { src, pos } = state;
  const first = src[pos] ?? "";
  const startsAtQuote = isQuote(first);
  const quoteFollows = isQuote(src[pos + 1]);
  if (!startsAtQuote && (!quoteFollows || first === "\\")) return false;
  const sees = (pattern: RegExp, position: number): boolean => endOfMatch(pattern, src, position) >= 0;

  if (startsAtQuote && sees(BEFORE_EMPHASIS, pos + 1)) return addQuote(state, pos, "opening");
  if (startsAtQuote && sees(BEFORE_PUNCTUATION, pos + 1)) return addQuote(state, pos, "closing");
  const quote = startsAtQuote ? pos : pos + 1;
  if (startsAtQuote || isSpace(first)) {
    if (sees(NESTED_OPENERS, quote)) return addQuote(state, quote, "opening") && addQuote(state, quote + 1, "opening");
    if (sees(DECADE, quote)) return addQuote(state, quote, "closing");
    if (!startsAtQuote && sees(WORD, quote + 1)) return addQuote(state, quote, "opening");
  }
  if (quoteFollows && !OPENING_CONTEXT.includes(first)) return addQuote(state, pos + 1, "closing");
  return addQuote(state, quote, startsAtQuote && sees(AFTER_WORD, pos + 1) ? "closing" : "opening");
};

export const typographicSymbol: SpanRule = (state) => {
  const spelling = state.env.options.typographicSymbols && matchAt(SYMBOL, state.src, state.pos)?.[0];
  const symbol = spelling && SYMBOLS[spelling];
  if (!symbol) return false;
  const node = leaf("symbol", symbol[1]);
  node.info = symbol[0];
  return state.add(node, state.pos + spelling.length);
};
