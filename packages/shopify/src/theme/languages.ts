import type { Address } from "../drops/visit.js";
import type { Shop } from "../store/records.js";
import { encodePart } from "../values/urls.js";
import type { ThemeFiles } from "./files.js";

/** A store that names no languages offers these too, where the theme has them. */
const SAMPLE_LANGUAGES = ["de", "fr"];

/** Which languages a shop has, and the prefixes of their URLs. */
export class Languages {
  /** That of the theme's `.default.json` file. */
  readonly themeDefault: string;
  /** The primary one, which has no prefix, is first. */
  readonly published: readonly [string, ...string[]];
  readonly #byPrefix: ReadonlyMap<string, string>;

  constructor(files: ThemeFiles, { locales }: Shop) {
    const codes = (pattern: RegExp): string[] => files.matching(pattern).map((path) => path.split(/[/.]/)[1] as string);
    const inTheme = codes(/^locales\/[a-z]{2,3}(?:-[A-Z]{2})?(?:\.default)?\.json$/);
    this.themeDefault = codes(/^locales\/[a-z]{2,3}(?:-[A-Z]{2})?\.default\.json$/)[0] ?? "en";
    const offered = locales ?? [this.themeDefault, ...SAMPLE_LANGUAGES.filter((code) => inTheme.includes(code))];
    this.published = [...new Set(offered)] as [string, ...string[]];
    // The theme's other languages can be previewed by their URLs.
    this.#byPrefix = new Map([...inTheme, ...this.published].map((code) => [code.toLowerCase(), code]));
  }

  rootOf(locale: string): string | undefined {
    const code = this.#byPrefix.get(locale.toLowerCase());
    return code && (code === this.published[0] ? "" : `/${code.toLowerCase()}`);
  }

  /** `path` is that of the URL, decoded. */
  addressOf(url: URL, path: string): Address {
    const [, first = "", ...rest] = path.split("/");
    const named = this.#byPrefix.get(first.toLowerCase());
    const locale = named ?? this.published[0];
    const inner = named ? `/${rest.join("/")}` : path;
    return { url: withInertPath(url), locale, root: this.rootOf(locale) ?? "", path: inner.replace(/(?<=.)\/$/, "") };
  }
}

/** Themes print the path as it is, and a URL leaves in it two marks that can end a string or start an entity. */
function withInertPath(url: URL): URL {
  const inert = new URL(url);
  inert.pathname = url.pathname.replace(/['&]/g, encodePart);
  return inert;
}
