import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, plainValue, Range } from "@decant/core/values";
import type { FilterImpl } from "../extend/filter.js";
import { toHost } from "../values/host.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&#34;",
  "'": "&#39;",
};

export function escapeOutput(this: FilterImpl, input: unknown): unknown {
  const value = plainValue(input);
  // A template can nest a list in itself many times over, and core charges for flattening it.
  if (Array.isArray(value)) return this.context.enter((context) => after(context.outputText(value), escapeXml));
  return escapeXml(String(value ?? ""));
}

function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] as string);
}

export function jsonOutput(this: FilterImpl, value: unknown): unknown {
  return this.context.enter((context) => json(value, 0, false, context));
}

function json(input: unknown, space: unknown, marksCycles: boolean, context: Context): string | undefined {
  const ancestors: unknown[] = [];
  const indent = typeof space === "string" || typeof space === "number" ? space : 0;
  const width = Math.min(10, typeof indent === "string" ? indent.length : indent || 0);
  let size = 0;
  function replacer(this: unknown, key: string, given: unknown): unknown {
    const value = given instanceof Range ? toHost(given, context) : given;
    ancestors.length = ancestors.lastIndexOf(this) + 1;
    size += 1 + key.length + width * ancestors.length + (typeof value === "string" ? value.length : 1);
    context.reserve(size);
    context.work(200);
    if (typeof value !== "object" || value === null) return typeof value === "bigint" ? Number(value) : value;
    if (marksCycles && ancestors.includes(value)) return "[Circular]";
    ancestors.push(value);
    return value;
  }
  return JSON.stringify(input, replacer, indent);
}

const SPACE = [{ name: "space", type: "any", default: 0 }] as const;

export const outputFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "json",
    aliases: ["jsonify"],
    description: "The value as JSON, indented by the argument.",
    input: "any",
    parameters: SPACE,
    returns: "string",
    apply: (value, space, context) => json(value, space, false, context),
  }),
  defineFilter({
    name: "inspect",
    description: "As `json`, with `[Circular]` for a value inside itself.",
    input: "any",
    parameters: SPACE,
    returns: "string",
    apply: (value, space, context) => json(value, space, true, context),
  }),
  defineFilter({
    name: "xml_escape",
    description: "Escapes text for XML.",
    input: "string",
    returns: "string",
    apply(text, context) {
      context.reserve(text.length);
      return escapeXml(text);
    },
  }),
  defineFilter({
    name: "raw",
    description: "The value as it is. As the last filter, it exempts the output from `outputEscape`.",
    input: "any",
    returns: "any",
    apply: (value) => value,
  }),
];
