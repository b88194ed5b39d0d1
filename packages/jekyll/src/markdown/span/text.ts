import { matchAt } from "../scanning.js";
import { htmlSpan } from "./html.js";
import { codeSpan } from "./literals.js";
import type { SpanRule } from "./state.js";

/** Where another rule may apply. The rule for quotes starts at the character before them. */
const MARKUP = /[*_`<[\]$&\\]|[^\\]?["']|!\[|\{:|--|\.\.\.|~~| ?>>| {2}\n/g;
const CODE_OR_HTML = /[`<]/g;

/** Takes the text up to the next markup. Where Markdown is off, it keeps all other rules from their turn. */
export const text: SpanRule = (state) => {
  if (state.syntax === "all") {
    const end = matchAt(MARKUP, state.src, state.pos)?.index ?? state.posMax;
    return end > state.pos && state.addText(end);
  }
  if (htmlSpan(state) || (state.syntax === "code and html" && codeSpan(state))) return true;
  return state.addText(matchAt(CODE_OR_HTML, state.src, state.pos + 1)?.index ?? state.posMax);
};
