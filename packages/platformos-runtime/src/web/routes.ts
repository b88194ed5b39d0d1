import type { App, AppFile } from "../app/app.js";
import { splitFormat } from "../app/page-defaults.js";

export interface Route {
  readonly page: AppFile;
  /** The named parts of the slug. */
  readonly params: Readonly<Record<string, string>>;
}

interface Pattern {
  readonly page: AppFile;
  /** Each way to read the slug, with and without its optional parts, the longest first. */
  readonly readings: readonly (readonly string[])[];
  readonly weight: number;
  /** How many segments a path may have if it has more than the slug. */
  readonly depth: number;
}

const DEFAULT_DEPTH = 3;

/** Finds the page for a request. Fixed parts of a slug count before named ones, and those before optional ones. */
export class Routes {
  readonly #patterns: readonly Pattern[];
  readonly #isHtmlExact: boolean;

  constructor(app: App) {
    const depth = app.config.slug_exact_match === false ? DEFAULT_DEPTH : 0;
    this.#patterns = app
      .files("page")
      .map((page) => patternOf(page, depth))
      .sort((left, right) => right.weight - left.weight || rank(left.page) - rank(right.page));
    this.#isHtmlExact = app.config.html_format_exact_match === true;
  }

  /** The segments are decoded. A known extension on the last one chooses the format, and else the preferred one does. */
  find(method: string, segments: readonly string[], preferred: string): Route | undefined {
    const [stem, extension] = splitFormat(segments.at(-1) ?? "");
    const first = (path: readonly string[], accepts: (page: AppFile) => boolean): Route | undefined => {
      for (const pattern of this.#patterns) {
        const params = pattern.page.attributes.method === method && accepts(pattern.page) && match(pattern, path);
        if (params) return { page: pattern.page, params };
      }
      return undefined;
    };
    const has = (format: string) => (page: AppFile) => page.attributes.format === format;
    if (extension === undefined)
      return first(segments, has(preferred)) ?? first(segments, has("html")) ?? first(segments, () => true);
    const bare = [...segments.slice(0, -1), stem];
    return (
      first(segments, (page) => String(page.attributes.slug).endsWith(`.${extension}`)) ??
      first(bare, has(extension)) ??
      (this.#isHtmlExact ? undefined : first(bare, has("html")))
    );
  }
}

/** The app's own page wins over a module's at the same slug. */
function rank({ module }: AppFile): number {
  return Number(module !== undefined);
}

function patternOf(page: AppFile, depth: number): Pattern {
  const slug = String(page.attributes.slug);
  const [required = "", ...optional] = slug.split("(").map((part) => part.replaceAll(")", ""));
  const split = (text: string): string[] => text.split("/").filter((segment) => segment !== "");
  const weigh = (text: string, named: number): number =>
    split(text).reduce((sum, segment) => sum + (/^[:*]/.test(segment) ? named : 100), 0);
  const readings = [...optional.keys(), optional.length].map((count) =>
    split(required + optional.slice(0, count).join("")),
  );
  return {
    page,
    readings: readings.reverse(),
    weight: slug === "/" ? 100 : weigh(required, 10) + weigh(optional.join(""), 1),
    depth: slug === "/" ? 0 : Number(page.attributes.max_deep_level ?? depth),
  };
}

function match({ readings, depth }: Pattern, path: readonly string[]): Route["params"] | undefined {
  for (const parts of readings) {
    const takesRest = parts.at(-1)?.startsWith("*") || path.length <= depth;
    if (path.length < parts.length || (path.length > parts.length && !takesRest)) continue;
    if (parts.some((part, index) => !/^[:*]/.test(part) && part !== path[index])) continue;
    return Object.fromEntries(
      parts.flatMap((part, index) => {
        if (part.startsWith(":")) return [[part.slice(1), path[index] as string]];
        return /^\*./.test(part) ? [[part.slice(1), path.slice(index).join("/")]] : [];
      }),
    );
  }
  return undefined;
}
