import { branch, type ContentModel, leaf, type Node } from "../document.js";
import {
  endOfComment,
  naturalModel,
  readEndTag,
  readStartTag,
  requestedModel,
  SPAN_ELEMENTS,
  type StartTag,
} from "../html-syntax.js";
import { escapeText, writeAttributes } from "../render/markup.js";
import type { Range } from "../scanning.js";
import type { BlockRule, BlockState } from "./state.js";

type Element = Node & { children: Node[] };

function skipLineEnd(state: BlockState, position: number): number {
  return Math.max(position, state.pastLineEnd(position));
}

function holdsScript({ name }: StartTag): boolean {
  return name === "script" || name === "style";
}

/** The first end tag of a name, whatever stands before it. The end of the text closes any element. */
function findEndTag(state: BlockState, { name, end }: StartTag): Range {
  const pattern = new RegExp(`</${name.replaceAll(".", "\\.")}\\s*>`, "gi");
  return state.lookahead.find(pattern, end) ?? { start: state.src.length, end: state.src.length };
}

/**
 * Reads HTML up to the element's own end tag, and returns the place after that. Blank lines do not end it. Tags are
 * written anew and balanced, and an end tag that closes nothing is text.
 */
function readRawContent(state: BlockState, element: Element, start: number): number {
  const { src, lookahead } = state;
  const open = [element.tag];
  let html = "";
  let position = start;
  while (open.length > 0 && position < src.length) {
    const next = lookahead.find("<", position)?.start ?? src.length;
    html += escapeText(src.slice(position, next));
    position = next;
    if (next === src.length) break;

    const verbatimEnd = src[next + 1] === "?" ? lookahead.find("?>", next + 2)?.end : endOfComment(lookahead, next);
    const endTag = readEndTag(src, next);
    const tag = readStartTag(src, next);
    const model = (tag && state.canNest() && requestedModel(tag)) || "raw";
    if (verbatimEnd) {
      html += src.slice(next, verbatimEnd);
      position = verbatimEnd;
    } else if (endTag && endTag.name === open.at(-1)) {
      open.pop();
      if (open.length > 0) html += `</${endTag.name}>`;
      position = endTag.end;
    } else if (!tag) {
      html += "&lt;";
      position++;
    } else if (model === "raw" && !holdsScript(tag)) {
      html += `<${tag.name}${writeAttributes(tag.attributes)}${tag.selfClosing ? " />" : ">"}`;
      if (!tag.selfClosing) open.push(tag.name);
      position = tag.end;
    } else {
      const inner = branch("nested_element", tag.name);
      inner.level = open.length - 1;
      element.children.push(leaf("verbatim", html), inner);
      html = "";
      position = readElement(state, inner, tag, model);
    }
  }
  for (const name of open.slice(1).reverse()) html += `</${name}>`;
  element.children.push(leaf("verbatim", html));
  return position;
}

function readBlockContent(state: BlockState, element: Element, start: number): number {
  const outer = { tokens: state.tokens, element: state.element };
  const inner: NonNullable<BlockState["element"]> = { name: element.tag };
  Object.assign(state, { tokens: element.children, element: inner });
  state.resumeAt(start);
  state.readRest();
  Object.assign(state, outer, { pendingAttributes: undefined });
  return inner.end ?? state.src.length;
}

/** Fills an element from its start tag on, and returns the place after its end. */
function readElement(state: BlockState, element: Element, tag: StartTag, model: ContentModel): number {
  element.attrs = tag.attributes;
  element.model = model;
  if (holdsScript(tag)) {
    const close = findEndTag(state, tag);
    element.children.push(leaf("verbatim", state.src.slice(tag.end, close.start)));
    return close.end;
  }
  const start = model === "block" ? skipLineEnd(state, tag.end) : tag.end;
  element.selfClosing = tag.selfClosing;
  if (tag.selfClosing) return start;
  if (model === "span") {
    const close = findEndTag(state, tag);
    element.source = state.src.slice(start, close.start);
    return close.end;
  }
  state.env.depth++;
  const end = (model === "block" ? readBlockContent : readRawContent)(state, element, start);
  state.env.depth--;
  return end;
}

/** Reads one comment, element or end tag at the start of a line. */
function readHtml(state: BlockState, line: number): boolean {
  if (state.lead(line) !== "<") return false;
  const start = state.start(line);
  const commentEnd = start === state.bMarks[line] && endOfComment(state.lookahead, start);
  if (commentEnd) {
    state.tokens.push(leaf("comment_block", state.src.slice(start, commentEnd)));
    state.resumeAt(skipLineEnd(state, commentEnd));
    return true;
  }

  const endTag = readEndTag(state.src, start);
  if (endTag && endTag.name === state.element?.name && !SPAN_ELEMENTS.has(endTag.name)) {
    state.element.end = endTag.end;
    // Skipping to the end stops the tokenizer. The reader of the element goes on from its end tag.
    state.resumeAt(state.src.length);
    return true;
  }

  const tag = readStartTag(state.src, start);
  if (!tag || SPAN_ELEMENTS.has(tag.name)) return false;
  const model = requestedModel(tag) ?? (state.env.options.parseBlockHtml ? naturalModel(tag.name) : "raw");
  const element = branch("block_element", tag.name);
  state.add(element);
  const end = readElement(state, element, tag, state.canNest() ? model : "raw");
  state.resumeAt(tag.selfClosing || holdsScript(tag) ? end : skipLineEnd(state, end));
  return true;
}

export const htmlBlock: BlockRule = (state, line) => {
  if (!readHtml(state, line)) return false;
  // markdown-it wants each rule to finish a line, and an element may end in the middle of its first.
  while (state.line === line && readHtml(state, line));
  if (state.line === line) state.md.block.tokenize(state, line, line + 1);
  return true;
};
