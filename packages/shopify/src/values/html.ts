import type { Context, MaybePromise } from "@decant/core";
import { after, escapeHtml, mapEach, toText } from "@decant/core/values";

/** Nil leaves an attribute out. */
export type Attributes = Readonly<Record<string, string | number | boolean | null | undefined>>;

const FLAGS = new Set(
  "allowfullscreen async autoplay controls defer disabled hidden inert loop muted novalidate playsinline".split(" "),
);

/** The named arguments of a call, as the values of attributes. */
export function attributesOf(options: Readonly<Record<string, unknown>>, context: Context): MaybePromise<Attributes> {
  const entries = mapEach(Object.entries(options), ([name, value]) =>
    after(
      value === null || value === undefined || typeof value === "boolean" ? (value ?? null) : toText(value, context),
      (settled) => [name, settled] as const,
    ),
  );
  return after(entries, Object.fromEntries<string | boolean | null>);
}

/** An opening tag. Every value is escaped. */
export function openTag(name: string, attributes: Attributes, context: Context, end = ">"): string {
  let html = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    const isFlag = typeof value === "boolean" && FLAGS.has(key);
    if (value === null || value === undefined || (isFlag && !value)) continue;
    html += ` ${key}="${isFlag ? key : escapeHtml(String(value), context)}"`;
    context.reserve(html.length);
  }
  return html + end;
}

export function element(name: string, attributes: Attributes, content: string, context: Context): string {
  return `${openTag(name, attributes, context)}${content}</${name}>`;
}

export function hiddenInput(name: string, value: string, context: Context): string {
  return openTag("input", { type: "hidden", name, value }, context, " />");
}

/** Escapes text that stands between tags, where quotes may stay. */
export function escapeText(text: string, context: Context): string {
  return escapeHtml(text, context).replaceAll("&#39;", "'");
}

/** The text of HTML, on one line. It is still HTML-escaped. */
export function withoutTags(html: string): string {
  return html
    .replace(/<[^<>]*>/g, " ")
    .replace(/\s+/g, " ")
    .replace(/ (?=[.,;:!?])/g, "")
    .trim();
}

/** A name such as `partially_paid`, in words. */
export function labelOf(name: string): string {
  return name.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}
