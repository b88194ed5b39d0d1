import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after, escapeHtml, forEach, memoize, toText } from "@decant/core/values";
import { fallbackLocales, intlLocale, type Messages, storefrontMessages } from "../render/locales.js";
import { pageState } from "../render/page-state.js";
import { requestOf } from "../render/request.js";
import { siteOf } from "../render/site.js";
import { systemMessage } from "../render/system-messages.js";
import { numberOf } from "../values/shape.js";

type Values = Readonly<Record<string, unknown>>;

/** For a locale, the keys to try for a count. */
const pluralForms = memoize((locale) => {
  const rules = new Intl.PluralRules(intlLocale(locale));
  return memoize((count) => [...(count === "0" ? ["zero"] : []), rules.select(Number(count)), "other"]);
});
/** Text and the names of placeholders, in turn, with each placeholder as it was written before its name. */
const partsOf = memoize((message) => message.split(/(\{\{\s*([\w-]+)\s*\}\})/), 5000);

export const translate: FilterDefinition = defineFilter({
  name: "translate",
  aliases: ["t"],
  description:
    "The text under a key of `locales/`, in the render's language or else the theme's default. Arguments fill its `{{ placeholders }}`, and `count` chooses its plural form. It is escaped unless the key ends in `_html`.",
  example: ["{{ 'cart.title' | t }}", "Translation missing: en.cart.title"],
  input: "string",
  parameters: [{ name: "values", type: "keywords" }],
  returns: "string",
  safety: "escapes",
  apply: (key, values, context) =>
    after(siteOf(context), ({ locale }) =>
      after(storefrontMessages(context), (files) => {
        const forms = "count" in values ? pluralForms(locale)(String(numberOf(values.count, context) ?? 0)) : [];
        const message = find(files, key, forms) ?? inSection(key, forms, locale, context) ?? systemMessage(key);
        if (message === undefined) return escapeHtml(`Translation missing: ${locale}.${key}`, context);
        const isHtml = key.endsWith("_html") || key.endsWith(".html");
        const text = message.includes("{{") ? filled(message, values, isHtml, context) : message;
        return isHtml ? text : after(text, (plain) => escapeHtml(plain, context));
      }),
    ),
});

function find(files: readonly Messages[], key: string, forms: readonly string[]): string | undefined {
  for (const messages of files) {
    let message = messages.get(key);
    for (const form of forms) message ??= messages.get(`${key}.${form}`);
    if (message !== undefined) return message;
  }
  return undefined;
}

/** A section's schema can hold texts of its own, under `sections.` and its name. */
function inSection(key: string, forms: readonly string[], locale: string, context: Context): string | undefined {
  const run = pageState(context).frame?.run;
  const prefix = `sections.${run?.type}.`;
  if (!run || !key.startsWith(prefix)) return undefined;
  const files = fallbackLocales(locale, context).flatMap((each) => run.locales.get(each) ?? []);
  return find(files, key.slice(prefix.length), forms);
}

function filled(message: string, values: Values, isHtml: boolean, context: Context): MaybePromise<string> {
  const parts = partsOf(message);
  let text = "";
  const added = forEach(parts, (part, index) => {
    if (index % 3 === 0) text += part;
    if (index % 3 !== 2) return;
    return after(
      Object.hasOwn(values, part) ? toText(values[part], context) : (parts[index - 1] as string),
      (value) => {
        context.reserve(text.length + value.length);
        text += isHtml && isFromVisitor(value, context) ? escapeHtml(value, context) : value;
      },
    );
  });
  return after(added, () => text);
}

/** Themes pass their own markup to `_html` keys, and also `search.terms`, which must stay text even if it was cut short. */
function isFromVisitor(value: string, context: Context): boolean {
  return /[<>&"']/.test(value) && [...requestOf(context).query.values()].some((given) => given.includes(value.trim()));
}
