import type { Span } from "@decant/core";
import type { Fault } from "../../check.js";
import { type Form, fieldsNamed, formFaults, TEXT } from "../../data/fields.js";
import { type Data, valueAt } from "../../data/tree.js";
import type { SourceFile } from "../../project/source-file.js";

/** The YAML at the start of a file, and the offset at which the template begins. */
export function frontMatterOf(text: string): { readonly yaml: Span; readonly end: number } | undefined {
  const start = /^\uFEFF?---[ \t]*\r?\n/.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const closing = /^(?:---|\.\.\.)[ \t]*(?:\r?\n|$)/gm;
  closing.lastIndex = start;
  const match = closing.exec(text);
  return match ? { yaml: { start, end: match.index }, end: closing.lastIndex } : undefined;
}

/** Where Liquid starts, which is at the end of a file that turns it off. */
export function preamble(text: string): number {
  const end = frontMatterOf(text)?.end ?? 0;
  return /^render_with_liquid: *false\b/m.test(text.slice(0, end)) ? text.length : end;
}

/** A page may have any other key, for its templates to read. */
const FORM: Form = {
  subject: "front matter",
  rejects: "none",
  fields: {
    ...fieldsNamed("permalink excerpt_separator", TEXT),
    ...fieldsNamed("published render_with_liquid", { choices: ["true", "false", "yes", "no", "on", "off"] }),
    layout: { types: ["text", "number", "boolean"] },
  },
  excuses: (value) => value.kind === "scalar" && value.value === null,
};

export function frontMatterFaults(file: SourceFile, root: Data, isPost: boolean): Fault[] {
  const faults = formFaults(file, root, FORM);
  const date = isPost ? valueAt(root, "date") : undefined;
  if (date?.kind !== "scalar" || date.value === null) return faults;
  const [, month = 1, day = 1] = /^\d{4}-(\d\d?)-(\d\d?)/.exec(String(date.value))?.map(Number) ?? [];
  const isDate = /\d/.test(String(date.value)) && month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? faults : [...faults, { start: date.start, end: date.end, message: `'${date.value}' is no date.` }];
}
