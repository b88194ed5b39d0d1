import { textBlock } from "../document.js";
import { trim, trimEnd } from "../scanning.js";
import { opensFence } from "./code.js";
import { opensHeading } from "./heading.js";
import { itemMarker } from "./item.js";
import type { BlockRule, BlockState } from "./state.js";

function endsParagraph(state: BlockState, line: number): boolean {
  if (state.endsText(line)) return true;
  const lead = state.lead(line);
  if (lead > "`" && lead !== "~") return false;
  const marker = itemMarker(state.text(line));
  if (marker?.tag === "dl") return true;
  if (!state.env.options.blocksInterrupt) return false;
  return !!marker || lead === ">" || opensHeading(state, line) || opensFence(state, line);
}

/** A line indented by a few spaces and a tab is neither code nor a paragraph. Its spans stand in no element. */
export const strayLine: BlockRule = (state, line) => {
  if (state.start(line) >= 0) return false;
  const source = `${state.text(line)}\n`;
  const last = state.tokens.at(-1);
  if (last?.type === "spans") last.source += source;
  else state.tokens.push(textBlock("spans", "", source));
  state.line = line + 1;
  return true;
};

export const paragraph: BlockRule = (state, line) => {
  let next = line + 1;
  while (!endsParagraph(state, next)) next++;
  const start = state.bMarks[line] ?? 0;
  const text = state.src.slice(start, state.eMarks[next - 1]);
  const last = state.tokens.at(-1);
  // A line that looked like the start of another block, and was none, carries the paragraph on.
  if (last?.type === "paragraph") last.source += (state.src.endsWith("  \n", start) ? "  \n" : "\n") + trimEnd(text);
  else state.add(textBlock("paragraph", "p", trim(text)));
  state.line = next;
  return true;
};
