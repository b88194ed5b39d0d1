import { posix } from "node:path";
import type { Settings } from "../values/settings.js";
import { Content, stem } from "./content.js";
import { lazyExcerpt } from "./excerpt.js";
import { faultIn, type Sheet } from "./front-matter.js";
import { merged } from "./merge.js";
import { filledUrl, outputPath, permalinkEnding } from "./permalink.js";
import type { Site } from "./site.js";

interface Origin {
  /** The folder in its URL, if that is not the one that it lies in. */
  readonly folder?: string;
  /** Gives the content of a page that a plugin makes, when its turn comes. */
  readonly generate?: () => string;
}

export class Page extends Content {
  readonly name: string;
  readonly generate: (() => string) | undefined;
  paginator: Settings | undefined;
  readonly #folder: string;
  readonly #defaults: Settings;
  #data: Settings;
  #url: string | undefined;
  #variables: Record<string, unknown> | undefined;

  constructor(site: Site, sheet: Sheet, path: string, { folder, generate }: Origin = {}) {
    super(site, sheet, path);
    this.name = posix.basename(path);
    this.generate = generate;
    this.#folder = folder ?? path.slice(0, -this.name.length);
    this.#defaults = site.defaults.of(path, "pages");
    this.#data = sheet.data;
    if (sheet.data.permalink === "") throw faultIn(sheet, "permalink", "A permalink cannot be empty");
  }

  get isHtml(): boolean {
    return [".html", ".xhtml", ".htm"].includes(this.outputExtension);
  }

  get url(): string {
    this.#url ??= this.#findUrl();
    return this.#url;
  }

  #findUrl(): string {
    const basename = stem(this.name);
    const ending = this.isHtml ? permalinkEnding(this.site.setting("permalink")) : ":output_ext";
    const standard = this.isHtml && basename === "index" ? "/:path/" : `/:path/:basename${ending}`;
    const template = String(this.setting("permalink") || standard);
    return filledUrl(template, { path: this.#folder, basename, output_ext: this.outputExtension });
  }

  get outputPath(): string {
    return outputPath(this.url, this.outputExtension);
  }

  /** The page as `site.pages` lists it: a hash, whose content follows the build. */
  get listed(): Settings {
    this.#variables ??= this.#describe();
    return this.#variables;
  }

  /** As in Jekyll, a page's own `page.content` stays its source while its layouts render. */
  get variables(): Settings {
    return { ...this.listed };
  }

  setting(key: string): unknown {
    return Object.hasOwn(this.#data, key) ? this.#data[key] : this.#defaults[key];
  }

  set(key: string, value: unknown): void {
    this.#data = { ...this.#data, [key]: value };
    this.#variables = undefined;
    this.#url = undefined;
  }

  override converted(content: string): void {
    super.converted(content);
    if (this.#variables) this.#variables.content = content;
  }

  #describe(): Record<string, unknown> {
    const { url, name, content, site } = this;
    const hasExcerpt = site.config.page_excerpts && this.isHtml && !this.generate;
    const excerpt = this.setting("excerpt") ?? (hasExcerpt ? lazyExcerpt(this) : undefined) ?? null;
    const dir = url.slice(0, url.lastIndexOf("/") + 1);
    const path = this.#data.path ?? this.path;
    return merged(merged(this.#defaults, this.#data), { content, dir, excerpt, name, path, url });
  }
}
