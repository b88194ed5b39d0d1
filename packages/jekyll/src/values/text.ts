import type { Context } from "@decant/core";
import { stripEnd, stripStart } from "@decant/core/values";

const XML_ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => XML_ENTITIES[character] as string);
}

export function normalizeWhitespace(text: string): string {
  return stripEnd(stripStart(text.replace(/[\t-\r ]+/g, " ")));
}

/** Reserves room for the worst case: a character takes up to three bytes, and an escape three characters for each. */
export function escapable(text: string, context: Context): string {
  context.reserve(text.length * (text.length > 1_000_000 ? 9 : 1));
  return text;
}
