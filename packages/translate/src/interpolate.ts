import { type Context, LiquidError, type MaybePromise } from "@decant/core";
import {
  after,
  epochMilliseconds,
  forEach,
  isNumeric,
  isTime,
  magnitude,
  mapEach,
  memoize,
  plainValue,
  setting,
  TextBuilder,
  toText,
} from "@decant/core/values";
import { IntlMessageFormat } from "intl-messageformat";
import { pluralRulesOf } from "./locales.js";

export type Variables = Readonly<Record<string, unknown>>;

const PLACEHOLDER = /%(?:%|\(([\w-]+\??)\)[sd])/g;
const ICU_ARGUMENT = /\{\s*(\w+)\s*[,}]/g;

/**
 * Fills a message's placeholders from the variables, and then from the scope. A message that has
 * `{name}` for one of the given variables is in ICU's format. Any other has gettext's `%(name)s`.
 * What is filled in is never read as a placeholder, and is escaped if the message is markup.
 */
export function interpolate(
  message: string,
  variables: Variables,
  locale: string,
  isMarkup: boolean,
  context: Context,
): MaybePromise<string> {
  const read = (name: string): unknown => (Object.hasOwn(variables, name) ? variables[name] : context.get(name));
  const print = (value: unknown): MaybePromise<string> =>
    isMarkup ? context.outputText(value) : toText(value, context);
  const names = message.includes("{") ? Array.from(message.matchAll(ICU_ARGUMENT), (match) => match[1] as string) : [];
  if (names.some((name) => Object.hasOwn(variables, name)))
    return after(setting("timezone", context), (zone = context.timeZone) =>
      formatIcu(message.replaceAll("%%", "%"), names, read, print, [locale, zone], context),
    );
  if (!message.includes("%")) return message;

  const text = new TextBuilder(context);
  let copied = 0;
  context.reserveItems(message.length / 2);
  const filled = forEach([...message.matchAll(PLACEHOLDER)], ({ 0: placeholder, 1: name, index }) => {
    text.add(message.slice(copied, index));
    copied = index + placeholder.length;
    return name === undefined ? text.add("%") : after(after(read(name), print), (piece) => text.add(piece));
  });
  return after(filled, () => text.toString() + message.slice(copied));
}

const LONGEST_ICU_MESSAGE = 20_000;

const numberFormatOf = memoize((key) => new Intl.NumberFormat(...(JSON.parse(key) as [string[]])));
const dateFormatOf = memoize((key) => new Intl.DateTimeFormat(...(JSON.parse(key) as [string[]])));

/** The library has no option for the zone, but lets the caller make its formatters. */
const formatOf = memoize((key) => {
  const [locale, timeZone, message] = JSON.parse(key) as [string, string | null, string];
  return new IntlMessageFormat(message, [locale, "en"], undefined, {
    ignoreTag: true,
    formatters: {
      getNumberFormat: (locales, options) => numberFormatOf(JSON.stringify([locales, options ?? {}])),
      getDateTimeFormat: (locales, options) =>
        dateFormatOf(JSON.stringify([locales, { ...options, timeZone: timeZone ?? undefined }])),
      getPluralRules: (_locales, options) =>
        options?.type === "ordinal" ? new Intl.PluralRules([locale, "en"], options) : pluralRulesOf(locale),
    },
  });
});

function formatIcu(
  message: string,
  names: readonly string[],
  read: (name: string) => unknown,
  print: (value: unknown) => MaybePromise<string>,
  settings: readonly [locale: string, timeZone: string | undefined],
  context: Context,
): MaybePromise<string> {
  if (message.length > LONGEST_ICU_MESSAGE)
    throw new LiquidError("invalid-argument", `An ICU message is longer than ${LONGEST_ICU_MESSAGE} characters`);
  const argument = (input: unknown): unknown => {
    const value = plainValue(input);
    return isNumeric(value) ? magnitude(value) : isTime(value) ? epochMilliseconds(value) : print(input);
  };
  return after(
    mapEach(names, (name) => after(read(name), argument)),
    (values) => {
      context.reserve(values.reduce<number>((length, value) => length + String(value).length, 0));
      context.work(message.length * 200 + 50_000);
      try {
        const format = formatOf(JSON.stringify([...settings, message]));
        return [format.format(Object.fromEntries(names.map((name, index) => [name, values[index] as string])))]
          .flat()
          .join("");
      } catch (cause) {
        throw new LiquidError(
          "invalid-argument",
          `The ICU message '${message.slice(0, 80)}' cannot be formatted: ${(cause as Error).message}`,
          { cause },
        );
      }
    },
  );
}
