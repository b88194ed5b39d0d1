import { LiquidError } from "@decant/core";
import { hashKeys, isHash, localeTag } from "@decant/core/values";
import { pluralRulesOf } from "./locales.js";
import { type PluralRule, parsePluralForms } from "./plural-forms.js";

/** A message, its forms in gettext's order, or its forms by CLDR category. */
export type Entry = string | readonly string[] | Readonly<Partial<Record<Intl.LDMLPluralRule, string>>>;

const CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** What gettext puts between a context and a message. */
export const CONTEXT_MARK = "\u0004";

/** The messages of one locale. */
export class Catalog {
  readonly locale: string;
  readonly #entries = new Map<string, Entry>();
  readonly #rule: PluralRule | undefined;

  /**
   * Nested keys join with dots. An array holds plural forms in the order of `pluralForms`, which is a
   * gettext header, or without one in CLDR's order. A hash of CLDR categories holds them by name.
   */
  constructor(locale: string, messages: object, pluralForms?: string) {
    this.locale = localeTag(locale);
    this.#rule = pluralForms === undefined ? undefined : parsePluralForms(pluralForms);
    this.#add("", messages);
  }

  /** The translation, in the form for the count if there is one. */
  find(id: string, context: string | undefined, count: number | undefined): string | undefined {
    const entries = this.#entries;
    const entry =
      context === undefined
        ? entries.get(id)
        : (entries.get(context + CONTEXT_MARK + id) ?? entries.get(`${context}.${id}`));
    if (typeof entry !== "object") return entry;
    if (isList(entry)) return entry[count === undefined ? 0 : this.#indexFor(count, entry.length)] || undefined;
    // As in Rails and Shopify, a `zero` form serves every locale.
    return (
      (count === 0 ? entry.zero : undefined) ?? entry[pluralRulesOf(this.locale).select(count ?? 1)] ?? entry.other
    );
  }

  #indexFor(count: number, forms: number): number {
    if (this.#rule) return this.#rule(Math.trunc(Math.abs(count)));
    const rules = pluralRulesOf(this.locale);
    const used = CATEGORIES.filter((category) =>
      rules.resolvedOptions().pluralCategories.includes(category as Intl.LDMLPluralRule),
    );
    return Math.min(used.indexOf(rules.select(count)), forms - 1);
  }

  #add(key: string, value: unknown): void {
    if (value === null || value === "") return;
    if (!isHash(value)) {
      const isEntry =
        typeof value === "string" || (Array.isArray(value) && value.every((form) => typeof form === "string"));
      if (!isEntry)
        throw new LiquidError(
          "invalid-data",
          `The message '${key}' of the locale ${this.locale} must be text, or a list of plural forms`,
        );
      this.#entries.set(key, value as Entry);
      return;
    }
    const entries: [string, unknown][] =
      value instanceof Map
        ? [...value]
        : (hashKeys(value) as string[]).map((name) => [name, (value as Record<string, unknown>)[name]]);
    const isPlural =
      key !== "" &&
      entries.some(([name]) => name === "other") &&
      entries.every(([name, form]) => CATEGORIES.includes(name) && typeof form === "string");
    if (isPlural) this.#entries.set(key, Object.fromEntries(entries));
    for (const [name, child] of entries) this.#add(key === "" ? name : `${key}.${name}`, child);
  }
}

function isList(entry: Entry): entry is readonly string[] {
  return Array.isArray(entry);
}
