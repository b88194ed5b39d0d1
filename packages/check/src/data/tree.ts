// JSON and YAML are read into one kind of tree, whose spans are offsets into the file.
import type { Span } from "@decant/core";
import type { Fault } from "../check.js";

export type Data = DataHash | DataList | DataScalar;

interface DataHash extends Span {
  readonly kind: "hash";
  /** In the order of the text, with any repeated keys. */
  readonly entries: readonly DataEntry[];
}

export interface DataEntry {
  readonly key: string;
  readonly keySpan: Span;
  readonly value: Data;
  /** It comes from a `<<` of YAML, and may be overridden. */
  readonly isMerged?: true;
}

interface DataList extends Span {
  readonly kind: "list";
  readonly items: readonly Data[];
}

/** The span of a quoted text includes its quotes. */
export interface DataScalar extends Span {
  readonly kind: "scalar";
  readonly value: string | number | boolean | null;
}

/** A text that has a fault has no root. Neither has YAML without content. */
export interface DataDocument {
  readonly syntax: "json" | "yaml";
  readonly root?: Data | undefined;
  readonly fault?: Fault | undefined;
}

export function entriesOf(data: Data | undefined): readonly DataEntry[] {
  return data?.kind === "hash" ? data.entries : [];
}

export function itemsOf(data: Data | undefined): readonly Data[] {
  return data?.kind === "list" ? data.items : [];
}

/** Of two equal keys the later one counts, on every platform. */
export function entryOf(data: Data | undefined, key: string): DataEntry | undefined {
  return entriesOf(data).findLast((entry) => entry.key === key);
}

/** The entries of a hash whose key it has had before, each with the place of that one. */
export function repeatedKeys(data: Data): (DataEntry & { readonly earlier: Span })[] {
  const seen = new Map<string, Span>();
  return entriesOf(data).flatMap((entry) => {
    const earlier = seen.get(entry.key);
    if (!entry.isMerged) seen.set(entry.key, entry.keySpan);
    return earlier ? { ...entry, earlier } : [];
  });
}

export function valueAt(data: Data | undefined, ...keys: string[]): Data | undefined {
  return keys.reduce((outer, key) => entryOf(outer, key)?.value, data);
}

export function scalarAt(data: Data | undefined, ...keys: string[]): DataScalar["value"] | undefined {
  const value = valueAt(data, ...keys);
  return value?.kind === "scalar" ? value.value : undefined;
}

export function textAt(data: Data | undefined, ...keys: string[]): string | undefined {
  const value = scalarAt(data, ...keys);
  return typeof value === "string" ? value : undefined;
}

/** The texts among the items of a list. */
export function textsAt(data: Data | undefined, ...keys: string[]): string[] {
  return itemsOf(valueAt(data, ...keys)).flatMap((item) => textAt(item) ?? []);
}

/** The value and all that it holds, parents first. */
export function descendantsOf(data: Data | undefined, found: Data[] = []): Data[] {
  if (data) found.push(data);
  for (const { value } of entriesOf(data)) descendantsOf(value, found);
  for (const item of itemsOf(data)) descendantsOf(item, found);
  return found;
}
