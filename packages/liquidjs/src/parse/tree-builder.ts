// Builds core's tree from tokens. Core's parser cannot, since a custom tag finds its own end as it is parsed.
import {
  type Branch,
  type Expression,
  LiquidError,
  type SourceReader,
  type Span,
  type Statement,
  type Tag,
  type TagDefinition,
  visit,
} from "@decant/core";
import { parseFailure } from "../errors.js";
import type { Template } from "../extend/tag.js";
import type { Liquid } from "../liquid.js";
import { Piece } from "../render/piece.js";
import { requireFilter } from "../syntax/expressions.js";
import { wrapped } from "../syntax/nodes.js";
import { markupReader } from "../syntax/reader.js";
import { customNode, customTemplate } from "../tags/custom.js";
import { builtinTagName } from "../tags/index.js";
import type { Parser } from "./parser.js";
import { scanLines } from "./scan.js";
import {
  type HTMLToken,
  type OutputToken,
  type TagToken,
  type Token,
  TokenKind,
  type TopLevelToken,
  TypeGuards,
} from "./tokens.js";

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

const NONE: readonly never[] = [];

/** Built-in tags move an index. The array is cut only for a custom tag, since cutting copies it. */
class Queue {
  #index = 0;

  constructor(readonly tokens: TopLevelToken[]) {}

  next(): TopLevelToken | undefined {
    return this.tokens[this.#index++];
  }

  rest(): TopLevelToken[] {
    if (this.#index > 32) this.tokens.splice(0, this.#index);
    else while (this.#index-- > 0) this.tokens.shift();
    this.#index = 0;
    return this.tokens;
  }
}

export class TreeBuilder {
  #source: { readonly input: string; readonly file: string | undefined; readonly reader: SourceReader } | undefined;
  #depth = 0;

  constructor(
    readonly liquid: Liquid,
    readonly parser: Parser,
  ) {}

  templates(tokens: TopLevelToken[]): Template[] {
    const queue = new Queue(tokens);
    const templates: Template[] = [];
    for (let token = queue.next(); token; token = queue.next()) templates.push(this.#template(token, queue));
    tokens.length = 0;
    return templates;
  }

  /** With a name, the token is read as that built-in tag. */
  template(token: TopLevelToken, remaining: TopLevelToken[], builtin?: string): Template {
    const queue = new Queue(remaining);
    const template = this.#template(token, queue, builtin);
    queue.rest();
    return template;
  }

  markup<T>(
    { input, file }: Token,
    rules: NonNullable<TagDefinition["markup"]>,
    start: number,
    end: number,
    usage?: string,
  ): T {
    if (this.#source?.input !== input || this.#source.file !== file)
      this.#source = { input, file, reader: markupReader(input, file) };
    const markup = this.#source.reader.markup<T>(rules, start, end, usage);
    if (this.liquid.options.strictFilters && input.slice(start, end).includes("|")) {
      visit(markup, {
        enter: (node) => node.kind === "filter" && requireFilter(node.name.value, node.name.start, this.liquid),
      });
    }
    return markup;
  }

  #template(token: TopLevelToken, queue: Queue, builtin?: string): Template {
    const node = this.#statement(token, queue, builtin);
    return customTemplate(node) ?? new Piece(token, node, this.liquid);
  }

  #statement(token: TopLevelToken, queue: Queue, builtin?: string): Statement {
    const { begin: start, end } = token;
    if (token.kind === TokenKind.HTML) return { kind: "text", value: (token as HTMLToken).getContent(), start, end };
    try {
      if (++this.#depth > this.liquid.engine.nestingLimit) throw new LiquidError("nesting-limit", "Nesting too deep");
      if (TypeGuards.isTagToken(token)) return this.#tag(token, queue, builtin);
      const { contentRange } = token as OutputToken;
      const value = this.markup<Expression>(token, "JsValue", contentRange[0], contentRange[1]);
      return {
        kind: "output",
        value: this.liquid.options.outputEscape ? wrapped("js-escaped", value) : value,
        start,
        end,
      };
    } catch (thrown) {
      throw parseFailure(thrown, token);
    } finally {
      this.#depth--;
    }
  }

  #tag(token: TagToken, queue: Queue, builtin: string | undefined): Statement {
    const TagClass = this.liquid.tags[token.name];
    const name = builtin ?? builtinTagName(TagClass);
    if (name === undefined) {
      if (!TagClass) throw new LiquidError("unknown-tag", `tag "${token.name}" not found`);
      return customNode(new TagClass(token, queue.rest(), this.liquid, this.parser), token);
    }
    const definition = this.liquid.engine.tags.get(name) as TagDefinition;
    const markupSpan = spanOf(token);
    const markup = this.#markupOf(token, definition);
    const tag: Mutable<Tag> = {
      kind: "tag",
      name,
      markup,
      markupSpan,
      body: NONE,
      branches: NONE,
      start: token.begin,
      end: token.end,
    };
    const { body } = definition;
    if (body === "block") this.#block(tag, token, definition, queue);
    else if (body === "rest") tag.body = this.#statements(queue);
    else if (body === "lines")
      tag.body = this.#statements(new Queue(scanLines(token, token.markupStart, token.contentRange[1])));
    else if (body) this.#raw(tag, token, queue, body !== "raw");
    definition.check?.(tag);
    return tag;
  }

  #markupOf(token: TagToken, { markup, usage }: Pick<TagDefinition, "markup" | "usage">): unknown {
    return markup ? this.markup(token, markup, token.markupStart, token.contentRange[1], usage) : token.args;
  }

  #statements(queue: Queue): Statement[] {
    const body: Statement[] = [];
    for (let token = queue.next(); token; token = queue.next()) body.push(this.#statement(token, queue));
    return body;
  }

  #block(tag: Mutable<Tag>, opener: TagToken, { branches: syntax = {} }: TagDefinition, queue: Queue): void {
    const closer = `end${tag.name}`;
    const branches: Branch[] = [];
    let body: Statement[] = [];
    tag.body = body;
    tag.branches = branches;
    for (let token = queue.next(); token; token = queue.next()) {
      const name = token.kind === TokenKind.Tag ? (token as TagToken).name : undefined;
      if (name === closer) {
        tag.end = token.end;
        return;
      }
      if (name === undefined || !Object.hasOwn(syntax, name)) {
        body.push(this.#statement(token, queue));
        continue;
      }
      const previous = branches.at(-1);
      if (previous && syntax[previous.name]?.isLast) throw new Error(`unexpected ${name} after ${previous.name}`);
      body = [];
      const markup = this.#markupOf(token as TagToken, syntax[name] ?? {});
      branches.push({
        kind: "branch",
        name,
        markup,
        markupSpan: spanOf(token as TagToken),
        body,
        start: token.begin,
        end: token.end,
      });
    }
    throw unclosed(opener);
  }

  #raw(tag: Mutable<Tag>, opener: TagToken, queue: Queue, nests: boolean): void {
    let value = "";
    let depth = 1;
    for (let token = queue.next(); token; token = queue.next()) {
      const name = TypeGuards.isTagToken(token) ? token.name : undefined;
      if (nests && name === tag.name) depth++;
      if (name === `end${tag.name}` && --depth === 0) {
        tag.body = [{ kind: "text", value, start: opener.end, end: token.begin }];
        return;
      }
      value += token.getText();
    }
    throw unclosed(opener);
  }
}

function spanOf({ markupStart, contentRange }: TagToken): Span {
  return { start: markupStart, end: contentRange[1] };
}

function unclosed(token: TagToken): LiquidError {
  return new LiquidError("unclosed-tag", `tag ${token.getText()} not closed`);
}
