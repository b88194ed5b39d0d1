import { LiquidError } from "../errors/liquid-error.js";
import type { Context } from "../render/context.js";
import { DEFAULT_LIMITS, type Limits, withLimits } from "../render/limits.js";
import type { Delimiters } from "../scan/scanner.js";
import { checkOption } from "./option-checks.js";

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

export function withOptions(base: Options, changes: OptionChanges): Options {
  // A spread would give each frozen copy its own hidden class, and slow every read of an option.
  const options = Object.assign({}, base as object) as Record<string, unknown>;
  for (const [name, value] of Object.entries(changes)) {
    checkOption(name, value);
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
