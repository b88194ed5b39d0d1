// Reads a configuration file and those that it extends.

import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { LiquidError } from "@decant/core";
import { isWithin } from "@decant/core/internal/node";
import { decodeText } from "@decant/core/node";

import { type Blame, type Layer, type Preset, presetOf } from "../config/layer.js";
import { reasonOf } from "./disk-files.js";

/** In the order in which they are looked for. */
export const CONFIG_FILES = [".decant-check.yml", ".platformos-check.yml"] as const;

export function configFileIn(folder: string): string | undefined {
  return CONFIG_FILES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

/** What the file extends, at any depth, and then the file. In each layer `root` and local modules are absolute. */
export async function readConfigFile(path: string, extending: readonly string[] = []): Promise<(Preset | Layer)[]> {
  const layer = await readConfig(path);
  const real = realpathSync(path);
  if (extending.includes(real)) throw layer.blame(["extends"], "This file extends itself");

  const steps: (Preset | Layer)[] = [];
  for (const entry of layer.extends) {
    const preset = presetOf(entry, layer.blame);
    steps.push(...(preset ? [preset] : await readConfigFile(baseFile(entry, path, layer.blame), [...extending, real])));
  }
  const beside = (name: string): string => resolve(dirname(path), name);
  const modules = layer.require.map((name) =>
    isPath(name) ? beside(name) : (extending.length > 0 && packageFile(name, path)) || name,
  );
  return [...steps, { ...layer, root: layer.root === undefined ? undefined : beside(layer.root), require: modules }];
}

function isPath(name: string): boolean {
  return isAbsolute(name) || name.startsWith(".");
}

function packageFile(name: string, from: string): string | undefined {
  try {
    return createRequire(resolve(from)).resolve(name);
  } catch {
    return undefined;
  }
}

/** A file, a YAML file that a package exports, or the configuration in a package's folder. */
function baseFile(entry: string, from: string, blame: Blame): string {
  const local = resolve(dirname(from), entry);
  if (existsSync(local) && (isPath(entry) || /\.ya?ml$/.test(entry))) return configFileIn(local) ?? local;
  if (!isPath(entry)) {
    const exported = packageFile(entry, from);
    if (exported && /\.(?:ya?ml|json)$/.test(exported)) return exported;
    const folders = createRequire(resolve(from)).resolve.paths(entry) ?? [];
    const found = folders.map((folder) => configFileIn(join(folder, entry))).find(Boolean);
    if (found) return found;
  }
  throw blame(
    ["extends"],
    `Cannot find the configuration '${entry}'`,
    "It must be a preset, a YAML file, or an installed package that has one.",
  );
}

async function readConfig(path: string): Promise<Layer> {
  const name = isWithin(process.cwd(), resolve(path)) ? relative(process.cwd(), path) : path;
  let text: string;
  try {
    text = decodeText(readFileSync(path), { name, normalizeNewlines: true });
  } catch (cause) {
    const reason = cause instanceof LiquidError ? `${cause.reason}. Save it as UTF-8.` : reasonOf(cause);
    throw new LiquidError("configuration", `Cannot read ${name}: ${reason}`, { cause });
  }
  return (await import("../config/parse.js")).parseConfig(text, name);
}
