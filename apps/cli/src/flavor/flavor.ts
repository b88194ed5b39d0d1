import { existsSync } from "node:fs";
import { type EnvironmentBuilder, environment, type Plugin } from "@decant/core";
import { UsageError } from "../report.js";
import type { Config } from "./config.js";
import type { LoadedPlugin } from "./plugins.js";

export interface FlavorFlags {
  readonly flavor?: string;
  readonly plugin?: readonly string[];
  /** `false` is `--no-config`. */
  readonly config?: string | false;
}

/** A flavor as the flags and the config file compose it. */
export interface Flavor {
  /** The name of the flavor that it is derived from. */
  readonly name: string;
  readonly plugins: readonly LoadedPlugin[];
  readonly config: Config | undefined;
  readonly builder: EnvironmentBuilder;
}

/** The package of each flavor. It exports a function of the flavor's name. */
export const FLAVORS: ReadonlyMap<string, string> = new Map([
  ["standard", "@decant/liquid"],
  ["extended", "@decant/extended"],
  ["jekyll", "@decant/jekyll"],
  ["shopify", "@decant/shopify"],
  ["platformos", "@decant/platformos"],
]);

export const CONFIG_FILES: readonly string[] = ["decant.config.js", "decant.config.mjs"];

/** What the flags and the config file ask for. */
interface Choices {
  readonly flavor: Config["flavor"];
  readonly plugins: readonly LoadedPlugin[];
  readonly config: Config | undefined;
}

/** The flags win over the config file. The code for users' modules is loaded only if there are any. */
export async function loadChoices(flags: FlavorFlags): Promise<Choices> {
  const file = flags.config ?? CONFIG_FILES.find((name) => existsSync(name));
  const config = file ? await (await import("./config.js")).loadConfig(file) : undefined;
  const plugins = [...(config?.plugins ?? []), ...(await namedPlugins(flags.plugin))];
  return { flavor: flags.flavor ?? config?.flavor, plugins: withoutRepeats(plugins), config };
}

/** A function may make a new plugin on each call, which would conflict with the first. */
function withoutRepeats(plugins: readonly LoadedPlugin[]): LoadedPlugin[] {
  return [...new Map(plugins.map((each) => [`${each.module} ${each.access}`, each])).values()];
}

export async function loadFlavor(flags: FlavorFlags, fallback = "standard"): Promise<Flavor> {
  const { flavor: chosen = fallback, plugins, config } = await loadChoices(flags);
  const base = typeof chosen === "string" ? await builtIn(chosen) : chosen;
  const distinct = withoutRepeats([base, ...plugins]);
  const builder = environment()
    .use(...distinct.map(({ plugin }) => plugin))
    .options(config?.options ?? {})
    .without(config?.without ?? {});
  return { name: base.plugin.name, plugins: distinct, config, builder };
}

/** The plugins that `--plugin` names. */
export async function namedPlugins(names: readonly string[] = []): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = [];
  for (const name of names) plugins.push(await (await import("./plugins.js")).loadPlugin(name, process.cwd()));
  return plugins;
}

async function builtIn(name: string): Promise<LoadedPlugin> {
  const module = FLAVORS.get(name);
  if (!module) throw new UsageError(`Unknown flavor '${name}'. The flavors are: ${[...FLAVORS.keys()].join(", ")}.`);
  const exports = (await import(module)) as Record<string, () => Plugin>;
  return { plugin: (exports[name] as () => Plugin)(), module, access: `.${name}()` };
}
