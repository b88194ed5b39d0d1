// From presets and layers to the checks that run, and how.
import { nearestName } from "@decant/core/tooling";
import type { Check, Settings, Severity } from "../check.js";
import type { Flavor } from "../flavor.js";
import { globMatcher, type PathMatcher } from "./globs.js";
import { type CheckSettings, type Layer, type Preset, snakeCase, TOP_KEYS, texts } from "./layer.js";

/** A check with the settings that hold for a project. */
export interface ConfiguredCheck {
  readonly check: Check;
  readonly enabled: boolean;
  /** The configuration names it, or asks for all checks. */
  readonly isRequested: boolean;
  readonly severity: Severity;
  readonly options: Settings;
  readonly ignores: PathMatcher;
}

export interface Configuration {
  readonly checks: readonly ConfiguredCheck[];
  readonly ignores: PathMatcher;
  /** Settings that have no effect. */
  readonly warnings: readonly string[];
}

/** Each step overrides those before it. Beneath them all lies the preset `recommended`. */
export async function configure(
  steps: readonly (Preset | Layer)[],
  checks: readonly Check[],
  flavor: Flavor,
): Promise<Configuration> {
  const layers = steps.filter((step) => typeof step !== "string");
  const warnings: string[] = [];
  // A custom check of a built-in one's name takes its place.
  const byName = new Map(checks.map((check) => [check.name, check]));
  for (const { checks: named, blame } of layers) {
    for (const name of named.keys()) {
      if (!byName.has(name))
        warnings.push(firstLine(blame([name], unknownCheck(name, [...byName.keys(), ...TOP_KEYS], flavor.name))));
    }
  }

  const configured: ConfiguredCheck[] = [];
  for (const check of byName.values()) {
    const { enabled: isRecommended = check.isRecommended ?? true, severity = check.severity } =
      flavor.preset?.[check.name] ?? {};
    let settings: Required<CheckSettings> = {
      enabled: isRecommended,
      severity,
      ignore: [],
      options: check.options ?? {},
    };
    for (const step of steps) {
      if (typeof step === "string") {
        settings = { ...settings, enabled: step === "all" || (step === "recommended" && isRecommended) };
      } else {
        const own = step.checks.get(check.name);
        const options = own && checkedOptions(check, own.options, step, warnings);
        settings = { ...settings, ...own, options: { ...settings.options, ...options } };
      }
    }
    const { ignore, ...rest } = settings;
    const isRequested = steps.includes("all") || layers.some((layer) => layer.checks.has(check.name));
    configured.push({ check, ...rest, isRequested, ignores: await globMatcher(ignore) });
  }
  return { checks: configured, ignores: await globMatcher(layers.flatMap((layer) => layer.ignore)), warnings };
}

export function unknownCheck(name: string, known: Iterable<string>, flavor: string): string {
  const meant = nearestName(name, known);
  return `The flavor ${flavor} has no check '${name}'.${meant ? ` Did you mean '${meant}'?` : ""}`;
}

function checkedOptions(
  { name, options, choices }: Check,
  given: Settings,
  layer: Layer,
  warnings: string[],
): Settings {
  if (!options) return given;
  const entries = Object.entries(given).flatMap(([key, value]): [string, unknown][] => {
    const keys = [name, snakeCase(key)];
    const subject = `'${keys[1]}' of ${name}`;
    if (!Object.hasOwn(options, key)) {
      warnings.push(firstLine(layer.blame(keys, `${name} has no option '${keys[1]}'.`)));
      return [];
    }
    const standard = options[key];
    if (Array.isArray(standard)) return [[key, texts(value, keys, layer.blame)]];
    if (standard !== undefined && standard !== null && typeof value !== typeof standard)
      throw layer.blame(keys, `${subject} must be a ${typeof standard}`);
    const allowed = choices?.[key];
    if (allowed && !allowed.includes(value as string))
      throw layer.blame(keys, `${subject} cannot be '${value}'`, `It can be ${allowed.join(", ")}.`);
    return [[key, value]];
  });
  return Object.fromEntries(entries);
}

function firstLine({ message }: Error): string {
  return message.split("\n", 1).join("");
}
