import { existsSync, statSync } from "node:fs";
import { isAbsolute, join, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { type Plugin, parseJson } from "@decant/core";
import { readText } from "../files.js";
import { UsageError } from "../report.js";
import { explain, importFrom, resolveFrom } from "./modules.js";

/** A plugin, and how generated code gets the same one. */
export interface LoadedPlugin {
  readonly plugin: Plugin;
  /** A package's name, or the URL of a file. */
  readonly module: string | URL;
  /** The code that leads from the module's namespace to the plugin, such as `.default()`. */
  readonly access: string;
}

interface Manifest {
  readonly name?: string;
  readonly main?: string;
  readonly exports?: unknown;
}

/** Loads a package, a file or the folder of a package. `#name` at the end picks another export than the default. */
export async function loadPlugin(name: string, folder: string): Promise<LoadedPlugin> {
  const [, target = name, exported = "default"] = /^(.+)#([A-Za-z_$][\w$]*)$/.exec(name) ?? [];
  const label = `the plugin '${name}'`;
  const module = await locate(target, folder, label);
  const exports = await importFrom(String(module), pathToFileURL(folder + sep), label);
  if (!Object.hasOwn(exports, exported)) {
    const others = Object.keys(exports).join(", ");
    const hint = others && ` Name one of its exports, as in ${target}#NAME: ${others}`;
    throw new UsageError(
      `${target} has no ${exported === "default" ? "default export" : `export '${exported}'`}.${hint}`,
    );
  }
  return pluginFrom(exports[exported], label, module, `.${exported}`);
}

/** Takes a plugin, or a function that makes one. */
export function pluginFrom(value: unknown, label: string, module: string | URL, access: string): LoadedPlugin {
  const isFactory = typeof value === "function";
  let plugin: Partial<Plugin> | null | undefined;
  try {
    plugin = isFactory ? value() : value;
  } catch (error) {
    throw new UsageError(`Cannot load ${label}: ${explain(error)}`);
  }
  // Filters and tags have a name too, and would be taken for a plugin that adds nothing.
  if (
    typeof plugin !== "object" ||
    typeof plugin?.name !== "string" ||
    ["apply", "lower", "render"].some((key) => key in plugin)
  )
    throw new UsageError(`Cannot load ${label}: it must be a result of definePlugin(), or a function that returns one`);
  return { plugin: plugin as Plugin, module, access: isFactory ? `${access}()` : access };
}

async function locate(target: string, folder: string, label: string): Promise<string | URL> {
  const path = resolve(folder, target);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return pathToFileURL(path);
  if (!isAbsolute(target) && !/^\.\.?(?:[/\\]|$)/.test(target)) return target;
  if (!stats) throw new UsageError(`Cannot load ${label}: there is no such file or folder`);

  // Node imports no folder, but lets a package that has `exports` import itself by its name.
  const file = join(path, "package.json");
  const manifest = (existsSync(file) ? parseJson(await readText(file, {}), file) : {}) as Manifest;
  if (!manifest.name || !manifest.exports) return pathToFileURL(resolve(path, manifest.main ?? "index.js"));
  return new URL(await resolveFrom(manifest.name, pathToFileURL(file), label));
}
