import { statSync } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Offense } from "../check.js";
import { type Layer, withPatternsBelow } from "../config/layer.js";
import { type LinterOptions, linterFor } from "../lint/create-linter.js";
import type { Linter } from "../lint/linter.js";
import { configFileIn, readConfigFile } from "./config-file.js";
import { loadCustomChecks } from "./custom-checks.js";
import { detectFlavors } from "./detect.js";
import { DiskFiles } from "./disk-files.js";
import { flavorOfPart } from "./part.js";

export interface ProjectOptions extends Omit<LinterOptions, "files" | "config"> {
  /** By default `.decant-check.yml` or `.platformos-check.yml` in the folder. With `false`, none is read. */
  readonly configFile?: string | false | undefined;
  /** The encoding of files that are neither Unicode nor Windows-1252. */
  readonly encoding?: string | undefined;
}

export interface OpenProject {
  /** The absolute path at which the linter's paths start. The configuration's `root` moves it. */
  readonly root: string;
  readonly linter: Linter;
  /** Folders that could not be listed. The linter has warnings of its own. */
  readonly warnings: readonly string[];
  /** A `CheckCrashed` for each custom module or check that could not be loaded, at the place that asks for it. */
  readonly offenses: readonly Offense[];
  /** The bytes that give a file a new text in its own encoding. It throws if the file has changed on disk. */
  encode(path: string, text: string): Uint8Array;
}

/** Reads the folder's configuration, detects its flavor and loads its custom checks. */
export async function openProject(folder: string, options: ProjectOptions = {}): Promise<OpenProject> {
  const configFile = options.configFile ?? configFileIn(folder);
  const steps = configFile ? await readConfigFile(configFile) : [];
  const layers = steps.filter((step) => typeof step !== "string");
  const root = rootOf(layers) ?? resolve(folder);
  const files = new DiskFiles(root, options.encoding);
  const isPlatformosConfig = configFile && basename(configFile) === ".platformos-check.yml";
  const flavor =
    options.flavor ??
    layers.findLast((layer) => layer.flavor)?.flavor ??
    (isPlatformosConfig ? "platformos" : (detectFlavors(root)[0] ?? flavorOfPart(files.paths)));
  const required = layers.flatMap((layer) => layer.require);
  const custom = await loadCustomChecks(resolve(folder), required, root);
  const checks = [...custom.checks, ...(options.checks ?? [])];
  const prefix = pathFrom(folder, root);
  const rooted = steps.map((step) => (typeof step === "string" || !prefix ? step : withPatternsBelow(prefix, step)));
  const linter = await linterFor(files, rooted, { ...options, flavor, checks });
  return {
    root,
    linter,
    warnings: files.warnings,
    offenses: custom.failures.map(({ specifier, reason }) => {
      const asking = layers.findLast((layer) => layer.require.includes(specifier))?.blame(["require"], reason);
      const { line, column } = asking ?? { line: 1, column: 1 };
      const file = pathFrom(root, asking?.templateName ?? join(folder, "node_modules", specifier, "package.json"));
      const name = isAbsolute(specifier) ? pathFrom(folder, specifier) : specifier;
      const place = { file, line, column, endLine: line, endColumn: column, start: 0, end: 0 };
      return {
        check: "CheckCrashed",
        severity: "error",
        ...place,
        message: `Cannot load the checks of '${name}': ${reason}`,
      };
    }),
    encode: (path, text) => files.encode(path, linter.project.file(path)?.text ?? "", text),
  };
}

function rootOf(layers: readonly Layer[]): string | undefined {
  const { root, blame } = layers.findLast((layer) => layer.root !== undefined) ?? {};
  if (root === undefined || statSync(root, { throwIfNoEntry: false })?.isDirectory()) return root;
  throw blame?.(["root"], `The root ${root} is not a folder`);
}

function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
