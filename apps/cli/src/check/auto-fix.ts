import { accessSync, constants } from "node:fs";
import { join } from "node:path";
import type { Linter, Offense } from "@decant/check";
import type { OpenProject } from "@decant/check/node";
import { LiquidError } from "@decant/core";
import { writeWhole } from "../files.js";
import { UsageError } from "../report.js";

interface Outcome {
  /** For the files as they now are on disk. */
  readonly linter: Linter;
  readonly fixed: readonly Offense[];
  readonly failures: readonly string[];
}

/** A file that cannot be fixed stays as it is, and does not stop the others. */
export async function autoFix(project: OpenProject, paths: readonly string[]): Promise<Outcome> {
  const written = new Map<string, string>();
  const fixed: Offense[][] = [];
  const failures: string[] = [];
  for (const result of await project.linter.fix(paths)) {
    const refusal = "refusal" in result ? result.refusal : write(project, result.path, result.text);
    if (refusal !== undefined) failures.push(`${result.path} was left as it is: ${refusal}`);
    else if ("text" in result) {
      written.set(result.path, result.text);
      fixed.push([...result.offenses]);
    }
  }
  return { linter: await project.linter.with(written), fixed: fixed.flat(), failures };
}

/** Gives the reason if it fails. */
function write({ root, encode }: OpenProject, path: string, text: string): string | undefined {
  const file = join(root, path);
  try {
    // Renaming would replace a read-only file too.
    accessSync(file, constants.W_OK);
  } catch {
    return "it is read-only";
  }
  try {
    writeWhole(file, encode(path, text));
    return undefined;
  } catch (error) {
    if (error instanceof LiquidError || error instanceof UsageError) return error.message;
    throw error;
  }
}
