import type { Context } from "@decant/core";
import { escapeHtml } from "@decant/core/values";

export type Attributes = Record<string, string | undefined>;

export function openTag(name: string, attributes: Attributes, context: Context): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escapeHtml(value, context)}"`,
  );
  return `<${name}${written.join("")}>`;
}
