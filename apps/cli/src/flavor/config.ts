import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { OptionChanges, Removal } from "@decant/core";
import { UsageError } from "../report.js";
import { importFrom } from "./modules.js";
import { type LoadedPlugin, loadPlugin, pluginFrom } from "./plugins.js";

export interface Config {
  readonly url: URL;
  readonly flavor: string | LoadedPlugin | undefined;
  readonly plugins: readonly LoadedPlugin[];
  readonly options: OptionChanges | undefined;
  readonly without: Removal | undefined;
}

interface Written extends Pick<Config, "options" | "without"> {
  readonly flavor?: unknown;
  readonly plugins?: readonly unknown[];
}

/** Plugins that it names are resolved from its folder. */
export async function loadConfig(file: string): Promise<Config> {
  if (!existsSync(file)) throw new UsageError(`Cannot read ${file}: no such file or directory`);
  const url = pathToFileURL(file);
  const written = (await importFrom(url.href, url, file)).default;
  const fault = faultOf(written);
  if (fault) throw new UsageError(`${file}: ${fault}`);

  const { flavor, plugins = [], options, without } = written as Written;
  const inline = (value: unknown, key: string): LoadedPlugin =>
    pluginFrom(value, `${key} of ${file}`, url, `.default.${key}`);
  const loaded: LoadedPlugin[] = [];
  for (const [index, plugin] of plugins.entries()) {
    loaded.push(
      typeof plugin === "string"
        ? await loadPlugin(plugin, dirname(resolve(file)))
        : inline(plugin, `plugins[${index}]`),
    );
  }
  return {
    url,
    flavor: flavor === undefined || typeof flavor === "string" ? flavor : inline(flavor, "flavor"),
    plugins: loaded,
    options,
    without,
  };
}

function faultOf(config: unknown): string | undefined {
  if (!isRecord(config)) return "The default export must be an object";
  const { plugins = [], options = {}, without = {} } = config;
  if (!Array.isArray(plugins)) return "'plugins' must be an array";
  if (!isRecord(options)) return "'options' must be an object";
  const isNames = (names: unknown): boolean => Array.isArray(names) && names.every((name) => typeof name === "string");
  if (!isRecord(without) || !Object.values(without).every(isNames))
    return "'without' must be an object with arrays of names, such as { tags: [\"include\"] }";
  return (
    unknownKey(config, ["flavor", "plugins", "options", "without"]) ??
    unknownKey(without, ["tags", "filters", "operators"])
  );
}

function unknownKey(record: object, known: readonly string[]): string | undefined {
  const key = Object.keys(record).find((each) => !known.includes(each));
  return key === undefined ? undefined : `Unknown key '${key}'. The keys are: ${known.join(", ")}.`;
}

function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Promise);
}
