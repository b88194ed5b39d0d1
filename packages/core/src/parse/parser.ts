import type { Engine } from "../environment/engine.js";
import { type BranchSyntax, closerOf, type RawBody, type TagDefinition } from "../environment/tag.js";
import { isFatal } from "../errors/inline.js";
import { LiquidError, locate } from "../errors/liquid-error.js";
import type { Source } from "../errors/source.js";
import { OUTPUT_RULES } from "../grammar/lax-actions.js";
import { limitError } from "../render/limits.js";
import { LineScanner } from "../scan/line-scanner.js";
import { Scanner } from "../scan/scanner.js";
import type { Tokens } from "../scan/tokens.js";
import type { Branch, Document, Expression, Statement, Tag, Text } from "../tree/nodes.js";
import { utf8Length } from "../values/characters.js";
import { MarkupReader } from "./markup-reader.js";
import { skipRawBody } from "./raw-body.js";
import { misplacedTag, type OpenBlock, unclosedDelimiter, unclosedTag } from "./structure-errors.js";
import { type Trim, textAfter, trimAfter, trimBefore, trimEnd } from "./whitespace.js";

export interface ParseResult {
  readonly tree: Document;
  /** Empty unless the parse was tolerant. */
  readonly errors: readonly LiquidError[];
  /** Markup that the `warn` mode read by the lax rules. */
  readonly warnings: readonly LiquidError[];
}

