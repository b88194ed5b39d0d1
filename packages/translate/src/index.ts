import { definePlugin, type Plugin } from "@decant/core";
import { translationFilters } from "./filters.js";
import { type TagOptions, translationTag } from "./tag.js";
import { type TranslatorOptions, translator } from "./translator.js";

export { Catalog } from "./catalog.js";
export { type ExtractedMessage, extractMessages } from "./extract.js";
export type { Message } from "./translator.js";

export interface TranslateOptions extends TranslatorOptions {
  readonly tag?: TagOptions | undefined;
}

/** The filters `t`, `gettext`, `ngettext`, `pgettext` and `npgettext`, and the `translate` tag. */
export function translate(options: TranslateOptions = {}): Plugin {
  const translateMessage = translator(options);
  return definePlugin({
    name: "translate",
    filters: translationFilters(translateMessage),
    tags: [translationTag(translateMessage, options.tag ?? {})],
  });
}

export default translate;
