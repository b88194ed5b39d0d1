import type { Liquid } from "../liquid.js";
import type { Parser } from "../parse/parser.js";
import type { Tokenizer } from "../parse/tokenizer.js";
import type { TagToken, Token, TopLevelToken } from "../parse/tokens.js";
import type { Any } from "../values/host.js";
import type { Context } from "./context.js";
import type { Steps } from "./generators.js";
import { Hash, type Value } from "./value.js";

export interface Emitter {
  write(html: Any): void;
  buffer: string;
}

/** A piece of a parsed template: text, an output, or a tag with its body. */
export interface Template {
  token: Token;
  render(context: Context, emitter: Emitter): Any;
  /** This and the three below tell analysis about a tag. */
  children?(partials: boolean, sync: boolean): Steps<Template[]>;
  arguments?(): Arguments;
  blockScope?(): Iterable<string>;
  localScope?(): Iterable<Token & { content: string }>;
}

export type Arguments = Iterable<Value | Token>;

export type TagRenderReturn = Generator<unknown, unknown, Any> | Promise<unknown> | unknown;

/** The constructor of a subclass takes the tokens of its body off the front of `remainTokens`. */
export abstract class Tag implements Template {
  name: string;
  token: TagToken;
  liquid: Liquid;
  protected tokenizer: Tokenizer;

  constructor(token: TagToken, _remainTokens: TopLevelToken[], liquid: Liquid) {
    this.token = token;
    this.name = token.name;
    this.liquid = liquid;
    this.tokenizer = token.tokenizer;
  }

  abstract render(context: Context, emitter: Emitter): TagRenderReturn;
}

export type TagClass = new (token: TagToken, remainTokens: TopLevelToken[], liquid: Liquid, parser: Parser) => Tag;

export interface TagImplOptions {
  [key: string]: Any;
  parse?: (this: Tag & TagImplOptions, token: TagToken, remainTokens: TopLevelToken[]) => void;
  render: (
    this: Tag & TagImplOptions,
    context: Context,
    emitter: Emitter,
    hash: Record<string, Any>,
  ) => TagRenderReturn;
}

export function tagClassOf({ parse, render }: TagImplOptions): TagClass {
  return class extends Tag {
    #hash: Hash | undefined;

    constructor(token: TagToken, remainTokens: TopLevelToken[], liquid: Liquid) {
      super(token, remainTokens, liquid);
      parse?.call(this as Any, token, remainTokens);
    }

    *render(context: Context, emitter: Emitter): Steps {
      this.#hash ??= new Hash(this.token.args, this.liquid.options.keyValueSeparator);
      return yield render.call(this as Any, context, emitter, yield* this.#hash.render(context));
    }
  };
}
