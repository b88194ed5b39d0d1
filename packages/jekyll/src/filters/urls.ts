import { type Context, Drop, defineFilter, type FilterDefinition } from "@decant/core";
import { field, globalField, textOf } from "../values/fields.js";
import { escapable } from "../values/text.js";
import { isAbsolute, normalizeUri } from "../values/uri.js";

/** A document stands for its URL. */
function urlOf(input: unknown, context: Context): string {
  return escapable(textOf((input instanceof Drop && field(context, input, "url")) || input, context), context);
}

function withLeadingSlash(path: string): string {
  return path === "" || path.startsWith("/") ? path : `/${path}`;
}

function relativeTo(baseUrl: string, url: string): string {
  if (isAbsolute(url)) return url;
  return normalizeUri(withLeadingSlash(baseUrl.replace(/\/$/, "")) + withLeadingSlash(url));
}

function absoluteTo(origin: string, baseUrl: string, url: string): string {
  return isAbsolute(url) || origin === "" ? relativeTo(baseUrl, url) : normalizeUri(origin + relativeTo(baseUrl, url));
}

function setting(name: string, context: Context): string {
  return textOf(globalField(context, "site", name), context);
}

export function relativeUrl(input: unknown, context: Context): string {
  return relativeTo(setting("baseurl", context), urlOf(input, context));
}

export function absoluteUrl(input: unknown, context: Context): string {
  return absoluteTo(setting("url", context), setting("baseurl", context), urlOf(input, context));
}

export const urlFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "relative_url",
    description: "Puts `site.baseurl` before a path, or before the URL of a document.",
    example: ["{{ 'my tea.html' | relative_url }}", "/my%20tea.html"],
    input: "any",
    returns: "string",
    keepsNil: true,
    apply: relativeUrl,
  }),
  defineFilter({
    name: "absolute_url",
    description: "Puts `site.url` and `site.baseurl` before a path, or before the URL of a document.",
    example: ["{{ 'https://example.com/tea' | absolute_url }}", "https://example.com/tea"],
    input: "any",
    returns: "string",
    keepsNil: true,
    apply: absoluteUrl,
  }),
  defineFilter({
    name: "strip_index",
    description: "Takes `index.html` off the end of a URL.",
    example: ["{{ '/tea/index.html' | strip_index }}", "/tea/"],
    input: "string",
    returns: "string",
    apply: (url) => (url === "" ? null : url.replace(/\/index\.html?$/, "/")),
  }),
];
