import { statSync } from "node:fs";
import { posix } from "node:path";
import { compareText } from "@decant/core/values";
import { slugify } from "../filters/slugify.js";
import { firstTruthy } from "../values/settings.js";
import { escapePath } from "../values/uri.js";
import type { Collection } from "./collection.js";
import { Content, stem } from "./content.js";
import { DocumentDrop } from "./drops.js";
import { lazyExcerpt } from "./excerpt.js";
import { faultIn, readSheet } from "./front-matter.js";
import { merged } from "./merge.js";
import { outputPath, tidyUrl } from "./permalink.js";
import type { Site } from "./site.js";

export const DATED_NAME: RegExp = /^(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\.[^.]+$/s;

/** The placeholders of a permalink that stand for parts of the date. */
const DATE_PARTS = new Map(
  Object.entries({
    ...{ year: "%Y", short_year: "%y", month: "%m", i_month: "%-m", short_month: "%b", long_month: "%B" },
    ...{ day: "%d", i_day: "%-d", y_day: "%j", short_day: "%a", long_day: "%A", hour: "%H", minute: "%M" },
    ...{ second: "%S", w_year: "%G", week: "%V", w_day: "%u" },
  }),
);

/** A post, a draft, or a file with front matter in any other collection. */
export class Document extends Content {
  readonly data: Record<string, unknown>;
  readonly variables: DocumentDrop = new DocumentDrop(this);
  readonly excerpt: (() => string | null) | undefined;
  /** Its place among the documents of its collection. */
  index = 0;
  #url: string | undefined;

  constructor(
    site: Site,
    file: string,
    path: string,
    readonly collection: Collection,
    draft = false,
  ) {
    super(site, readSheet(file, site), path);
    const defaults = site.defaults.of(path, collection.label);
    const own = this.sheet.data;
    const name = posix.basename(path);
    const [, namedDate, rest = stem(name)] = DATED_NAME.exec(name) ?? [];
    const slug = rest.replace(/\.+$/, "");
    const data = merged(merged({ draft, categories: [] }, defaults), own);
    const folders = path.slice(0, path.indexOf(draft ? "_drafts" : collection.folder)).split("/");
    const categories = [folders.filter(Boolean), words(defaults.categories), words(own.categories), data.category];
    const date = firstTruthy(data.date, namedDate, draft && statSync(file).mtime);
    if (date !== undefined) data.date = site.renderer.parseTime(date, this.sheet);
    data.title = firstTruthy(data.title) ?? slug.split("-").map(capitalized).join(" ").trimEnd();
    data.slug = firstTruthy(data.slug, slug);
    data.ext = firstTruthy(data.ext, this.extension);
    data.categories = [...new Set(flat(categories).map(String))];
    data.tags = flat([firstTruthy(data.tag) ?? words(data.tags)]);
    this.data = data;
    this.excerpt = lazyExcerpt(this);
  }

  get date(): Date {
    return (this.data.date as Date | undefined) ?? this.site.time;
  }

  get isPublished(): boolean {
    return this.data.published !== false || Boolean(this.site.config.unpublished);
  }

  get isInFuture(): boolean {
    return !this.site.config.future && Math.floor(+this.date / 1000) > Math.floor(+this.site.time / 1000);
  }

  get isWritten(): boolean {
    return this.collection.isWritten && this.isPublished && !this.isInFuture;
  }

  get url(): string {
    this.#url ??= tidyUrl(
      this.#permalink.replace(/:([a-z_]+?)(_?)(?![a-z_])/g, (_all, name, rest) => this.#part(name) + rest),
    );
    return this.#url;
  }

  get outputPath(): string {
    return outputPath(this.url, this.url.endsWith("/") ? ".html" : this.outputExtension);
  }

  get id(): string {
    return posix.join(posix.dirname(this.url), String(this.data.slug));
  }

  setting(key: string): unknown {
    return this.data[key];
  }

  set(key: string, value: unknown): void {
    this.data[key] = value;
  }

  get #permalink(): string {
    return String(firstTruthy(this.data.permalink, this.collection.permalink));
  }

  #part(name: string): string {
    const format = DATE_PARTS.get(name);
    const part = format ? this.site.renderer.filter(this.date, `date: '${format}'`) : this.#namePart(name);
    if (part === undefined) throw faultIn(this.sheet, "permalink", `A permalink cannot have the placeholder :${name}`);
    return escapePath(part);
  }

  #namePart(name: string): string | undefined {
    const categories = (spell: (category: string) => string): string =>
      [...new Set((this.data.categories as string[]).map((category) => spell(category).toLowerCase()))].join("/");
    switch (name) {
      case "collection":
        return this.collection.label;
      case "path":
        return stem(this.path).replace(this.collection.folder, "");
      case "name":
        return slugify(posix.parse(this.path).name).toLowerCase();
      case "title":
        return slugify(String(this.data.slug), "pretty");
      case "slug":
        return slugify(String(this.data.slug)).toLowerCase();
      case "categories":
        return categories(String);
      case "slugified_categories":
        return categories((category) => slugify(category));
      case "output_ext":
        return this.outputExtension;
      default:
        return undefined;
    }
  }
}

/** Oldest first, and by path where that does not decide. */
export function byDate(left: Document, right: Document): number {
  return Number(left.data.date) - Number(right.data.date) || compareText(left.path, right.path);
}

/** A list, or text that holds one with spaces between. */
function words(value: unknown): readonly unknown[] {
  if (typeof value === "string") return value.split(/[\t-\r ]+/).filter(Boolean);
  return Array.isArray(value) ? value : [];
}

function flat(values: readonly unknown[]): unknown[] {
  return values.flat(8).filter((value) => value !== null && value !== undefined);
}

function capitalized(word: string): string {
  const [first = "", ...rest] = word;
  return first.toUpperCase() + rest.join("").toLowerCase();
}
