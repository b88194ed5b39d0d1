import { leaf } from "../document.js";
import { entityCharacter } from "../entities.js";
import { isSpace, type Lookahead, matchAt, trim } from "../scanning.js";
import type { SpanRule } from "./state.js";

const BACKTICKS = /`+/y;
const ENTITY = /&(?:([\w:][-\w.:]*)|#(\d+)|#x([\da-fA-F]+));/y;
const ESCAPABLE = "\\.*_+`<>()[]{}#!:|\"'$=-";

/** Where the code span ends that `ticks` open at `start`. A lone backtick between spaces opens none. */
export function endOfCodeSpan(lookahead: Lookahead, start: number, ticks: string): number | undefined {
  const { text } = lookahead;
  if (ticks.length === 1 && (start === 0 || isSpace(text[start - 1])) && isSpace(text[start + 1])) return undefined;
  return lookahead.find(ticks, start + ticks.length)?.end;
}

export const codeSpan: SpanRule = (state) => {
  if (state.src[state.pos] !== "`") return false;
  const ticks = matchAt(BACKTICKS, state.src, state.pos)?.[0] ?? "`";
  const end = endOfCodeSpan(state.lookahead, state.pos, ticks);
  if (end === undefined) return state.addText(state.pos + ticks.length);
  const code = state.src.slice(state.pos + ticks.length, end - ticks.length);
  return state.add(leaf("code_inline", ticks.length > 1 ? code.replace(/^ | $/g, "") : code), end);
};

export const inlineMath: SpanRule = (state) => {
  const close = state.src.startsWith("$$", state.pos) && state.lookahead.find("$$", state.pos + 2);
  return !!close && state.add(leaf("math_inline", trim(state.src.slice(state.pos + 2, close.start))), close.end);
};

export const entity: SpanRule = (state) => {
  const match = state.src[state.pos] === "&" && matchAt(ENTITY, state.src, state.pos);
  if (!match) return false;
  const [original, name, decimal, hexadecimal = ""] = match;
  const isName = name !== undefined;
  const character =
    isName && /^\d/.test(name) ? undefined : entityCharacter(name ?? decimal ?? `${+`0x${hexadecimal}`}`);
  const end = state.pos + original.length;
  if (character === undefined) {
    if (isName) state.add(leaf("entity", "&"), state.pos + 1);
    return state.addText(end);
  }
  const node = leaf("entity", character);
  node.markup = original;
  return state.add(node, end);
};

/** Two spaces or two backslashes at the end of a line. */
export const lineBreak: SpanRule = (state) => {
  const { src, pos } = state;
  if (src[pos + 2] !== "\n" || state.env.options.hardWrap) return false;
  return (src.startsWith("  ", pos) || src.startsWith("\\\\", pos)) && state.add(leaf("hardbreak"), pos + 2);
};

export const escapedCharacter: SpanRule = (state) => {
  const character = state.src[state.pos] === "\\" && state.src[state.pos + 1];
  if (!character || !(ESCAPABLE.includes(character) || (character === "~" && state.env.options.gfm))) return false;
  state.pos++;
  return state.addText(state.pos + 1);
};

export function withoutEscapes(text: string): string {
  return text.replace(/\\(.)/g, (whole, character: string) => (ESCAPABLE.includes(character) ? character : whole));
}
