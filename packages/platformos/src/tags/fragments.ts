// Tags that keep rendered text for later.
import { type Context, defineTag, LiquidError, type MaybePromise } from "@decant/core";
import { after, isTruthy, type Lambda, magnitude, toNumber } from "@decant/core/values";
import { hostOf } from "../host/host-of.js";
import { catching } from "../values/catching.js";
import { textOf } from "../values/printing.js";
import { type Arguments, lowerOperands, OPERANDS, type Operands } from "./markup.js";
import { deferred } from "./try.js";

export const contentFor = defineTag<Operands>({
  name: "content_for",
  description:
    "Keeps what its body renders for `yield`, after what is kept under that name already, or with `flush` in its place.",
  usage: "content_for 'name', flush: true",
  example: ["{% content_for 'title' %}Tea{% endcontent_for %}<h1>{% yield 'title' %}</h1>", "<h1>Tea</h1>"],
  markup: OPERANDS,
  body: "block",
  blank: "always",
  lower: ({ markup, body }, ir) => ir.run(ir.call(keep, [...lowerOperands(markup, ir), ir.capture(ir.block(body))])),
});

function keep(name: unknown, settings: Arguments, body: unknown, context: Context): unknown {
  const { blocks } = hostOf(context);
  return after(textOf(name, context), (key) => {
    const text = String(body);
    context.retain(key.length + text.length + 64);
    blocks.set(key, (isTruthy(settings.get("flush")) ? "" : (blocks.get(key) ?? "")) + text);
  });
}

export const yieldTag = defineTag<Operands>({
  name: "yield",
  description: "Prints what `content_for` has kept under the name, or the `default` if that is blank.",
  usage: "yield 'name', default: value",
  example: ["{% yield 'title', default: 'Tea' %}", "Tea"],
  markup: OPERANDS,
  lower: ({ markup }, ir) => ir.write(ir.call(kept, lowerOperands(markup, ir))),
});

function kept(name: unknown, settings: Arguments, context: Context): unknown {
  return after(textOf(name, context), (key) => {
    const text = hostOf(context).blocks.get(key) ?? "";
    return text.trim() === "" && settings.has("default") ? context.outputText(settings.get("default")) : text;
  });
}

export const cache = defineTag<Operands>({
  name: "cache",
  description:
    "Renders its body once for each key, and then prints the stored text, for `expire` seconds or for as long as the store keeps it.",
  usage: "cache key, expire: seconds",
  example: ["{% for n in (1..3) %}{% cache 'first cup', expire: 60 %}{{ n }}{% endcache %}{% endfor %}", "111"],
  markup: OPERANDS,
  body: "block",
  lower: ({ markup, body }, ir) => ir.run(ir.call(cached, [...lowerOperands(markup, ir), deferred(body, ir)])),
});

function cached(name: unknown, settings: Arguments, body: Lambda, context: Context): MaybePromise<void> {
  const store = hostOf(context).cache;
  const seconds = Math.min(Number(magnitude(toNumber(settings.get("expire")))), 1e9);
  // A page must not fail for want of its cache.
  const warn = (cause: unknown): undefined =>
    void context.warn(new LiquidError("cache-unavailable", `The cache is unavailable: ${cause}`, { cause }));
  const ask = <T>(use: () => MaybePromise<T>): MaybePromise<T | undefined> => {
    const answer = catching<T | undefined>(use, warn);
    return answer instanceof Promise ? context.wait(answer) : answer;
  };
  const fill = (key: string): MaybePromise<string> =>
    after(after(body.call(), String), (text) =>
      after(
        ask(() => store.set(key, text, seconds > 0 ? seconds : undefined)),
        () => text,
      ),
    );
  context.work(10_000);
  const text = after(textOf(name, context), (key) =>
    after(
      ask(() => store.get(key)),
      (found) => found ?? fill(key),
    ),
  );
  return after(text, (settled) => context.write(settled));
}