/** A tolerant parse goes on after an error. Any other throws the first one. */
export function parse(engine: Engine, source: Source, mode: "throw" | "tolerant"): ParseResult {
  return new Parser(engine, source, mode === "tolerant").document();
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const NONE: readonly never[] = Object.freeze([]);
const NO_BRANCHES = {};

class Parser {
  readonly #reader: MarkupReader;
  readonly #errors: LiquidError[] = [];
  readonly #open: OpenBlock[] = [];
  #tokens: Tokens;
  /** Whether the current token is still to be handled, by a block further out. */
  #isHeld = false;
  #depth = 0;
  #trim: Trim = "none";

  constructor(
    readonly engine: Engine,
    readonly source: Source,
    readonly isTolerant: boolean,
  ) {
    this.#reader = new MarkupReader(engine, source);
    this.#tokens = new Scanner(source.text, engine.options);
  }

  document(): ParseResult {
    const { text } = this.source;
    const { templateSize } = this.engine.options.limits;
    const body: Statement[] = [];
    try {
      if (text.length * 3 > templateSize && utf8Length(text) > templateSize)
        throw limitError("templateSize", templateSize);
      this.#statements(body);
    } catch (thrown) {
      this.#report(locate(thrown, this.source, this.#tokens.start));
    }
    const tree: Document = { kind: "document", body, start: 0, end: text.length };
    return { tree, errors: this.#errors, warnings: this.#reader.warnings };
  }

  /** Reads statements, and tells whether it stopped at a tag that continues or ends an open block. */
  #statements(body: Statement[]): boolean {
    const tokens = this.#tokens;
    const { trim } = this.engine.options;
    let lastText = -1;
    while (this.#isHeld || tokens.next()) {
      this.#isHeld = false;
      if (tokens.type === "text") {
        lastText = body.push(textAfter(this.#trim, tokens.source, tokens.start, tokens.end)) - 1;
        this.#trim = "none";
        continue;
      }
      if (tokens instanceof Scanner) {
        const before = trimBefore(tokens, trim);
        if (before !== "none" && lastText >= 0) body[lastText] = trimEnd(before, body[lastText] as Text);
        this.#trim = trimAfter(tokens, trim);
      }
      if (tokens.type === "unclosed") this.#report(unclosedDelimiter(this.source, this.engine, tokens));
      else if (tokens.type === "output") this.#output(body);
      else if (this.#belongsToOpenBlock(tokens.name)) return true;
      else {
        const tag = this.#tag();
        body.push(tag);
        // A tag of lines stands for the tags in it, so an empty one does not shield the text before it.
        if (tag.body !== NONE && tag.body.length === 0 && this.engine.tags.get(tag.name)?.body === "lines") continue;
      }
      lastText = -1;
    }
    return false;
  }

  #output(body: Statement[]): void {
    const { start, end, markupStart, markupEnd } = this.#tokens;
    try {
      body.push({
        kind: "output",
        value: this.#reader.markup<Expression>(OUTPUT_RULES, markupStart, markupEnd),
        start,
        end,
      });
    } catch (thrown) {
      this.#recover(thrown);
    }
  }

  #belongsToOpenBlock(name: string): boolean {
    const open = this.#open;
    const innermost = open.at(-1);
    if (!innermost?.closer) return false;
    if (name === innermost.closer) return true;
    if (this.engine.tags.has(name)) return false;
    if (Object.hasOwn(innermost.branches, name)) return true;
    // The closer of a block further out shows that the blocks inside it were left open.
    return open.slice(open.findLastIndex((block) => !block.closer) + 1).some((block) => block.closer === name);
  }

  #tag(): Tag {
    const tokens = this.#tokens;
    const { name, start, end, markupStart, markupEnd } = tokens;
    const definition = this.engine.tags.get(name);
    const markupSpan = { start: markupStart, end: markupEnd };
    const tag: Mutable<Tag> = {
      kind: "tag",
      name,
      markup: "",
      markupSpan,
      body: NONE,
      branches: NONE,
      start,
      end,
    };
    if (!definition) {
      this.#report(misplacedTag(this.source, this.engine, tokens, this.#open.at(-1)));
      return { ...tag, markup: tokens.source.slice(markupStart, markupEnd), isInvalid: true };
    }
    this.#markup(tag, definition);
    const isAlone = definition.standsAlone && (tag.isInvalid || definition.standsAlone(tag.markup));
    if (definition.body && !isAlone) this.#body(tag, definition);
    try {
      if (definition.check && !tag.isInvalid) definition.check(tag);
    } catch (thrown) {
      this.#report(locate(thrown, this.source, start));
    }
    return tag;
  }

  #body(tag: Mutable<Tag>, definition: TagDefinition): void {
    const { body, branches = NO_BRANCHES } = definition;
    const { nesting } = this.engine.options.limits;
    if (++this.#depth > nesting) throw limitError("nesting", nesting);
    if (body === "rest") this.#rest(tag);
    else {
      const block: OpenBlock = { name: tag.name, start: tag.start, closer: closerOf(definition), branches };
      this.#open.push(block);
      if (body === "block") this.#block(tag, definition, block);
      else if (body === "lines") this.#lines(tag, definition);
      else this.#raw(tag, typeof body === "object" ? body.raw : {}, block);
      this.#open.pop();
    }
    this.#depth--;
  }

  #rest(tag: Mutable<Tag>): void {
    const body: Statement[] = [];
    this.#isHeld = this.#statements(body);
    tag.body = body;
    tag.end = body.at(-1)?.end ?? tag.end;
  }

  #markup(node: Mutable<Tag | Branch>, { markup, usage }: BranchSyntax): void {
    const { start, end } = node.markupSpan;
    try {
      node.markup = markup ? this.#reader.markup(markup, start, end, usage) : this.source.text.slice(start, end);
    } catch (thrown) {
      this.#recover(thrown);
      node.markup = this.source.text.slice(start, end);
      node.isInvalid = true;
    }
  }

  #block(tag: Mutable<Tag>, definition: TagDefinition, block: OpenBlock): void {
    const tokens = this.#tokens;
    const branches: Mutable<Branch>[] = [];
    let body: Statement[] = [];
    tag.body = body;
    tag.branches = branches;
    for (;;) {
      const isStopped = this.#statements(body);
      const { name, start, markupStart, markupEnd } = tokens;
      const previous = branches.at(-1);
      if (previous) previous.end = isStopped ? start : tokens.end;
      tag.end = tokens.end;
      if (isStopped && name === block.closer) return;
      if (!isStopped || !Object.hasOwn(block.branches, name)) {
        this.#report(unclosedTag(this.source, block, isStopped ? tokens : undefined));
        this.#isHeld = isStopped;
        if (isStopped) tag.end = start;
        return;
      }
      if (previous && definition.branches?.[previous.name]?.isLast) {
        this.#report(misplacedTag(this.source, this.engine, tokens, block));
      }
      body = [];
      const markupSpan = { start: markupStart, end: markupEnd };
      const branch: Mutable<Branch> = {
        kind: "branch",
        name,
        markup: "",
        markupSpan,
        body,
        start,
        end: tokens.end,
      };
      this.#markup(branch, definition.branches?.[name] as BranchSyntax);
      branches.push(branch);
    }
  }

  #lines(tag: Mutable<Tag>, { statementEnd }: TagDefinition): void {
    const outer = this.#tokens;
    const body: Statement[] = [];
    this.#tokens = new LineScanner(outer.source, outer.markupStart, outer.markupEnd, statementEnd);
    this.#statements(body);
    this.#tokens = outer;
    tag.markup = "";
    tag.body = body;
  }

  #raw(tag: Mutable<Tag>, rules: RawBody, block: OpenBlock): void {
    const tokens = this.#tokens;
    const { trim } = this.engine.options;
    const start = tokens.end;
    let outcome = skipRawBody(tokens, tag.name, rules, block.closer);
    if (outcome === "nested") {
      const place = { source: this.source, offset: tokens.nameStart };
      this.#report(new LiquidError("unexpected-tag", `A '${tag.name}' tag cannot stand inside another`, place));
      outcome = skipRawBody(tokens, tag.name, {}, block.closer);
    }
    if (outcome === "unclosed") this.#report(unclosedTag(this.source, block));
    const end = outcome === "closed" ? tokens.start : tokens.end;
    if (end > start) tag.body = [textAfter("none", tokens.source, start, end)];
    tag.end = tokens.end;
    if (tokens instanceof Scanner) this.#trim = trimAfter(tokens, trim);
  }

  #recover(thrown: unknown): void {
    if (!(thrown instanceof LiquidError) || isFatal(thrown)) throw thrown;
    this.#report(locate(thrown, this.source, this.#tokens.start));
  }

  #report(error: LiquidError): void {
    if (!this.isTolerant) throw error;
    this.#errors.push(error);
  }
}
