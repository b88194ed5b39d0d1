import { LiquidError } from "@decant/core";
import type { FilterHandler } from "./extend/filter.js";
import { escapeOutput, jsonOutput } from "./filters/output.js";
import { type LiquidCache, RecentCache } from "./load/cache.js";
import { type FS, type LookupType, memoryFileSystem, noFileSystem } from "./load/file-system.js";

export interface NormalizedFullOptions {
  root: string[];
  partials: string[];
  layouts: string[];
  extname: string;
  relativeReference: boolean;
  dynamicPartials: boolean;
  jekyllInclude: boolean;
  jekyllWhere: boolean;
  orderedFilterParameters: boolean;
  fs: FS;
  templates?: Record<string, string> | undefined;
  cache?: LiquidCache | undefined;
  globals: object;
  strictFilters: boolean;
  strictVariables: boolean;
  lenientIf: boolean;
  jsTruthy: boolean;
  outputEscape?: FilterHandler | undefined;
  keyValueSeparator: string;
  trimTagLeft: boolean;
  trimTagRight: boolean;
  trimOutputLeft: boolean;
  trimOutputRight: boolean;
  greedy: boolean;
  tagDelimiterLeft: string;
  tagDelimiterRight: string;
  outputDelimiterLeft: string;
  outputDelimiterRight: string;
  /** Minutes west of UTC, or an IANA name. */
  timezoneOffset?: number | string | undefined;
  preserveTimezones: boolean;
  dateFormat: string;
  /** Empty for the system's. */
  locale: string;
  /** Parentheses are read whether this is set or not. */
  groupedExpressions: boolean;
  /** Each of the three limits is Decant's default unless it is set. */
  parseLimit?: number | undefined;
  renderLimit?: number | undefined;
  memoryLimit?: number | undefined;
  /** This and the three below have only their default value. */
  ownPropertyOnly: boolean;
  keepOutputType: boolean;
  catchAllErrors: boolean;
  operators?: undefined;
}

type Folders = "root" | "partials" | "layouts";

export interface LiquidOptions extends Partial<Omit<NormalizedFullOptions, Folders | "cache" | "outputEscape">> {
  root?: string | string[];
  partials?: string | string[];
  layouts?: string | string[];
  cache?: boolean | number | LiquidCache | undefined;
  outputEscape?: "escape" | "json" | FilterHandler | undefined;
}

export interface RenderOptions {
  /** The method that is called decides this. */
  sync?: boolean;
  /** In place of the engine's. */
  globals?: object;
  strictVariables?: boolean;
  ownPropertyOnly?: boolean;
  /** Turns of loops, plus calls of partials. */
  templateLimit?: number;
  renderLimit?: number;
  memoryLimit?: number;
}

export interface RenderFileOptions extends RenderOptions {
  lookupType?: `${LookupType}`;
}

export const defaultOptions: NormalizedFullOptions = {
  root: ["."],
  partials: ["."],
  layouts: ["."],
  extname: "",
  relativeReference: true,
  dynamicPartials: true,
  jekyllInclude: false,
  jekyllWhere: false,
  fs: noFileSystem,
  templates: undefined,
  cache: undefined,
  globals: {},
  strictFilters: false,
  strictVariables: false,
  lenientIf: false,
  jsTruthy: false,
  outputEscape: undefined,
  keyValueSeparator: ":",
  trimTagLeft: false,
  trimTagRight: false,
  trimOutputLeft: false,
  trimOutputRight: false,
  greedy: true,
  tagDelimiterLeft: "{%",
  tagDelimiterRight: "%}",
  outputDelimiterLeft: "{{",
  outputDelimiterRight: "}}",
  timezoneOffset: undefined,
  preserveTimezones: false,
  dateFormat: "%A, %B %-e, %Y at %-l:%M %P %z",
  locale: "",
  groupedExpressions: false,
  parseLimit: undefined,
  renderLimit: undefined,
  memoryLimit: undefined,
  ownPropertyOnly: true,
  keepOutputType: false,
  catchAllErrors: false,
  orderedFilterParameters: false,
  operators: undefined,
};

type Rule = readonly [accepts: (value: unknown) => boolean, advice: string];

const isOff = (value: unknown): boolean => !value;
const LIMIT: Rule = [(value) => typeof value === "number" && value >= 0, "It must be a number of 0 or more."];
const DELIMITER: Rule = [(value) => typeof value === "string" && value !== "", "It must be text that is not empty."];

const RULES: Readonly<Record<string, Rule>> = {
  ownPropertyOnly: [Boolean, "Templates never read a prototype. Extend Drop, or give the class a toLiquid method."],
  keepOutputType: [isOff, "A render gives text. Use evalValue for the value of an expression."],
  catchAllErrors: [isOff, "A parse or a render ends at its first error."],
  operators: [isOff, "Use a filter, which a condition can have too."],
  keyValueSeparator: [(value) => value === ":" || value === "=", "It must be ':' or '='."],
  outputEscape: [
    (value) => !value || value === "escape" || value === "json" || typeof value === "function",
    "It must be 'escape', 'json' or a function.",
  ],
  lookupType: [(value) => ["root", "partials", "layouts"].includes(value as string), "It must be a LookupType."],
  ...{ parseLimit: LIMIT, renderLimit: LIMIT, memoryLimit: LIMIT, templateLimit: LIMIT },
  ...{ tagDelimiterLeft: DELIMITER, tagDelimiterRight: DELIMITER },
  ...{ outputDelimiterLeft: DELIMITER, outputDelimiterRight: DELIMITER },
};

const ENGINE_OPTIONS = new Set(Object.keys(defaultOptions));
const RENDER_OPTIONS = new Set([
  ...["sync", "globals", "strictVariables", "ownPropertyOnly", "lookupType"],
  ...["templateLimit", "renderLimit", "memoryLimit"],
  // LiquidJS takes no notice of it either, and Eleventy passes it on every render.
  "root",
]);

function check(options: object, known: ReadonlySet<string>, kind: string): void {
  for (const [name, value] of Object.entries(options)) {
    if (!known.has(name)) throw new LiquidError("configuration", `Unknown ${kind} '${name}'`);
    const [accepts, hint] = RULES[name] ?? [];
    if (value === undefined || !accepts || accepts(value)) continue;
    const spelled = typeof value === "object" || typeof value === "function" ? "" : ` as ${JSON.stringify(value)}`;
    throw new LiquidError("configuration", `The ${kind} '${name}' is not supported${spelled}`, { hint });
  }
}

export function checkRenderOptions(options: RenderFileOptions): void {
  check(options, RENDER_OPTIONS, "render option");
}

export function normalize(given: LiquidOptions, fileSystem: FS): NormalizedFullOptions {
  check(given, ENGINE_OPTIONS, "option");
  const { templates, cache, outputEscape, root = ".", partials = root, layouts = root } = given;
  const folders = (list: string | string[]): string[] => (templates ? ["."] : [list].flat());
  const fs = templates ? memoryFileSystem(templates) : (given.fs ?? fileSystem);
  return {
    ...defaultOptions,
    globals: {},
    dynamicPartials: !given.jekyllInclude,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    root: folders(root),
    partials: folders(partials),
    layouts: folders(layouts),
    fs,
    relativeReference: Boolean(templates) || (given.relativeReference !== false && fs.dirname !== undefined),
    cache: typeof cache === "object" ? cache : cache ? new RecentCache(cache === true ? 1024 : cache) : undefined,
    outputEscape: outputEscape === "escape" ? escapeOutput : outputEscape === "json" ? jsonOutput : outputEscape,
  };
}
