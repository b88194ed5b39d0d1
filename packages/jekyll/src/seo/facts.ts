// What the `seo` tag says about a page, from its front matter and the site's configuration.
import type { Context } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { hashKeys, isHash, isTruthy } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import type { Converters } from "../converters.js";
import { formatLocally, XML_SCHEMA } from "../filters/dates.js";
import { absoluteUrl } from "../filters/urls.js";
import { field, globalField, textOf } from "../values/fields.js";
import { firstTruthy } from "../values/settings.js";
import { normalizeWhitespace } from "../values/text.js";
import { escapeUri } from "../values/uri.js";

const stripHtml = borrowFilter(standardFilters(), "strip_html");
const escapeOnce = borrowFilter(standardFilters(), "escape_once");

type Fields = ReadonlyMap<unknown, unknown>;

/** Titles and descriptions are HTML-escaped text. All else is as the site has it. */
export class Facts {
  readonly siteTitle: string | undefined;
  readonly pageTitle: string | undefined;
  readonly description: string | undefined;
  readonly author: Fields;
  /** Its `path` is a full URL. */
  readonly image: Fields | undefined;
  readonly url: string;

  constructor(
    readonly context: Context,
    readonly converters: Converters,
  ) {
    this.siteTitle = this.plain(firstTruthy(this.site("title"), this.site("name")));
    this.pageTitle = this.plain(this.page("title")) ?? this.siteTitle;
    this.description =
      this.plain(firstTruthy(this.page("description")) ?? this.page("excerpt")) ?? this.plain(this.site("description"));
    this.author = this.#author();
    this.image = this.#image();
    this.url =
      textOf(this.page("canonical_url"), context) ||
      (isTruthy(this.page("url")) ? absoluteUrl(this.page("url"), context).replace(/\/index\.html$/, "/") : "");
  }

  site(...keys: unknown[]): unknown {
    return globalField(this.context, "site", ...keys);
  }

  page(...keys: unknown[]): unknown {
    return globalField(this.context, "page", ...keys);
  }

  paginator(key: string): unknown {
    return globalField(this.context, "paginator", key);
  }

  /** Markdown as one line of escaped text, or `undefined` if nothing is left of it. */
  plain(value: unknown): string | undefined {
    const { context } = this;
    const markdown = textOf(value, context);
    context.work(256 * markdown.length);
    const text = markdown && (stripHtml(this.converters.convert(markdown), context) as string);
    return (escapeOnce(normalizeWhitespace(text), context) as string) || undefined;
  }

  time(value: unknown): unknown {
    return isTruthy(value) ? formatLocally(value, XML_SCHEMA, this.context) : undefined;
  }

  fullUrl(value: unknown): string | undefined {
    return isTruthy(value) ? escapeUri(absoluteUrl(value, this.context)) : undefined;
  }

  get title(): string | undefined {
    const { siteTitle, pageTitle } = this;
    const description = this.plain(this.site("description"));
    let title = pageTitle;
    if (siteTitle && pageTitle !== siteTitle) title = `${pageTitle} | ${siteTitle}`;
    else if (siteTitle && description) title = `${siteTitle} | ${this.plain(this.site("tagline")) ?? description}`;
    return title && this.#pageNumber() + title;
  }

  get locale(): string {
    const choices = [this.page("locale"), this.site("locale"), this.page("lang"), this.site("lang"), "en_US"];
    return textOf(firstTruthy(...choices), this.context).replaceAll("-", "_");
  }

  #pageNumber(): string {
    const numbers = { current: this.paginator("page"), total: this.paginator("total_pages") };
    if (!(Number(numbers.current) > 1)) return "";
    const message = firstTruthy(this.site("seo_paginator_message"), "Page %<current>s of %<total>s for ");
    return textOf(message, this.context).replace(
      /%(?:<(current|total)>[sd]|\{(current|total)\})/g,
      (_all, name: "current" | undefined, braced: "current") => String(numbers[name ?? braced]),
    );
  }

  #author(): Fields {
    const sources = [this.page("author"), this.page("authors", 0), this.site("author")];
    const author = sources.find((source) => textOf(source, this.context) !== "");
    if (typeof author !== "string") return this.#fields(author);
    return new Map([["name", author], ...this.#fields(this.site("data", "authors", author))]);
  }

  #image(): Fields | undefined {
    const given = this.page("image");
    const fields = new Map([["path", typeof given === "string" ? given : null], ...this.#fields(given)]);
    const path = this.fullUrl(firstTruthy(fields.get("path"), fields.get("facebook"), fields.get("twitter")));
    return path === undefined ? undefined : fields.set("path", path);
  }

  #fields(hash: unknown): Fields {
    return new Map(isHash(hash) ? hashKeys(hash).map((key) => [key, field(this.context, hash, key)]) : []);
  }
}
