// What the keys of a hash may be, declared as data.
import { nearestName } from "@decant/core/tooling";
import type { Fault } from "../check.js";
import { misspelling } from "../misspelling.js";
import type { SourceFile } from "../project/source-file.js";
import { type Data, entryOf } from "./tree.js";

type DataType = "text" | "number" | "boolean" | "null" | "list" | "hash";

export interface Field {
  /** By default any. */
  readonly types?: readonly DataType[];
  readonly isRequired?: boolean;
  /** Compared as text. */
  readonly choices?: readonly string[];
  /** The key that has taken its place. */
  readonly replacement?: string;
}

export interface Form {
  /** What the hash is, as in "a setting". */
  readonly subject: string;
  readonly fields: Readonly<Record<string, Field>>;
  /** Which other keys are faults: `all`, those `near` to a field's name, or `none`. */
  readonly rejects: "all" | "near" | "none";
  /** Whether a value is beyond judging, as one that holds Liquid is. */
  excuses?(value: Data): boolean;
}

export const ANY: Field = {};
export const TEXT: Field = { types: ["text"] };
export const NUMBER: Field = { types: ["number"] };
export const BOOLEAN: Field = { types: ["boolean"] };
export const LIST: Field = { types: ["list"] };
export const HASH: Field = { types: ["hash"] };

export function required(field: Field): Field {
  return { ...field, isRequired: true };
}

/** The same field under each of the names, which spaces divide. */
export function fieldsNamed(names: string, field: Field): Form["fields"] {
  return Object.fromEntries(names.split(" ").map((name) => [name, field]));
}

const WORDS: Readonly<Record<DataType, string>> = {
  text: "text",
  number: "a number",
  boolean: "true or false",
  null: "null",
  list: "a list",
  hash: "keys with values",
};

function dataTypeOf(data: Data): DataType {
  if (data.kind !== "scalar") return data.kind;
  if (data.value === null) return "null";
  return typeof data.value === "string" ? "text" : typeof data.value === "number" ? "number" : "boolean";
}

/** A fault of a whole list or hash is shown at its first character. */
export function faultAt({ kind, start, end }: Data, message: string): Fault {
  return { start, end: kind === "scalar" ? end : start + 1, message };
}

export function formFaults(file: SourceFile, data: Data, form: Form): Fault[] {
  const { subject, fields, rejects } = form;
  if (data.kind !== "hash") return [faultAt(data, `Expected keys with values for ${subject}.`)];
  const names = Object.keys(fields);
  const faults = names
    .filter((name) => fields[name]?.isRequired && !entryOf(data, name))
    .map((name) => faultAt(data, `The key '${name}' is required in ${subject}.`));
  for (const { key, keySpan, value } of data.entries) {
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (!field && (rejects === "all" || (rejects === "near" && nearestName(key, names))))
      faults.push(misspelling(file, keySpan, `Unknown key '${key}' in ${subject}.`, key, names));
    if (field?.replacement) {
      const suggestion = {
        message: `Change to '${field.replacement}'`,
        edits: [{ ...keySpan, text: field.replacement }],
      };
      const message = `The key '${key}' is deprecated. Use '${field.replacement}'.`;
      faults.push({ ...keySpan, message, remedies: { suggestions: [suggestion] } });
    }
    if (field && !form.excuses?.(value)) faults.push(...valueFaults(file, key, value, field));
  }
  return faults;
}

export function valueFaults(file: SourceFile, key: string, value: Data, { types, choices }: Field): Fault[] {
  if (types && !types.includes(dataTypeOf(value)))
    return [faultAt(value, `'${key}' takes ${types.map((type) => WORDS[type]).join(" or ")}.`)];
  if (!choices || value.kind !== "scalar") return [];
  const text = String(value.value);
  if (choices.includes(text)) return [];
  const listing = choices.length > 8 ? "" : ` It takes ${choices.join(", ")}.`;
  return [misspelling(file, value, `'${key}' cannot be '${text}'.${listing}`, text, choices)];
}
