import { labelOf } from "../values/html.js";
import type { Messages } from "./locales.js";

const SYSTEM_MESSAGES: Messages = new Map(
  Object.entries({
    "sentence.words_connector": ", ",
    "sentence.two_words_connector": " and ",
    "sentence.last_word_connector": ", and ",
    "links.powered_by_shopify": "Powered by Shopify",
    "online_store.spam_detection.disclaimer_html": "",
  }).map(([key, text]) => [`shopify.${key}`, text]),
);

/** Shopify has thousands of texts of its own under `shopify.`. For most, the last part of the key stands in. */
export function systemMessage(key: string): string | undefined {
  if (!key.startsWith("shopify.")) return undefined;
  return SYSTEM_MESSAGES.get(key) ?? labelOf(key.slice(key.lastIndexOf(".") + 1).replace(/_html$|\W/g, ""));
}
