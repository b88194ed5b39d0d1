import type { Context, MaybePromise } from "@decant/core";
import { after, member, plainValue } from "@decant/core/values";
import { hostOf } from "../../host/host-of.js";

export function languageOf(context: Context): MaybePromise<string> {
  const language = after(context.getGlobal("context"), (request) => member(request, "language", context));
  return after(language, (given) => String(plainValue(given) || "en"));
}

/** What the language has under the key, or else what English has. */
export function translated(language: string, key: string, context: Context): unknown {
  const host = hostOf(context);
  return host.translation(language, key) ?? host.translation("en", key);
}

export function translatedText(language: string, key: string, context: Context): string | undefined {
  const text = translated(language, key, context);
  return typeof text === "string" ? text : undefined;
}
