import { join } from "node:path";
import { compiler } from "@decant/compiler";
import { type Environment, environment, LiquidError, type Loader, type Options, type Template } from "@decant/core";
import { epochMilliseconds, isTime, memoize } from "@decant/core/values";
import { jekyllWith } from "../flavor.js";
import { type Settings, sectionIn } from "../values/settings.js";
import type { Content } from "./content.js";
import { CURRENT, SiteDrop } from "./drops.js";
import { faultIn, placedIn, type Sheet } from "./front-matter.js";
import { merged } from "./merge.js";
import { Page } from "./page.js";
import type { Site } from "./site.js";
import { convertStylesheet } from "./stylesheets.js";

/** What `jekyll.version` says: the release whose behaviour this is. */
export const JEKYLL_VERSION = "4.3.1";

/** A site's templates are its owner's, and some copy a list of all posts for each post. */
const LIMITS = { allocation: Infinity, iterations: 1e9, time: 600_000 };

/** Takes pages and documents through Liquid, their converter and their layouts. */
export class Renderer {
  readonly env: Environment;
  readonly #site: Site;
  readonly #pipelines: (filters: string) => Template;
  #drop: SiteDrop | undefined;

  constructor(site: Site) {
    const liquid = sectionIn(site.config, "liquid");
    const zone = site.setting("timezone");
    this.#site = site;
    this.env = environment()
      .use(jekyllWith(site.config, site.converters), compiler(), ...(site.options.plugins ?? []))
      .loader(includeLoader(site))
      .options({
        errorMode: liquid.error_mode as Options["errorMode"],
        strictFilters: liquid.strict_filters === true,
        strictVariables: liquid.strict_variables === true,
        timeZone: zone === "" ? undefined : usableZone(zone, site),
        limits: LIMITS,
      })
      .build();
    this.#pipelines = memoize((filters) => this.env.parse(`{{ value | ${filters} }}`));
  }

  /** The value as the filters print it. They are ours, and never a site's text. */
  filter(value: unknown, filters: string): string {
    return this.#pipelines(filters).renderSync({ value, site: this.#site.config });
  }

  /** Whole seconds, as in Jekyll. Text without an offset is in the site's zone. */
  parseTime(value: unknown, origin: Sheet | string): Date {
    if (isTime(value)) return new Date(Math.floor(epochMilliseconds(value) / 1000) * 1000);
    const text = String(value).replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    const seconds = /^\d*$/.test(text) ? text : this.filter(text, "date: '@%s'");
    if (seconds !== text) return new Date(Number(seconds.slice(1)) * 1000);
    const reason = `'${text.slice(0, 80)}' is not a date`;
    throw typeof origin === "string"
      ? new LiquidError("invalid-data", `${reason}, in ${origin}`)
      : faultIn(origin, "date", reason);
  }

  render(item: Content): void {
    const variables = this.#variables(item);
    (this.#drop as SiteDrop)[CURRENT] = item;
    const generate = item instanceof Page ? item.generate : undefined;
    item.converted(generate ? generate() : this.#convert(item, item.content, variables));
    const isStylesheet = item.format === "scss" || item.format === "indented";
    item.output = isStylesheet ? item.content : this.#inLayouts(item, variables);
  }

  excerpt(item: Content, source: string): string {
    return this.#convert(item, source, this.#variables(item));
  }

  #variables(item: Content): Settings {
    const site = this.#site;
    const margin = item.format === "markdown" ? "\n" : null;
    this.#drop ??= new SiteDrop(site);
    return {
      site: this.#drop,
      page: item.variables,
      layout: site.layouts.get(String(item.setting("layout")))?.data ?? null,
      content: null,
      paginator: (item instanceof Page && item.paginator) || null,
      jekyll: { version: JEKYLL_VERSION, environment: site.environment },
      theme: site.theme ?? null,
      highlighter_prefix: margin,
      highlighter_suffix: margin,
    };
  }

  #convert(item: Content, source: string, variables: Settings): string {
    const { sheet, format } = item;
    const hasLiquid = item.setting("render_with_liquid") !== false && /\{[{%]/.test(source);
    const text = hasLiquid ? this.#within(sheet, () => this.#parse(source, sheet).renderSync(variables)) : source;
    if (format === "plain") return text;
    return format === "markdown"
      ? this.#site.converters.convert(text)
      : this.#within(sheet, () => convertStylesheet(item, text));
  }

  #inLayouts(item: Content, variables: Settings): string {
    const { layouts } = this.#site;
    const name = item.setting("layout") ?? "none";
    let sheet = name === "none" ? undefined : layouts.get(String(name));
    if (!sheet && name !== "none") this.#site.warn(faultIn(item.sheet, "layout", `There is no layout '${name}'`));
    let { content } = item;
    let layout: Settings = {};
    for (const used = new Set<Sheet>(); sheet && !used.has(sheet); sheet = layouts.get(sheet.data.layout as string)) {
      const current = sheet;
      used.add(current);
      layout = merged(current.data, layout);
      content = this.#within(current, () => {
        current.template ??= this.#parse(current.body, current);
        return current.template.renderSync({ ...variables, content, layout });
      });
    }
    return content;
  }

  #parse(source: string, sheet: Sheet): Template {
    const template = this.env.parse(source, sheet.file.name);
    for (const warning of template.warnings) this.#site.warn(placedIn(sheet, warning));
    return template;
  }

  #within(sheet: Sheet, work: () => string): string {
    try {
      return work();
    } catch (error) {
      throw error instanceof LiquidError ? placedIn(sheet, error) : error;
    }
  }
}

/** A name after `./` is a path from the source. Any other is looked for in the site's includes, then in the theme's. */
function includeLoader(site: Site): Loader {
  const folders = [site.folder("includes_dir"), ...(site.theme ? [join(site.theme.root, "_includes")] : [])];
  return {
    load(name) {
      const paths = (name.startsWith("./") ? [site.source] : folders).map((folder) => join(folder, join("/", name)));
      const path = paths.find((candidate) => site.files.kindOf(candidate) === "file");
      return path === undefined ? undefined : site.files.read(path);
    },
  };
}

/** To Ruby, a zone that it does not know is UTC, and UTC as the local zone prints as +0000. */
function usableZone(zone: string, site: Site): string {
  try {
    new Intl.DateTimeFormat("en-US", { timeZone: zone });
    if (zone !== "UTC") return zone;
  } catch {
    site.warn(`The time zone '${zone}' is unknown, so times are in UTC`);
  }
  return "Etc/UTC";
}
