import type { Context } from "@decant/core";
import { escapeHtml, TextBuilder } from "@decant/core/values";
import { invalid, quoted } from "../operands.js";
import { type Entry, settledText } from "../snapshot.js";

/** A name that is not checked could hold markup of its own. */
export function markupName(name: string): string {
  if (!/^[\p{L}_:][\p{L}\p{M}\p{N}_:.-]*$/u.test(name)) throw invalid(`${quoted(name)} is not a valid name in markup`);
  return name;
}

/** Attributes for HTML or XML, each with a space before it. */
export function attributesText(entries: Iterable<Entry>, context: Context, escapeValue = escapeHtml): string {
  const text = new TextBuilder(context);
  for (const [name, value] of entries)
    text.add(` ${markupName(name)}="${escapeValue(settledText(value, context), context)}"`);
  return text.toString();
}
