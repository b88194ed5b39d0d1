import { type Context, defineFilter, type FilterDefinition, type MaybePromise, SafeString } from "@decant/core";
import {
  after,
  escapeHtml,
  forEach,
  isHash,
  isNumeric,
  magnitude,
  mapEach,
  member,
  TextBuilder,
  toNumber,
  unwrapSafe,
} from "@decant/core/values";
import { contextText } from "./host/context-object.js";
import { hostOf } from "./host/host-of.js";
import { toJson } from "./values/json.js";
import { readJson } from "./values/parse-json.js";
import { isContainer, textOf } from "./values/printing.js";

type Settings = Readonly<Record<string, unknown>>;

const FALLBACK_LANGUAGE = "en";

function translateFilter(name: string, alias: string, description: string): FilterDefinition {
  return defineFilter({
    name,
    aliases: [alias],
    deprecatedAliases: [alias],
    description,
    example: [`{{ 'greeting' | ${name}: default: 'Hello, %{name}', name: 'A&B' }}`, "Hello, A&amp;B"],
    input: "string",
    parameters: [
      { name: "values", type: "any", optional: true },
      { name: "options", type: "keywords" },
    ],
    returns: "any",
    apply: (key, values, options, context) => translate(key, { ...(isHash(values) && values), ...options }, context),
  });
}

export const TRANSLATION_FILTERS: readonly FilterDefinition[] = [
  translateFilter(
    "t",
    "translate",
    "The translation of a key in `context.language`, or else in English, or else the `default`. It may hold HTML. Each `%{name}` in it becomes that argument, escaped. `count` picks a plural form, `scope` goes before the key, `locale` names another language, and `fallback: false` leaves English out.",
  ),
  translateFilter("t_escape", "translate_escape", "The same as `t`, which escapes its arguments too."),
];

function translate(key: string, settings: Settings, context: Context): MaybePromise<unknown> {
  const texts = mapEach([settings.scope, settings.locale], (value) => textOf(value, context));
  return after(texts, ([scope, locale]) =>
    after(locale || contextText("language", context), (language = FALLBACK_LANGUAGE) => {
      const path = scope ? `${scope}.${key}` : key;
      const host = hostOf(context);
      const found =
        host.translation(language, path) ??
        (settings.fallback === false ? undefined : host.translation(FALLBACK_LANGUAGE, path));
      if (found !== undefined && found !== null)
        return present(pluralForm(found, settings, language, context), settings, context);
      const given = unwrapSafe(settings.default);
      if (given === undefined || given === null) return `translation missing: ${language}.${path}`;
      // A default may be a visitor's text, so it is markup only if it was marked as safe.
      return typeof given === "string"
        ? interpolate(given, settings, settings.default instanceof SafeString, context)
        : given;
    }),
  );
}

function pluralForm(entry: unknown, { count }: Settings, language: string, context: Context): unknown {
  if (count === undefined || count === null || !isHash(entry)) return entry;
  const number = Number(magnitude(isNumeric(count) ? count : toNumber(count)));
  const forms = [...(number === 0 ? ["zero"] : []), categoryOf(number, language), "other"];
  return forms.map((form) => member(entry, form, context)).find((text) => text !== undefined) ?? entry;
}

function categoryOf(number: number, language: string): string {
  try {
    return new Intl.PluralRules(language).select(number);
  } catch {
    return number === 1 ? "one" : "other";
  }
}

/** A part of the tree is given as a copy, since templates can change it. */
function present(entry: unknown, settings: Settings, context: Context): unknown {
  if (isContainer(entry)) return after(toJson(entry, context, null), (json) => readJson(json, context));
  return typeof entry === "string" ? interpolate(entry, settings, true, context) : entry;
}

function interpolate(template: string, settings: Settings, isMarkup: boolean, context: Context): unknown {
  const text = new TextBuilder(context);
  const added = forEach(template.split(/%\{(\w+)\}/), (piece, index) => {
    if (index % 2 === 0) return text.add(piece);
    if (!Object.hasOwn(settings, piece)) return text.add(`%{${piece}}`);
    const value = settings[piece];
    return after(textOf(value, context), (part) =>
      text.add(isMarkup && !(value instanceof SafeString) ? escapeHtml(part, context) : part),
    );
  });
  return after(added, () => (isMarkup ? new SafeString(text.toString()) : text.toString()));
}
