import StateBlock from "markdown-it/lib/rules_block/state_block.mjs";
import { readBraces } from "../attribute-list.js";
import { type AttributeList, type Document, leaf, MAX_DEPTH, type Node } from "../document.js";
import { interruptsText } from "../html-syntax.js";
import { endOfMatch, Lookahead } from "../scanning.js";

const LINE_END = /[ \t]*\n/y;

/** Reads a block that starts on `line`, and moves `state.line` past it. */
export type BlockRule = (state: BlockState, line: number) => boolean;

/** markdown-it's block state, with the questions that kramdown's rules ask about lines. */
export class BlockState extends StateBlock {
  declare env: Document;
  declare tokens: Node[];
  readonly lookahead = new Lookahead(this.src);
  /** An attribute list that waits for the next block. */
  pendingAttributes: AttributeList | undefined;
  /** The HTML element whose content is being read as blocks, and where its end tag ends once that is found. */
  element: { readonly name: string; end?: number } | undefined;
  /** Blank lines before this one belong to a block that has been read. */
  firstUnclaimed = 0;
  /** The lines before this one have been found to be no table. */
  firstPossibleTable = 0;

  /** A line without its line feed. */
  text(line: number): string {
    return this.src.slice(this.bMarks[line], this.eMarks[line]);
  }

  /** Where a line's text starts, or -1 if it is indented as far as code is. */
  start(line: number): number {
    return (this.sCount[line] ?? 0) < 4 ? (this.bMarks[line] ?? 0) + (this.tShift[line] ?? 0) : -1;
  }

  /** The first character of a line that is not indented as code. */
  lead(line: number): string {
    return this.src.charAt(this.start(line));
  }

  /** The place after the line feed, if only spaces stand between `position` and it. Else -1. */
  pastLineEnd(position: number): number {
    return endOfMatch(LINE_END, this.src, position);
  }

  /** Goes on at a place in the source. The rest of a line that is partly read counts as a line. */
  resumeAt(position: number): void {
    let low = 0;
    for (let high = this.lineMax; low < high; ) {
      const middle = (low + high) >> 1;
      if ((this.eMarks[middle] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    this.line = this.firstUnclaimed = low;
    if (position === this.bMarks[low]) return;
    const indent = this.src.slice(position, this.skipSpaces(position));
    this.bMarks[low] = position;
    this.tShift[low] = indent.length;
    this.sCount[low] = indent.includes("\t") ? 4 : indent.length;
  }

  /** Adds a block, which takes the attribute list that stood before it. */
  add(node: Node): Node {
    node.attributeList = this.pendingAttributes;
    this.pendingAttributes = undefined;
    this.tokens.push(node);
    return node;
  }

  /** Lets markdown-it's own rules add their blocks the same way. */
  override push(type: string): Node {
    return this.add(leaf(type));
  }

  /** Records the blank lines before `line`, which markdown-it skips, but which shape lists and show in the output. */
  noteBlankLines(line: number): void {
    if (line > this.firstUnclaimed && this.isEmpty(line - 1) && this.tokens.at(-1)?.type !== "blank")
      this.push("blank");
  }

  /** The attribute list that fills the line, and the place after it. */
  attributeLine(line: number): { body: string; end: number } | undefined {
    const braces = this.lead(line) === "{" ? readBraces(this.lookahead, this.start(line)) : undefined;
    if (!braces || braces.body[0] === ":" || braces.body[0] === "/") return undefined;
    const end = this.pastLineEnd(braces.end);
    return end < 0 ? undefined : { body: braces.body, end };
  }

  /** Whether the line is a lone `^`, which ends the block before it. */
  isEndMarker(line: number): boolean {
    const start = this.bMarks[line] ?? 0;
    return this.src[start] === "^" && this.pastLineEnd(start + 1) >= 0;
  }

  /** Whether the line is an attribute list or starts with the tag of an HTML block. */
  isInterruption(line: number): boolean {
    return this.lead(line) === "<" ? interruptsText(this.src, this.start(line)) : !!this.attributeLine(line);
  }

  /** Whether the line cannot be the lazy continuation of the one before it. */
  endsText(line: number): boolean {
    return line >= this.lineMax || this.isEmpty(line) || this.isEndMarker(line) || this.isInterruption(line);
  }

  /** Whether a block that must stand apart, such as a table, may start here. */
  followsBoundary(): boolean {
    const last = this.tokens.at(-1);
    return !last || last.type === "blank" || (last.type === "marker" && !last.content) || !!this.pendingAttributes;
  }

  /** Whether a block that must stand apart may end before the line. */
  isBoundary(line: number): boolean {
    return line >= this.lineMax || this.isEmpty(line) || this.isEndMarker(line) || !!this.attributeLine(line);
  }

  canNest(): boolean {
    return this.env.depth < MAX_DEPTH;
  }

  /** Reads all that is left, from `state.line` on. */
  readRest(): void {
    this.md.block.tokenize(this, this.line, this.lineMax);
    this.noteBlankLines(this.lineMax);
  }

  /** Reads the text of a container, freed of its markers, and adds its blocks to `children`. */
  readNested(text: string, children: Node[]): Node[] {
    this.env.depth++;
    new BlockState(text, this.md, this.env, children).readRest();
    this.env.depth--;
    return children;
  }
}
