import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { compiler, environment, type LiquidError, memoryLoader, standard } from "@decant/liquid";
import { onTestFinished } from "vitest";

/** For `describe.each`: a name, and a function that builds a standard environment on that back end. */
export const BACKENDS = [
  ["evaluator", Infinity],
  ["compiler", 0],
].map(([name, after]) => [
  name,
  (options = {}, partials = {}, ...plugins) =>
    environment()
      .use(standard(), compiler({ after }), ...plugins)
      .loader(memoryLoader(partials))
      .options(options)
      .build(),
]);

export function errorOf(work: () => unknown): LiquidError {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

/** A folder with the files, which is removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "decant-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export const soon = (value, milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds, value));
