import { textBlock } from "../document.js";
import { endOfMatch, isSpace, matchAt, trim, trimEnd } from "../scanning.js";
import type { BlockRule, BlockState } from "./state.js";

const SPACED_HASHES = /#{1,6}(?=[ \t])/y;
const HASHES = /#{1,6}/y;
const UNDERLINE = /[-=]+[ \t]*\n/y;
const EXPLICIT_ID = /[ \t]\{#([A-Za-z_:\u00c0-\uffff][-.:\w\u00b7-\uffff]*)\}$/;

export function opensHeading(state: BlockState, line: number): boolean {
  return endOfMatch(SPACED_HASHES, state.src, state.bMarks[line] ?? 0) >= 0;
}

function splitId(text: string): { title: string; id: string | undefined } {
  const match = text.endsWith("}") ? EXPLICIT_ID.exec(text) : null;
  return { title: match ? trimEnd(text.slice(0, match.index)) : text, id: match?.[1] };
}

function addHeading(state: BlockState, level: number, title: string, id: string | undefined, next: number): boolean {
  if (!title) return false;
  const node = state.add(textBlock("heading", "", title));
  node.level = level;
  if (id) node.attrSet("id", id);
  state.line = next;
  return true;
}

export const hashHeading: BlockRule = (state, line) => {
  const { gfm, blocksInterrupt } = state.env.options;
  const level = matchAt(gfm ? SPACED_HASHES : HASHES, state.src, state.bMarks[line] ?? 0)?.[0].length;
  if (!level || !(blocksInterrupt || state.followsBoundary())) return false;
  const { title, id } = splitId(trim(state.text(line).slice(level)));

  let end = title.length;
  while (title[end - 1] === "#") end--;
  if (blocksInterrupt && !isSpace(title[end - 1])) end = title.length;
  else if (title[end - 1] === "\\") end++;
  return addHeading(state, level, trimEnd(title.slice(0, end)), id, line + 1);
};

export const underlinedHeading: BlockRule = (state, line) => {
  const underline = matchAt(UNDERLINE, state.src, state.bMarks[line + 1] ?? 0);
  if (!underline || !state.followsBoundary()) return false;
  const { title, id } = splitId(trim(state.text(line)));
  return addHeading(state, underline[0][0] === "=" ? 1 : 2, title, id, line + 2);
};
