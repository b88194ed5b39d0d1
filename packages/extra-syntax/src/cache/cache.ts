import {
  type Body,
  type Context,
  definePlugin,
  defineTag,
  type Expression,
  type Grammar,
  LiquidError,
  type MaybePromise,
  type Plugin,
} from "@decant/core";
import { messageOf } from "@decant/core/internal";
import { after, isNumeric, isTime, magnitude, mapEach, plainValue, toNumber, toText } from "@decant/core/values";
import { rules } from "./cache.ohm.js";
import { type CacheStore, memoryStore } from "./store.js";

export interface CacheOptions {
  /** By default, a memory store of this plugin's own. */
  readonly store?: CacheStore | undefined;
  /** Put before every key. Give each tenant its own, or one could read what another cached. */
  readonly prefix?: string | ((context: Context) => string) | undefined;
}

interface CacheMarkup {
  readonly key: readonly Expression[];
  readonly seconds: Expression | undefined;
}

const grammar: Grammar = {
  rules,
  actions: {
    CacheKey: (_match, key: Expression[], seconds: Expression | undefined): CacheMarkup => ({ key, seconds }),
    CacheLifetime: (_match, _comma, _name, _colon, seconds: Expression) => seconds,
  },
};

const LONGEST_KEY = 1000;

/** The `cache` tag. If its store fails, the body is rendered and the host is warned. */
export function cache({ store = memoryStore(), prefix = "" }: CacheOptions = {}): Plugin {
  function cached(key: string, seconds: number | undefined, body: Body, context: Context): MaybePromise<string> {
    const fill = (): MaybePromise<string> =>
      after(body(), (text) =>
        after(
          attempt(() => store.set(key, text, seconds), context),
          () => text,
        ),
      );
    return after(
      attempt(() => store.get(key), context),
      (found) => (found === FAILED ? body() : (found ?? fill())),
    );
  }

  const tag = defineTag<CacheMarkup>({
    name: "cache",
    description:
      "Renders its body once for each key, and then prints the stored text, for `ttl` seconds or for as long as the store keeps it.",
    usage: "cache key, key, ttl: seconds",
    example: ["{% for n in (1..3) %}{% cache 'first number', ttl: 60 %}{{ n }}{% endcache %}{% endfor %}", "111"],
    grammar,
    markup: "CacheKey",
    body: "block",
    render(markup, context, body) {
      const seconds =
        markup.seconds === undefined || markup.seconds === null
          ? undefined
          : Math.min(Number(magnitude(toNumber(markup.seconds))), 1e9);
      if (seconds !== undefined && !(seconds > 0)) return body();
      context.work(10_000);
      return after(
        mapEach(markup.key, (part) => textOf(part, context)),
        (parts) =>
          cached(keyOf(typeof prefix === "string" ? prefix : prefix(context), parts, context), seconds, body, context),
      );
    },
  });
  return definePlugin({ name: "cache", tags: [tag] });
}

/** Different objects can have the same text, and would then be served each other's fragment. */
function textOf(part: unknown, context: Context): MaybePromise<string> {
  const value = plainValue(part);
  if (typeof value !== "object" || value === null || isNumeric(value) || isTime(value)) return toText(value, context);
  throw new LiquidError("invalid-argument", "A part of a cache key must be text, a number, a boolean or a time", {
    hint: "Use a property that identifies it, such as its id.",
  });
}

/**
 * As JSON, no two lists of parts give the same key, and no part can pass for the prefix. What was
 * rendered without auto-escaping is never served to a render that has it.
 */
function keyOf(prefix: string, parts: readonly string[], context: Context): string {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  if (length === 0) throw new LiquidError("invalid-argument", "The cache key is empty");
  if (length > LONGEST_KEY)
    throw new LiquidError("invalid-argument", `The cache key is longer than ${LONGEST_KEY} characters`);
  return prefix + JSON.stringify(parts) + (context.options.autoEscape ? "escaped" : "");
}

const FAILED = Symbol("failed");

function attempt<T>(use: () => MaybePromise<T>, context: Context): MaybePromise<T | typeof FAILED> {
  const warn = (cause: unknown): typeof FAILED => {
    context.warn(new LiquidError("cache-unavailable", `The cache is unavailable: ${messageOf(cause)}`, { cause }));
    return FAILED;
  };
  let result: MaybePromise<T>;
  try {
    result = use();
  } catch (cause) {
    return warn(cause);
  }
  return result instanceof Promise ? context.wait(result.catch(warn)) : result;
}
