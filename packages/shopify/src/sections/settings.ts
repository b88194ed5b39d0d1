// A setting's stored value becomes an object by its type. Most are worked out once for all renders.
// Those that depend on the store, the locale or the page are lazy values, which cost nothing unless read.
import type { Context } from "@decant/core";
import { after, hashFrom } from "@decant/core/values";
import { lookUp, schemaMessages } from "../render/locales.js";
import { Closest, RESOURCE_TYPES } from "./closest.js";
import { renderSetting, sourceText, sourceValue } from "./dynamic-sources.js";
import type { Surroundings } from "./frame.js";
import type { SettingDefinition } from "./schema.js";
import { fixedValue, HTML_TYPES, storeValue, TEXT_TYPES } from "./setting-types.js";

const SCOPE = Symbol("scope");

/** A resource that a setting chooses becomes the closest, so its own source must look further up. */
export interface SettingScope {
  readonly inner: Surroundings;
  readonly outer: Closest;
}

interface Settings {
  readonly [id: string]: unknown;
  readonly [SCOPE]?: SettingScope;
}

type Values = Readonly<Record<string, unknown>>;

interface Plan {
  readonly settings: Settings;
  readonly needsScope: boolean;
}

const plans = new WeakMap<Values, WeakMap<readonly SettingDefinition[], Plan>>();
const TOP: SettingScope = {
  inner: { section: undefined, block: undefined, closest: new Closest() },
  outer: new Closest(),
};

/** The `settings` of a theme, a section or a block. */
export function settingsOf(definitions: readonly SettingDefinition[], values: Values, scope?: SettingScope): object {
  const known = plans.get(values) ?? new WeakMap<readonly SettingDefinition[], Plan>();
  let plan = known.get(definitions);
  if (!plan) {
    plan = planFor(definitions, values);
    plans.set(values, known.set(definitions, plan));
  }
  return plan.needsScope ? { ...plan.settings, [SCOPE]: scope } : plan.settings;
}

function planFor(definitions: readonly SettingDefinition[], values: Values): Plan {
  let needsScope = false;
  const entries = definitions.map((definition): [string, unknown] => {
    const { id, type } = definition;
    const stored = (Object.hasOwn(values, id) ? values[id] : undefined) ?? definition.default;
    if (typeof stored !== "string") return [id, settled(definition, stored)];
    const isLiquid = type === "liquid" ? /\{[{%]/.test(stored) : type !== "html" && stored.includes("{{");
    if (!isLiquid && !/^t:[\w.-]+$/.test(stored)) return [id, settled(definition, stored)];
    needsScope ||= isLiquid && (type === "liquid" || /\b(?:section|block|closest)\b/.test(stored));
    return [id, isLiquid ? dynamic(definition, stored) : translated(definition, stored)];
  });
  return { settings: hashFrom(entries), needsScope };
}

/** A value, or a lazy one if it needs the store. */
function settled(definition: SettingDefinition, stored: unknown): unknown {
  return storeValue(definition, stored) ?? fixedValue(definition, stored, settingsOf);
}

function translated(definition: SettingDefinition, stored: string): (context: Context) => unknown {
  return (context) =>
    after(schemaMessages(context), (files) => settled(definition, lookUp(files, stored.slice(2)) ?? stored));
}

function dynamic(definition: SettingDefinition, stored: string): (this: Settings, context: Context) => unknown {
  const { id, type } = definition;
  return function (context) {
    const { inner, outer } = this[SCOPE] ?? TOP;
    if (type === "liquid") return renderSetting(context.parse(stored, `the setting ${id}`), inner, context);
    if (TEXT_TYPES.has(type)) return sourceText(stored, HTML_TYPES.has(type), inner, context);
    const scope = RESOURCE_TYPES.has(type) ? { ...inner, closest: outer } : inner;
    return after(sourceValue(stored, scope, context), (value) => {
      const result = settled(definition, value);
      return typeof result === "function" ? result(context) : result;
    });
  };
}
