import { applyAttributes, parseAttributeList, readBraces } from "../attribute-list.js";
import { readExtension } from "../extension.js";
import type { SpanRule } from "./state.js";

const EXTENSION_TAG = /^(?::\w+(?:\s|\/?$)|\/(?:\w[\w-]*)?$)/;

/** An extension, or an attribute list for the span just before it. After plain text, such a list is text. */
export const spanDirective: SpanRule = (state) => {
  const braces = readBraces(state.lookahead, state.pos);
  if (!braces) return false;
  if (EXTENSION_TAG.test(braces.body)) {
    const found = readExtension(state.lookahead, state.pos, "span", state.env);
    if (found?.node) return state.add(found.node, found.end);
    if (found) state.pos = found.end;
    return !!found;
  }
  const last = state.tokens.at(-1);
  if (!last || state.pending) return false;
  last.attributeList = parseAttributeList(braces.body, last.attributeList);
  applyAttributes(last, parseAttributeList(braces.body), state.env);
  state.pos = braces.end;
  return true;
};
