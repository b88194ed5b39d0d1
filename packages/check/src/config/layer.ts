// One configuration, as a file or an object gives it, checked and with its spellings made uniform.

import { LiquidError } from "@decant/core";
import { isRecord } from "@decant/core/internal";
import type { Settings, Severity } from "../check.js";

const PRESETS = ["recommended", "all", "nothing"] as const;
export type Preset = (typeof PRESETS)[number];

export interface CheckSettings {
  readonly enabled?: boolean;
  readonly severity?: Severity;
  readonly ignore?: readonly string[];
  /** By their names in camel case. */
  readonly options: Settings;
}

/** Makes an error that points at the value under the keys. */
export type Blame = (keys: readonly string[], reason: string, hint?: string) => LiquidError;

export interface Layer {
  readonly extends: readonly string[];
  readonly root: string | undefined;
  readonly flavor: string | undefined;
  readonly ignore: readonly string[];
  readonly require: readonly string[];
  readonly checks: ReadonlyMap<string, CheckSettings>;
  readonly blame: Blame;
}

const SEVERITIES = new Map<unknown, Severity>([
  ["error", "error"],
  ["warning", "warning"],
  ["info", "info"],
  ["suggestion", "warning"],
  ["style", "info"],
  [0, "error"],
  [1, "warning"],
  [2, "info"],
]);

export const TOP_KEYS = ["extends", "root", "flavor", "ignore", "require"];
/** Older releases of platformOS Check read these, and its present ones pass over them. */
const RETIRED_KEYS = ["include_categories", "exclude_categories"];

export const blameNoFile: Blame = (_keys, reason, hint) => new LiquidError("configuration", reason, { hint });

/** The preset that an entry of `extends` names, if it has the form of one. */
export function presetOf(entry: string, blame: Blame): Preset | undefined {
  const [, name] = /^(?:decant-check|platformos-check|theme-check|):(.*)$/.exec(entry) ?? [];
  const preset = PRESETS.find((each) => each === (name === "default" ? "recommended" : name));
  if (name === undefined || preset) return preset;
  const list = PRESETS.map((each) => `decant-check:${each}`).join(", ");
  throw blame(["extends"], `Unknown preset '${entry}'`, `The presets are ${list}.`);
}

export function readLayer(given: unknown, blame: Blame): Layer {
  const config = given ?? {};
  if (!isRecord(config)) throw blame([], "A configuration must be a mapping of settings");
  const text = (key: string): string | undefined => {
    const value = config[key] ?? undefined;
    if (value === undefined || typeof value === "string") return value;
    throw blame([key], `'${key}' must be text`);
  };
  const checks = Object.entries(config)
    .filter(([key]) => !TOP_KEYS.includes(key) && !RETIRED_KEYS.includes(key))
    .map(([name, settings]) => [name, readSettings(name, settings ?? {}, blame)] as const);
  return {
    extends: texts(config.extends, ["extends"], blame),
    root: text("root"),
    flavor: text("flavor"),
    ignore: texts(config.ignore, ["ignore"], blame),
    require: texts(config.require, ["require"], blame),
    checks: new Map(checks),
    blame,
  };
}

function readSettings(name: string, settings: unknown, blame: Blame): CheckSettings {
  if (!isRecord(settings)) {
    const hint = `A check is turned off by 'enabled: false' below its name. The other keys are ${TOP_KEYS.join(", ")}.`;
    throw blame([name], `'${name}' must be a mapping of a check's settings`, hint);
  }
  // To name a check is to turn it on.
  const filled = Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== null));
  const { enabled = true, severity: spelling, ignore, ...options } = filled;
  if (typeof enabled !== "boolean") throw blame([name, "enabled"], `'enabled' of ${name} must be true or false`);
  const severity = SEVERITIES.get(typeof spelling === "string" ? spelling.toLowerCase() : spelling);
  if (spelling !== undefined && !severity)
    throw blame([name, "severity"], `Unknown severity '${spelling}' of ${name}`, "It can be error, warning or info.");
  return {
    enabled,
    ...(severity && { severity }),
    ...(ignore !== undefined && { ignore: texts(ignore, [name, "ignore"], blame) }),
    options: Object.fromEntries(Object.entries(options).map(([key, value]) => [camelCase(key), value])),
  };
}

/** Patterns match paths from the root. Where that is a folder below the configuration, they may name it too. */
export function withPatternsBelow(root: string, layer: Layer): Layer {
  const widened = (patterns: readonly string[]): string[] =>
    patterns.flatMap((pattern) => {
      const path = pattern.replace(/^\.?\//, "");
      return path.startsWith(`${root}/`) ? [pattern, path.slice(root.length)] : pattern;
    });
  const checks = [...layer.checks].map(
    ([name, settings]) =>
      [name, { ...settings, ...(settings.ignore && { ignore: widened(settings.ignore) }) }] as const,
  );
  return { ...layer, ignore: widened(layer.ignore), checks: new Map(checks) };
}

/** One text stands for a list of one. */
export function texts(value: unknown, keys: readonly string[], blame: Blame): string[] {
  const list: unknown[] = [value ?? []].flat();
  if (list.every((item) => typeof item === "string")) return list;
  throw blame(keys, `'${keys.at(-1)}' must be a list of texts`);
}

export function camelCase(key: string): string {
  return key.replace(/_([a-z])/g, (_match, letter: string) => letter.toUpperCase());
}

export function snakeCase(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
