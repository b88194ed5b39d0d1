import { leaf } from "../document.js";
import { matchAt, trim } from "../scanning.js";
import type { BlockRule, BlockState } from "./state.js";

const GFM_FENCE = / {0,3}(`{3,}|~{3,})/y;
const TILDE_FENCE = /(~{3,})/y;

function isIndented(state: BlockState, line: number): boolean {
  const start = state.bMarks[line] ?? 0;
  return state.src[start] === "\t" || state.src.startsWith("    ", start);
}

/** The line after the indented lines from `line` on, with the blank lines among them and their lazy continuations. */
export function endOfIndented(state: BlockState, line: number): number {
  let end = line;
  for (let next = state.skipEmptyLines(end); isIndented(state, next); next = state.skipEmptyLines(end)) {
    end = next + 1;
    while (!state.endsText(end)) end++;
  }
  return end;
}

/** Takes one level of indentation off each line. */
export function outdent(text: string): string {
  return text.replace(/(?<![^\n])(?: {4}|\t)/g, "");
}

export const indentedCode: BlockRule = (state, line) => {
  if (!isIndented(state, line)) return false;
  state.line = endOfIndented(state, line);
  const text = state.src.slice(state.bMarks[line], state.bMarks[state.line]);
  state.add(leaf("code_block", outdent(text.replace(/\n(?= {0,3}[^ \t\n])/g, " "))));
  return true;
};

function fenceAt(state: BlockState, line: number): RegExpExecArray | null {
  return matchAt(state.env.options.gfm ? GFM_FENCE : TILDE_FENCE, state.src, state.bMarks[line] ?? 0);
}

export function opensFence(state: BlockState, line: number): boolean {
  return fenceAt(state, line) !== null;
}

/** Unlike CommonMark's, a fence must be closed, takes one word as its language, and leaves its lines as they are. */
export const fencedCode: BlockRule = (state, line) => {
  const opening = fenceAt(state, line);
  if (!opening) return false;
  const [whole, fence = ""] = opening;
  const info = trim(state.text(line).slice(whole.length));
  if (/[ \t]/.test(info)) return false;

  const start = state.bMarks[line + 1] ?? 0;
  const indent = state.env.options.gfm ? " {0,3}" : "";
  const close = state.lookahead.find(new RegExp(`\n${indent}${fence[0]}{${fence.length},}[ \t]*\n`, "g"), start - 1);
  if (!close) return false;
  const node = state.add(leaf("code_block", state.src.slice(start, close.start + 1)));
  node.info = info;
  if (info) node.attrSet("class", `language-${info.replace(/(?!^)\?.*/, "")}`);
  state.resumeAt(close.end);
  return true;
};
