import { branch } from "../document.js";
import type { BlockRule } from "./state.js";

/** Every line up to a blank one belongs to the quote, whatever kind of block it would start elsewhere. */
export const quote: BlockRule = (state, line) => {
  if (state.lead(line) !== ">" || !state.canNest()) return false;
  let end = line + 1;
  while (!state.endsText(end)) end++;
  const text = state.src.slice(state.bMarks[line], state.bMarks[end]).replace(/(?<![^\n]) {0,3}> ?/g, "");
  state.add(branch("container", "blockquote", state.readNested(text, [])));
  state.line = end;
  return true;
};
