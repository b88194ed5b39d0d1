import { leaf } from "../document.js";
import { trim } from "../scanning.js";
import type { BlockRule } from "./state.js";

/** `$$ … $$` standing apart from other blocks. A backslash before it keeps it in a paragraph. */
export const displayMath: BlockRule = (state, line) => {
  const escaped = state.lead(line) === "\\";
  const start = state.start(line) + (escaped ? 1 : 0);
  if (!state.src.startsWith("$$", start) || !state.followsBoundary()) return false;
  const close = state.lookahead.find("$$", start + 2);
  const end = close ? state.pastLineEnd(close.end) : -1;
  if (!close || end < 0) return false;
  if (escaped) {
    state.resumeAt(start);
    return false;
  }

  let next = line + 1;
  while ((state.bMarks[next] ?? end) < end) next++;
  if (!state.isBoundary(next)) return false;
  state.add(leaf("math_block", trim(state.src.slice(start + 2, close.start))));
  state.line = next;
  return true;
};
