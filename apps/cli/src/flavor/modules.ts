import { spawnSync } from "node:child_process";
import * as nodeModule from "node:module";
import { fileURLToPath } from "node:url";
import { noteInput } from "../inputs.js";
import { UsageError } from "../report.js";

export type Exports = Readonly<Record<string, unknown>>;

let hooked: Promise<void> | undefined;

/** The URL that the module at `parent` would get for the specifier. */
export async function resolveFrom(specifier: string, parent: URL, label: string): Promise<string> {
  hooked ??= registerHook();
  await hooked;
  try {
    return import.meta.resolve(`decant:?${new URLSearchParams({ specifier, parent: parent.href })}`);
  } catch (error) {
    throw new UsageError(`Cannot load ${label}: ${explain(error)}`);
  }
}

/** Imports a user's module as the one at `parent` would, with the CLI's own `@decant/core`. */
export async function importFrom(specifier: string, parent: URL, label: string): Promise<Exports> {
  const url = await resolveFrom(specifier, parent, label);
  if (url.startsWith("file:")) noteInput(fileURLToPath(url));
  try {
    return (await import(url)) as Exports;
  } catch (error) {
    throw new UsageError(`Cannot load ${label}: ${explain(error, url)}`);
  }
}

async function registerHook(): Promise<void> {
  const hook = import.meta.resolve("#resolve-hook");
  // Node 22.15 added hooks that need no thread, and later releases deprecate the others.
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: unknown) => void };
  if (registerHooks) registerHooks(await import(hook));
  else nodeModule.register(hook);
}

/** What a user's code threw, and where. */
export function explain(error: unknown, url = ""): string {
  if (!(error instanceof Error)) return String(error);
  const { message, stack = "", code } = error as NodeJS.ErrnoException;
  if (code?.startsWith("ERR_")) return message.replace(/ imported from \S*(?:resolve-hook\.js|[/\\])$/, "");
  if (/Unexpected token 'export'|import statement outside a module/.test(message))
    return 'Node reads it as CommonJS. Give it the extension .mjs, or put "type": "module" in package.json.';
  if (error instanceof SyntaxError && url.startsWith("file:")) {
    // Node gives the place of a syntax error only when it prints one itself.
    const { stderr } = spawnSync(process.execPath, ["--check", fileURLToPath(url)], { encoding: "utf8" });
    if (stderr.includes(message)) return `${message}\n${stderr.split("\n", 3).join("\n")}`;
  }
  const frame = stack.split("\n").find((line) => /^\s+at .*file:/.test(line));
  return frame ? `${message}\n${frame}` : message;
}
