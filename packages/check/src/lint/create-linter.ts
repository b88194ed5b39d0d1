import { LiquidError } from "@decant/core";
import type { Check, Settings } from "../check.js";
import { CHECKS } from "../checks/index.js";
import { configure } from "../config/configure.js";
import { blameNoFile, type Layer, type Preset, presetOf, readLayer } from "../config/layer.js";
import type { Flavor } from "../flavor.js";
import { FLAVORS } from "../flavors/index.js";
import { type Files, memoryFiles } from "../project/files.js";
import { type Customize, Project } from "../project/project.js";
import { Linter } from "./linter.js";

export interface LinterOptions {
  /** Texts by their paths from the project's root. */
  readonly files: Readonly<Record<string, string>>;
  /** By default the configuration's, or else `standard`. */
  readonly flavor?: string | undefined;
  /** Adds plugins and options to the flavor's environment. */
  readonly environment?: Customize | undefined;
  /** What a configuration file would hold, except for what names other files. */
  readonly config?: Settings | undefined;
  /** Checks besides the built-in ones. */
  readonly checks?: readonly Check[] | undefined;
}

/** A linter for files in memory. Fails with the code `configuration` if a setting is wrong. */
export async function createLinter(options: LinterOptions): Promise<Linter> {
  const layer = readLayer(options.config, blameNoFile);
  const needsDisk = (what: string): never => {
    throw new LiquidError("configuration", `${what} needs files on disk`, {
      hint: "Use openProject of @decant/check/node.",
    });
  };
  if (layer.root !== undefined || layer.require.length > 0)
    needsDisk(layer.root === undefined ? "'require'" : "'root'");
  const presets = layer.extends.map((entry) => presetOf(entry, blameNoFile) ?? needsDisk(`To extend '${entry}'`));
  return linterFor(memoryFiles(options.files), [...presets, layer], {
    ...options,
    flavor: options.flavor ?? layer.flavor,
  });
}

export async function linterFor(
  files: Files,
  steps: readonly (Preset | Layer)[],
  { flavor: name = "standard", environment, checks = [] }: Omit<LinterOptions, "files" | "config">,
): Promise<Linter> {
  const flavor = await flavorNamed(name);
  const configuration = await configure(steps, [...CHECKS, ...(flavor.checks ?? []), ...checks], flavor);
  return new Linter(await Project.open(files, flavor, environment), flavor.name, configuration);
}

function flavorNamed(name: string): Promise<Flavor> {
  const load = Object.hasOwn(FLAVORS, name) ? FLAVORS[name] : undefined;
  if (load) return load();
  const hint = `The flavors are: ${Object.keys(FLAVORS).join(", ")}.`;
  throw new LiquidError("configuration", `Unknown flavor '${name}'`, { hint });
}
