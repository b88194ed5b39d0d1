import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { messageOf } from "@decant/core/internal";
import type { Check } from "../check.js";
import { adaptCustomCheck } from "../custom/definition.js";
import { namesInFolder } from "./folders.js";

interface LoadedChecks {
  readonly checks: readonly Check[];
  /** Why a module or one of its checks was left out. */
  readonly failures: readonly { readonly specifier: string; readonly reason: string }[];
}

interface Exports {
  readonly checks?: unknown;
  readonly default?: { readonly checks?: unknown };
}

const CHECK_PACKAGE = /^(?:platformos|decant)-check-/;
/** The parts of platformOS Check itself have such names too. */
const TOOL_PACKAGE = /^@platformos\/platformos-check-(?:browser|common|docs-updater|node)$|platformos-check-vscode$/;

/**
 * Loads the modules that a configuration in the folder requires, and the packages of checks in its
 * `node_modules`. A faulty module or check is left out, and the others still load.
 */
export async function loadCustomChecks(
  folder: string,
  requires: readonly string[],
  root: string,
): Promise<LoadedChecks> {
  const checks = new Map<unknown, Check>();
  const failures: LoadedChecks["failures"][number][] = [];
  for (const specifier of new Set([...requires, ...packagesOfChecks(folder)])) {
    const complain = (error: unknown): undefined => {
      failures.push({ specifier, reason: reasonOf(error) });
    };
    for (const definition of (await definitionsOf(specifier, folder).catch(complain)) ?? []) {
      try {
        if (checks.has(definition)) continue;
        checks.set(
          definition,
          isOurs(definition) ? definition : adaptCustomCheck(definition, pathToFileURL(root).href),
        );
      } catch (error) {
        complain(error);
      }
    }
  }
  return { checks: [...checks.values()], failures };
}

function packagesOfChecks(folder: string): string[] {
  return namesInFolder(join(folder, "node_modules"))
    .flatMap((name) =>
      name.startsWith("@")
        ? namesInFolder(join(folder, "node_modules", name)).map((inner) => `${name}/${inner}`)
        : name,
    )
    .filter((name) => CHECK_PACKAGE.test(name.slice(name.indexOf("/") + 1)) && !TOOL_PACKAGE.test(name));
}

async function definitionsOf(specifier: string, folder: string): Promise<unknown[]> {
  const exports = (await import(pathToFileURL(resolve(specifier, folder)).href)) as Exports;
  const checks = exports.checks ?? exports.default?.checks;
  if (!Array.isArray(checks)) throw new Error("It must export an array named 'checks'");
  return checks;
}

function resolve(specifier: string, folder: string): string {
  try {
    return createRequire(join(folder, "package.json")).resolve(specifier);
  } catch (error) {
    // `require` does not find a package that exports only for `import`, nor a path without `./`.
    const home = join(folder, "node_modules", specifier);
    const manifest = join(home, "package.json");
    const entry = existsSync(manifest) ? importEntry(JSON.parse(readFileSync(manifest, "utf8")).exports) : undefined;
    if (entry) return join(home, entry);
    if (!specifier.startsWith(".") && existsSync(join(folder, specifier))) return resolve(`./${specifier}`, folder);
    throw (error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND"
      ? new Error("There is no such file or package")
      : error;
  }
}

function importEntry(exports: unknown): string | undefined {
  if (typeof exports !== "object" || !exports) return typeof exports === "string" ? exports : undefined;
  const conditions = exports as Readonly<Record<string, unknown>>;
  return importEntry(conditions["."] ?? conditions.node ?? conditions.import ?? conditions.default);
}

/** Whether `defineCheck` made it. */
function isOurs(definition: unknown): definition is Check {
  const { name, types, run } = (definition ?? {}) as Partial<Check>;
  return typeof name === "string" && Array.isArray(types) && typeof run === "function";
}

function reasonOf(error: unknown): string {
  const message = messageOf(error);
  if (message.includes("is not defined in ES module scope"))
    return "Node reads it as an ES module. Give it the extension .cjs.";
  return message.split("\n", 1)[0] as string;
}
