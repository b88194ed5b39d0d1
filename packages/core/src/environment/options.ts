import { LiquidError } from "../errors/liquid-error.js";
import { suggestion } from "../errors/suggestion.js";
import type { Context } from "../render/context.js";
import { DEFAULT_LIMITS, type Limits, withLimits } from "../render/limits.js";
import type { Delimiters } from "../scan/scanner.js";
import { localeTag } from "../values/locale.js";
import { memoize } from "../values/memoize.js";

export interface Options {
  /** How faulty markup is read. The default is `lax`, as in Ruby Liquid. */
  readonly errorMode: "lax" | "warn" | "strict" | "strict2";
  /** `inline` writes an error into the output and goes on. Limits end the render either way. */
  readonly renderErrors: "throw" | "inline";
  /** Reading a variable, property or index that does not exist is an error. */
  readonly strictVariables: boolean;
  /** An unknown filter is an error. Otherwise it passes its input on. */
  readonly strictFilters: boolean;
  /** Escape all output but safe strings: `true` for HTML, or a function for anything else. */
  readonly autoEscape: boolean | ((text: string) => string);
  /** A filter's name or a function, applied to every value that is output, before any escaping. */
  readonly outputFilter: string | ((value: unknown, context: Context) => unknown) | undefined;
  /** Trim without being asked: `lines` that hold only a tag, whitespace around `tags`, or around `all` markup. */
  readonly trim: "none" | "lines" | "tags" | "all";
  readonly delimiters: Delimiters;
  /** Let braces pair up inside an output, for syntax that uses them. Otherwise its first `}` ends it. */
  readonly nestedBraces: boolean;
  /** Let an output hold the start of a tag, as in `{{ "{%" }}`, which older versions of Ruby Liquid did. */
  readonly tagsInOutputs: boolean;
  /** Gives the length of what stands before a template and is no part of it, such as front matter. */
  readonly preamble: ((source: string) => number) | undefined;
  readonly locale: string;
  /** An IANA name. The default is the system's zone. */
  readonly timeZone: string | undefined;
  readonly now: () => Date;
  /** Variables for every render. The render's data hides them. */
  readonly globals: object | undefined;
  readonly limits: Limits;
  /** How many loaded templates are kept. */
  readonly cacheSize: number;
}

/** Changes to the options. Limits, delimiters and globals merge with the earlier ones. */
export type OptionChanges = {
  readonly [Name in keyof Options]?:
    | (Name extends "limits" | "delimiters" ? Partial<Options[Name]> : Options[Name])
    | undefined;
};

export interface RenderOptions extends Pick<OptionChanges, "locale" | "timeZone" | "now" | "globals"> {
  /** Changes to the environment's limits, for this render. Those on parsing belong to the environment. */
  readonly limits?: Partial<Omit<Limits, "templateSize" | "nesting">> | undefined;
  /** Variables of this template alone. Unlike the data, they are hidden from partials with a scope of their own. */
  readonly locals?: Readonly<Record<string, unknown>> | undefined;
  /** Values for filters, tags and drops, which templates cannot see. */
  readonly registers?: Record<string, unknown> | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Gets each error that was written inline, and the warnings of plugins. */
  readonly onWarning?: ((warning: LiquidError) => void) | undefined;
}

export const NO_OPTIONS: RenderOptions = {};

export const DEFAULT_OPTIONS: Options = {
  errorMode: "lax",
  renderErrors: "throw",
  strictVariables: false,
  strictFilters: false,
  autoEscape: false,
  outputFilter: undefined,
  trim: "none",
  delimiters: Object.freeze({
    tag: Object.freeze(["{%", "%}"] as const),
    output: Object.freeze(["{{", "}}"] as const),
  }),
  nestedBraces: false,
  tagsInOutputs: false,
  preamble: undefined,
  locale: "en-US",
  timeZone: undefined,
  now: () => new Date(),
  globals: undefined,
  limits: Object.freeze(DEFAULT_LIMITS),
  cacheSize: 1000,
};

type Check = readonly [expected: string, test: (value: unknown) => boolean];

const oneOf = (...choices: string[]): Check => [
  choices.map((choice) => `'${choice}'`).join(" or "),
  (value) => choices.includes(value as string),
];
const ofType = (...types: string[]): Check => [
  `of type ${types.join(" or ")}`,
  (value) => value !== null && types.includes(typeof value),
];

