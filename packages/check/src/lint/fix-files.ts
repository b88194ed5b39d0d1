import type { Edit, Offense } from "../check.js";
import type { ConfiguredCheck } from "../config/configure.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";
import { byPosition } from "../span-order.js";
import { checkFile } from "./check-file.js";

/** A file's text with all safe fixes made, or why it has to stay as it is. */
export type Fixed = { readonly path: string } & (
  | { readonly text: string; readonly offenses: readonly Offense[] }
  | { readonly refusal: string }
);

/** Fixes that overlap wait for the next pass. */
const MOST_PASSES = 10;

interface Progress {
  readonly path: string;
  /** How many it had before any fix. */
  readonly syntaxErrors?: number;
  readonly fixed: readonly Offense[];
}

/**
 * Goes on until there is nothing to fix, so a second run changes nothing. All files take each pass
 * together, so that what checks derive from the whole project is worked out once for each pass.
 */
export async function fixFiles(
  paths: readonly string[],
  original: Project,
  checks: readonly ConfiguredCheck[],
): Promise<Fixed[]> {
  const results: Fixed[] = [];
  let project = original;
  let pending: readonly Progress[] = paths.map((path) => ({ path, fixed: [] }));
  for (let pass = 0; pending.length > 0; pass++) {
    const texts = new Map<string, string>();
    const unfinished: Progress[] = [];
    for (const { path, fixed, syntaxErrors: allowed } of pending) {
      const file = project.file(path);
      if (!file) continue;
      const offenses = await checkFile(path, project, checks);
      const syntaxErrors = syntaxErrorsOf(file, offenses);
      const chosen = withoutOverlaps(offenses, file.text);
      if (syntaxErrors > (allowed ?? syntaxErrors)) {
        results.push({ path, refusal: `the fixes of ${namesOf(fixed)} would break its syntax` });
      } else if (chosen.length === 0) {
        if (fixed.length > 0) results.push({ path, text: file.text, offenses: fixed });
      } else if (pass === MOST_PASSES) {
        results.push({ path, refusal: `the fixes of ${namesOf(chosen)} never come to an end` });
      } else {
        texts.set(
          path,
          applyEdits(
            file.text,
            chosen.flatMap((offense) => offense.fix ?? []),
          ),
        );
        unfinished.push({ path, syntaxErrors: allowed ?? syntaxErrors, fixed: [...fixed, ...chosen] });
      }
    }
    [project, pending] = [await project.with(texts), unfinished];
  }
  return results.sort((left, right) => (left.path < right.path ? -1 : 1));
}

/** A Liquid file is judged by the parser, even if its check is turned off. */
function syntaxErrorsOf(file: SourceFile, offenses: readonly Offense[]): number {
  if (file.type === "liquid") return file.liquid.errors.length;
  return offenses.filter(({ check }) => check.endsWith("SyntaxError")).length;
}

function namesOf(offenses: readonly Offense[]): string {
  return [...new Set(offenses.map(({ check }) => check))].join(", ");
}

/** The offenses whose fixes change something and can be made together. A fix is made whole or not at all. */
export function withoutOverlaps(offenses: readonly Offense[], source: string): Offense[] {
  const claims = offenses.flatMap((offense) => {
    const edits = offense.fix ?? [];
    if (edits.every(({ start, end, text }) => source.slice(start, end) === withLineEndsOf(source, text))) return [];
    return edits.map((edit) => ({ offense, edit }));
  });
  claims.sort((left, right) => byPosition(left.edit, right.edit));
  const chosen = new Set(claims.map(({ offense }) => offense));
  let last: (typeof claims)[number] | undefined;
  for (const claim of claims) {
    if (!chosen.has(claim.offense)) continue;
    const collides =
      last &&
      last.offense !== claim.offense &&
      (claim.edit.start < last.edit.end || claim.edit.start === last.edit.start);
    if (collides) chosen.delete(claim.offense);
    else last = claim;
  }
  return [...chosen];
}

function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = "";
  let reached = 0;
  for (const { start, end, text } of edits.toSorted(byPosition)) {
    result += source.slice(reached, start) + withLineEndsOf(source, text);
    reached = end;
  }
  return result + source.slice(reached);
}

function withLineEndsOf(source: string, text: string): string {
  return source[source.indexOf("\n") - 1] === "\r" ? text.replace(/\r?\n/g, "\r\n") : text;
}
