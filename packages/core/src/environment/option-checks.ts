import { LiquidError } from "../errors/liquid-error.js";
import { suggestion } from "../errors/suggestion.js";
import type { Limits } from "../render/limits.js";
import { localeTag } from "../values/locale.js";
import { memoize } from "../values/memoize.js";
import type { Options, RenderOptions } from "./options.js";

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

export function checkOption(name: string, value: unknown, checks: Readonly<Record<string, Check>> = CHECKS): void {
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
