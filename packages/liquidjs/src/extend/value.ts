// Expressions that a tag reads when it is parsed, and evaluates when it renders.
import type { LiquidError } from "@decant/core";
import { after, memoize } from "@decant/core/values";
import type { Liquid } from "../liquid.js";
import { Tokenizer } from "../parse/tokenizer.js";
import type { Token } from "../parse/tokens.js";
import type { Leading } from "../syntax/nodes.js";
import { markupReader } from "../syntax/reader.js";
import { type Any, toHost } from "../values/host.js";
import type { Context } from "./context.js";
import type { Steps } from "./generators.js";

/** The keys of an expression that is only a variable, as most arguments of tags are. It needs no lowering. */
const namesOf = memoize((text): readonly string[] => {
  const { node, end } = markupReader(text, undefined).markup<Leading>("JsLeadingOperand", 0, text.length);
  const keys = end === text.length && node?.kind === "js-path" && !node.base ? node.keys : [];
  return keys.every((key) => key.kind === "name") ? keys.map(({ value }) => value) : [];
});

/** What it gives is for a generator to yield. */
export function evaluate(text: string, context: Context, liquid?: Liquid): unknown {
  const names = namesOf(text);
  if (names.length > 0 && !context.strictVariables) return context._get(names);
  return context.enter(
    (core, names, values) => after(core.lambda(names, text).call(...values), (value) => toHost(value, core)),
    liquid,
  );
}

function* evaluating(text: string, context: Context, isLenient: boolean, liquid?: Liquid): Steps {
  try {
    return yield evaluate(text, context, liquid);
  } catch (thrown) {
    const { code } = thrown as LiquidError;
    if (isLenient && code === "undefined-variable") return null;
    throw thrown;
  }
}

export function* evalToken(token: Token | undefined, context: Context, isLenient = false): Steps {
  if (!token) return undefined;
  return "content" in token ? token.content : yield* evaluating(token.getText(), context, isLenient);
}

export function evalQuotedToken(token: Token & { content: string }): string {
  return token.content;
}

/** A value or a condition, without filters. */
export class Expression {
  readonly #text: string;

  /** @internal */
  constructor(text: string) {
    this.#text = text;
  }

  valid(): boolean {
    return this.#text !== "";
  }

  *evaluate(context: Context, isLenient = false): Steps {
    return this.valid() ? yield* evaluating(this.#text, context, isLenient) : undefined;
  }
}

/** A value or a condition, with filters. */
export class Value {
  /** @internal */
  readonly token: Token;
  readonly #text: string;
  readonly #liquid: Liquid;

  constructor(input: string | Token, liquid: Liquid) {
    this.token = typeof input === "string" ? new Tokenizer(input).readFilteredValue() : input;
    this.#text = this.token.getText();
    this.#liquid = liquid;
    liquid.parser.checkValue(this.#text);
  }

  value(context: Context, isLenient = false): Steps {
    return evaluating(this.#text, context, isLenient, this.#liquid);
  }
}

/** Named arguments: `a: 1, b`. A name without a value has the value `true`. */
export class Hash {
  readonly hash: Record<string, Token | undefined>;

  /** The separator is `:`, or `=` for `true`. */
  constructor(input: string | Tokenizer, separator?: boolean | string) {
    const entries = (typeof input === "string" ? new Tokenizer(input) : input).readHashes(separator);
    this.hash = Object.fromEntries(entries.map(({ name, value }) => [name.content, value]));
  }

  *render(context: Context): Steps<Record<string, Any>> {
    const entries: [string, unknown][] = [];
    for (const [name, token] of Object.entries(this.hash))
      entries.push([name, token ? yield* evalToken(token, context) : true]);
    return Object.fromEntries(entries);
  }
}
