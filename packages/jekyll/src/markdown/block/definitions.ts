import { leaf, linkName, type Node } from "../document.js";
import { matchAt, trim } from "../scanning.js";
import { endOfIndented, outdent } from "./code.js";
import type { BlockRule, BlockState } from "./state.js";

const FOOTNOTE = /\[\^(\w[\w-]*)\]:/y;
const LINK = /\[([^\n\]]+)\]:([^\n]*)/y;
const ABBREVIATION = /\*\[([^\n]+?)\]:([^\n]*)/y;
const TITLE = /^(["'])(.+)\1$/;

/** A definition writes nothing, but leaves a marker to which an attribute list can attach. */
function mark(state: BlockState, next: number): Node {
  state.line = next;
  return state.add(leaf("marker", "definition"));
}

export const footnoteDefinition: BlockRule = (state, line) => {
  const match = matchAt(FOOTNOTE, state.src, state.start(line));
  if (!match || !state.canNest()) return false;
  const end = endOfIndented(state, line + 1);
  const text = outdent(state.src.slice(match.index + match[0].length, state.bMarks[end]));
  state.env.footnotes.set(match[1] ?? "", state.readNested(text, []));
  mark(state, end);
  return true;
};

/** The address may hold spaces, and the title may stand on the next line. */
export const linkDefinition: BlockRule = (state, line) => {
  const match = matchAt(LINK, state.src, state.start(line));
  const target = trim(match?.[2] ?? "");
  if (!match || !target) return false;
  const bracketed = /^<(.*?)>(?=$|[ \t]+["'])/.exec(target);
  const titleStart = bracketed ? bracketed[0].length : target.search(/[ \t]["']|$/);
  const hasTitle = titleStart < target.length;
  const title = TITLE.exec(trim(hasTitle ? target.slice(titleStart) : state.text(line + 1)))?.[2];
  if (hasTitle && !title) return false;
  const marker = mark(state, line + (title && !hasTitle ? 2 : 1));
  state.env.links.set(linkName(match[1] ?? ""), {
    url: bracketed?.[1] ?? trim(target.slice(0, titleStart)),
    title,
    marker,
  });
  return true;
};

export const abbreviationDefinition: BlockRule = (state, line) => {
  const match = matchAt(ABBREVIATION, state.src, state.start(line));
  if (!match) return false;
  state.env.abbreviations.set(match[1] ?? "", { title: trim(match[2] ?? ""), marker: mark(state, line + 1) });
  return true;
};
