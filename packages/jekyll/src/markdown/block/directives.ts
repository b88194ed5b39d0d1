import { parseAttributeList } from "../attribute-list.js";
import { leaf } from "../document.js";
import { readExtension } from "../extension.js";
import type { BlockRule } from "./state.js";

const DEFINITION = /^(\w[\w-]*):(?=.)/s;

/** An attribute list on a line of its own: for the block before it, else for the next one, or defined under a name. */
export const attributeLine: BlockRule = (state, line) => {
  const found = state.attributeLine(line);
  if (!found) return false;
  state.resumeAt(found.end);
  const name = DEFINITION.exec(found.body)?.[1];
  const last = state.tokens.at(-1);
  if (name) {
    const { attributeLists } = state.env;
    attributeLists.set(name, parseAttributeList(found.body.slice(name.length + 1), attributeLists.get(name)));
    state.add(leaf("marker", "attributes"));
  } else if (last && last.type !== "blank" && (last.type !== "marker" || last.content === "definition")) {
    last.attributeList = parseAttributeList(found.body, last.attributeList);
    if (!state.attributeLine(state.line)) state.add(leaf("marker", "attributes"));
  } else {
    state.pendingAttributes = parseAttributeList(found.body, state.pendingAttributes);
  }
  return true;
};

export const blockExtension: BlockRule = (state, line) => {
  const found = state.lead(line) === "{" && readExtension(state.lookahead, state.start(line), "block", state.env);
  if (!found) return false;
  if (found.node) state.tokens.push(found.node);
  state.resumeAt(found.end);
  return true;
};

export const endMarker: BlockRule = (state, line) => {
  if (!state.isEndMarker(line)) return false;
  state.add(leaf("marker"));
  state.line = line + 1;
  return true;
};
