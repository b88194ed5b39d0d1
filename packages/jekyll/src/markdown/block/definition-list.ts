import { leadingAttributes } from "../attribute-list.js";
import { branch, leaf, type Node, textBlock } from "../document.js";
import { dropLastBlank, itemMarker, readItems } from "./item.js";
import type { BlockRule } from "./state.js";

function term(line: string): Node {
  const { list, rest } = leadingAttributes(line);
  const node = textBlock("line", "dt", rest);
  node.attributeList = list;
  return node;
}

/** A line that starts with a colon makes terms of the paragraph before it, across at most one empty line. */
export const definitionList: BlockRule = (state, line) => {
  if (state.lead(line) !== ":" || !itemMarker(state.text(line)) || !state.canNest()) return false;
  const { tokens } = state;
  const spaced = tokens.at(-1)?.type === "blank";
  const terms = tokens.at(spaced ? -2 : -1);
  if (terms?.type !== "paragraph" || (spaced && (state.text(line - 1) || state.isEmpty(line - 2)))) return false;
  tokens.length -= spaced ? 2 : 1;
  state.pendingAttributes = undefined;

  let list = tokens.at(tokens.at(-1)?.type === "blank" ? -2 : -1);
  if (list?.tag === "dl" && list.type === "container") {
    dropLastBlank(tokens);
  } else {
    list = branch("container", "dl");
    list.attributeList = terms.attributeList;
    tokens.push(list);
  }
  for (const text of terms.source?.split("\n") ?? []) list.children?.push(term(text));

  let endsWithBlank = false;
  for (const { node, followsBlank } of readItems(state, line, "dl")) {
    const [first] = node.children;
    if (first) endsWithBlank = dropLastBlank(node.children);
    if (first?.type === "paragraph" && !followsBlank) {
      first.hidden = true;
      if (node.children.length > 1) first.source += "\n";
    }
    list.children?.push(node);
  }
  if (endsWithBlank) tokens.push(leaf("blank"));
  return true;
};
