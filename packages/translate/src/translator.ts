import { type Context, type MaybePromise, SafeString } from "@decant/core";
import { after, currentLocale, isHash, localeTag, magnitude, toNumber } from "@decant/core/values";
import { Catalog } from "./catalog.js";
import { interpolate, type Variables } from "./interpolate.js";
import { withParents } from "./locales.js";

export interface Message {
  readonly id: string;
  readonly plural?: string | undefined;
  readonly context?: string | undefined;
}

export interface TranslatorOptions {
  /** The data or globals may have `translations`, which come before these: catalogs, or the messages of the current locale as a hash. */
  readonly catalogs?: readonly Catalog[] | undefined;
  /** Where to look after the current locale and its parents. */
  readonly fallbackLocales?: readonly string[] | undefined;
  /** Replaces the look-up in catalogs. Give `undefined` for a message that has no translation. */
  lookUp?(
    message: Message,
    count: number | undefined,
    locale: string,
    context: Context,
  ): MaybePromise<string | undefined>;
}

interface Request extends Message {
  readonly count: unknown;
  readonly variables: Variables;
  /** Whether the message as it was given is markup. A translation always is. */
  readonly isMarkup: boolean;
}

/** The locale is the current one, unless the text is from a fallback, whose own plural rules it then needs. */
interface Translation {
  readonly text: string;
  readonly locale: string;
}

export type Translator = (request: Request, context: Context) => MaybePromise<string | SafeString>;

export function translator({ catalogs = [], fallbackLocales = [], lookUp }: TranslatorOptions): Translator {
  const fallbacks = fallbackLocales.flatMap((locale) => withParents(localeTag(locale)));

  function find(
    message: Message,
    count: number | undefined,
    locale: string,
    context: Context,
  ): MaybePromise<Translation | undefined> {
    if (lookUp)
      return after(lookUp(message, count, locale, context), (text) => (text === undefined ? text : { text, locale }));
    // A translation is markup, so what a template assigns must not pass for one.
    return after(context.getGlobal("translations"), (given) => {
      const all = [...catalogsIn(given, locale, context), ...catalogs];
      const own = withParents(locale);
      for (const wanted of [...own, ...fallbacks]) {
        for (const catalog of all) {
          const text = catalog.locale === wanted ? catalog.find(message.id, message.context, count) : undefined;
          if (text !== undefined) return { text, locale: own.includes(wanted) ? locale : wanted };
        }
      }
      return undefined;
    });
  }

  return (request, context) =>
    after(currentLocale(context), (locale) => {
      const count =
        request.count === undefined || request.count === null ? undefined : Number(magnitude(toNumber(request.count)));
      context.work(500);
      return after(find(request, count, locale, context), (translation) => {
        const text =
          translation?.text ??
          (request.plural !== undefined && count !== undefined && count !== 1 ? request.plural : request.id);
        const isMarkup = context.options.autoEscape !== false && (translation !== undefined || request.isMarkup);
        const variables = count === undefined ? request.variables : { count: request.count, ...request.variables };
        return after(interpolate(text, variables, translation?.locale ?? locale, isMarkup, context), (result) =>
          isMarkup ? new SafeString(result) : result,
        );
      });
    });
}

/** A template can switch between any number of locales, so only the latest catalog is kept. */
const hashCatalog = (): { latest?: Catalog } => ({});

function catalogsIn(given: unknown, locale: string, context: Context): readonly Catalog[] {
  if (given instanceof Catalog) return [given];
  if (Array.isArray(given)) return given.filter((each) => each instanceof Catalog);
  if (!isHash(given)) return [];
  const kept = context.renderState(hashCatalog);
  if (kept.latest?.locale !== locale) {
    context.work(1_000_000);
    kept.latest = new Catalog(locale, given);
  }
  return [kept.latest];
}