const CHECKS: Readonly<Record<keyof Options, Check>> = {
  errorMode: oneOf("lax", "warn", "strict", "strict2"),
  renderErrors: oneOf("throw", "inline"),
  strictVariables: ofType("boolean"),
  strictFilters: ofType("boolean"),
  autoEscape: ofType("boolean", "function"),
  outputFilter: ofType("string", "function"),
  trim: oneOf("none", "lines", "tags", "all"),
  delimiters: ["pairs of text under 'tag' and 'output'", areDelimiters],
  nestedBraces: ofType("boolean"),
  tagsInOutputs: ofType("boolean"),
  preamble: ofType("function"),
  locale: ["a language tag such as 'en-US'", (value) => succeeds(() => localeTag(value as string))],
  timeZone: ["an IANA zone such as 'Europe/Paris'", (value) => typeof value === "string" && isKnownZone(value)],
  now: ofType("function"),
  globals: ofType("object"),
  limits: ofType("object"),
  cacheSize: ["a number of 0 or more", (value) => typeof value === "number" && value >= 0],
};

function checkOption(name: string, value: unknown, checks: Readonly<Record<string, Check>>): void {
  if (!Object.hasOwn(checks, name)) {
    throw new LiquidError("configuration", `Unknown option '${name}'`, {
      hint: suggestion(name, Object.keys(checks)),
    });
  }
  const [expected, test] = checks[name] as Check;
  if (value !== undefined && !test(value))
    throw new LiquidError("configuration", `The option '${name}' must be ${expected}`);
}

const RENDER_CHECKS: Readonly<Record<keyof RenderOptions, Check>> = {
  locale: CHECKS.locale,
  timeZone: CHECKS.timeZone,
  now: CHECKS.now,
  globals: CHECKS.globals,
  limits: CHECKS.limits,
  locals: ofType("object"),
  registers: ofType("object"),
  signal: ofType("object"),
  onWarning: ofType("function"),
};

/** A setting that a render cannot honour is an error, since some of them are there for safety. */
export function checkRenderOptions(options: RenderOptions, base: Options): void {
  if (typeof options !== "object" || options === null)
    throw new LiquidError("configuration", "The options of a render must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (Object.hasOwn(CHECKS, name) && !Object.hasOwn(RENDER_CHECKS, name)) throw tooLate(`option '${name}'`);
    checkOption(name, value, RENDER_CHECKS);
  }
  for (const name of ["templateSize", "nesting"] as const) {
    if (((options.limits as Partial<Limits> | undefined)?.[name] ?? Infinity) < base.limits[name])
      throw tooLate(`${name} limit`);
  }
}

function tooLate(setting: string): LiquidError {
  return new LiquidError("configuration", `A render cannot change the ${setting}`, {
    hint: "Set it on the environment, as in env.extend().options({ … }).build().",
  });
}

export function withOptions(base: Options, changes: OptionChanges): Options {
  const options: Record<string, unknown> = { ...base };
  for (const [name, value] of Object.entries(changes)) {
    checkOption(name, value, CHECKS);
    if (value !== undefined) options[name] = value;
  }
  if (changes.limits) options.limits = withLimits(base.limits, changes.limits);
  if (changes.globals && base.globals) options.globals = mergeGlobals(base.globals, changes.globals);
  if (changes.delimiters) {
    const { tag = base.delimiters.tag, output = base.delimiters.output } = changes.delimiters;
    if (tag[0] === output[0])
      throw new LiquidError("configuration", "Tags and output need different opening delimiters");
    options.delimiters = Object.freeze({ tag: Object.freeze([...tag]), output: Object.freeze([...output]) });
  }
  return Object.freeze(options) as unknown as Options;
}

/** Copies getters as getters, so that they stay lazy. */
function mergeGlobals(...sources: object[]): object {
  const descriptors = sources.map((source) =>
    Object.getOwnPropertyDescriptors(source instanceof Map ? Object.fromEntries(source) : source),
  );
  return Object.defineProperties({}, Object.fromEntries(descriptors.flatMap((each) => Object.entries(each))));
}

function areDelimiters(value: unknown): boolean {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && pair.length === 2 && pair.every((text) => typeof text === "string" && text !== "");
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(value).every(([name, pair]) => (name === "tag" || name === "output") && isPair(pair));
}

// Asking Intl takes tens of microseconds, which a render that names its zone should not pay each time.
const isKnownZone = memoize(
  (timeZone) => timeZone === "UTC" || succeeds(() => new Intl.DateTimeFormat("en-US", { timeZone })),
);

function succeeds(attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}
