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
  TextBuilder,
  toText,
} from "@decant/core/values";
import { IntlMessageFormat } from "intl-messageformat";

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
    return formatIcu(message.replaceAll("%%", "%"), names, read, print, locale, context);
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

const formatOf = memoize((key) => {
  const [locale = "", timeZone, ...parts] = key.split("\n");
  const zoned = (styles: Record<string, Intl.DateTimeFormatOptions>): Record<string, Intl.DateTimeFormatOptions> =>
    Object.fromEntries(
      Object.entries(styles).map(([name, style]) => [name, { ...style, timeZone: timeZone || undefined }]),
    );
  const { date, time } = IntlMessageFormat.formats;
  return new IntlMessageFormat(
    parts.join("\n"),
    [locale, "en"],
    { date: zoned(date), time: zoned(time) },
    { ignoreTag: true },
  );
});

function formatIcu(
  message: string,
  names: readonly string[],
  read: (name: string) => unknown,
  print: (value: unknown) => MaybePromise<string>,
  locale: string,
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
        const format = formatOf(`${locale}\n${context.timeZone ?? ""}\n${message}`);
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
