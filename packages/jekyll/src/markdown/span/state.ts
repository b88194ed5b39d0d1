import type MarkdownIt from "markdown-it";
import StateInline from "markdown-it/lib/rules_inline/state_inline.mjs";
import { type Document, leaf, MAX_DEPTH, type Node } from "../document.js";
import { Lookahead } from "../scanning.js";

/** Reads a span that starts at `state.pos`, and moves that past it. */
export type SpanRule = (state: SpanState) => boolean;

/** Which markup is recognised. */
export type Syntax = "all" | "html" | "code and html";

interface Frame {
  readonly tag: string;
  /** Whether the span's closing delimiter stands at `state.pos`. */
  readonly closes: () => boolean;
  end?: number;
}

/** How many times its own length a text may be read in vain, before opening delimiters count as text. */
const PATIENCE = 32;

/**
 * markdown-it's inline state, for kramdown's way of nesting: a span is read from its opener on until its closer turns
 * up, and the opener is text if none does.
 */
export class SpanState extends StateInline {
  declare env: Document;
  declare tokens: Node[];
  readonly lookahead = new Lookahead(this.src);
  readonly frames: Frame[] = [];
  syntax: Syntax = "all";
  #patience = PATIENCE * this.src.length + 1000;

  override pushPending(): Node {
    const node = leaf("text", this.pending);
    this.tokens.push(node);
    this.pending = "";
    return node;
  }

  /** Adds a node, and goes on at `end`. */
  add(node: Node, end: number): true {
    if (this.pending) this.pushPending();
    this.tokens.push(node);
    this.pos = end;
    return true;
  }

  /** Takes the source up to `end` as text. */
  addText(end: number): true {
    this.pending += this.src.slice(this.pos, end);
    this.pos = end;
    return true;
  }

  isInside(tag: string): boolean {
    return this.frames.some((frame) => frame.tag === tag);
  }

  canNest(): boolean {
    return this.frames.length < MAX_DEPTH && this.#patience > 0;
  }

  /** Records that the text from `state.pos` to `end` was read for nothing. */
  readInVain(end: number): void {
    this.#patience -= end - this.pos;
  }

  /** Reads the children of a node from `start` on, and returns where its closer stands. `state.pos` stays. */
  readChildren(
    node: Node & { children: Node[] },
    start: number,
    closes: () => boolean,
    syntax: Syntax = "all",
  ): number | undefined {
    const { pos, pending, tokens, syntax: outerSyntax } = this;
    const frame: Frame = { tag: node.type === "span" ? node.tag : "", closes };
    this.frames.push(frame);
    this.pos = start;
    this.pending = "";
    this.tokens = node.children;
    this.syntax = syntax;
    this.md.inline.tokenize(this);
    this.frames.pop();
    this.pos = pos;
    this.pending = pending;
    this.tokens = tokens;
    this.syntax = outerSyntax;
    return frame.end;
  }
}

/** Ends the innermost open span at its closer. Skipping to the end of the text stops the tokenizer. */
export const closer: SpanRule = (state) => {
  const frame = state.frames.length > 0 ? state.frames.at(-1) : undefined;
  if (!frame?.closes()) return false;
  frame.end = state.pos;
  state.pos = state.posMax;
  return true;
};

export function readSpans(text: string, md: MarkdownIt, document: Document, syntax: Syntax = "all"): Node[] {
  const state = new SpanState(text, md, document, []);
  state.syntax = syntax;
  md.inline.tokenize(state);
  return state.tokens;
}
