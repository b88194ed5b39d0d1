import type { Context, MaybePromise } from "@decant/core";
import { after, mapEach } from "@decant/core/values";
import type { Field } from "../json/field.js";
import { jsonFiles } from "../json/files.js";
import { perRender } from "./per-render.js";
import { requestOf } from "./request.js";
import { siteOf } from "./site.js";

/** Texts by their dotted keys. */
export type Messages = ReadonlyMap<string, string>;

export function messagesOf(root: Field, prefix = "", messages = new Map<string, string>()): Messages {
  for (const [key, field] of root.entries()) {
    if (typeof field.value !== "object") messages.set(prefix + key, String(field.value));
    else if (!Array.isArray(field.value)) messagesOf(field, `${prefix}${key}.`, messages);
  }
  return messages;
}

const localeFile = jsonFiles((root) => messagesOf(root));

/** The render's locale, its language alone, and the theme's default. */
export function fallbackLocales(locale: string, context: Context): string[] {
  return [...new Set([locale, locale.split("-")[0] as string, requestOf(context).defaultLocale])];
}

function localeFiles(extension: string): (context: Context) => MaybePromise<readonly Messages[]> {
  return perRender((context) =>
    after(siteOf(context), ({ locale }) => {
      const names = fallbackLocales(locale, context)
        .filter((each) => /^[\w-]+$/.test(each))
        .flatMap((each) => [`locales/${each}${extension}`, `locales/${each}.default${extension}`]);
      const files = mapEach(names, (name) => localeFile(name, context));
      return after(files, (found) => found.filter((messages) => messages !== undefined));
    }),
  );
}

/** The theme's texts for visitors, the best match first. */
export const storefrontMessages = localeFiles(".json");

/** Its texts for merchants, which hold the defaults of settings. */
export const schemaMessages = localeFiles(".schema.json");

export function lookUp(files: readonly Messages[], key: string): string | undefined {
  for (const messages of files) {
    const text = messages.get(key);
    if (text !== undefined) return text;
  }
  return undefined;
}

/** The locale comes from data, and `Intl` throws for one that is malformed. */
export function intlLocale(locale: string): string {
  return /^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(locale) ? locale : "en";
}
