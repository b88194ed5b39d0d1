import type { Edit, Offense } from "../check.js";
import type { ConfiguredCheck } from "../config/configure.js";
import type { Project } from "../project/project.js";
import { checkFile } from "./check-file.js";

/** A file's text with all safe fixes made, or why it has to stay as it is. */
export type Fixed = { readonly path: string } & (
  | { readonly text: string; readonly offenses: readonly Offense[] }
  | { readonly refusal: string }
);

/** Fixes that overlap wait for the next pass. */
const MOST_PASSES = 10;

/** Goes on until there is nothing to fix, so a second run changes nothing. Nothing if no offense has a fix. */
export async function fixFile(
  path: string,
  project: Project,
  checks: readonly ConfiguredCheck[],
): Promise<Fixed | undefined> {
  const original = project.file(path);
  if (!original) return undefined;
  const found = await checkFile(path, project, checks);
  const fixed: Offense[] = [];
  let [file, offenses] = [original, found];
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const chosen = withoutOverlaps(offenses, file.text);
    if (chosen.length === 0) return fixed.length > 0 ? { path, text: file.text, offenses: fixed } : undefined;
    const text = applyEdits(
      file.text,
      chosen.flatMap((offense) => offense.fix ?? []),
    );
    const changed = await project.with(new Map([[path, text]]));
    const next = await checkFile(path, changed, checks);
    if (syntaxErrors(changed, path, next) > syntaxErrors(project, path, found))
      return { path, refusal: `the fixes of ${namesOf(chosen)} would break its syntax` };
    fixed.push(...chosen);
    [file, offenses] = [changed.file(path) ?? file, next];
  }
  return { path, refusal: `the fixes of ${namesOf(fixed.slice(-1))} never come to an end` };
}

/** A Liquid file is judged by the parser, even if its check is turned off. */
function syntaxErrors(project: Project, path: string, offenses: readonly Offense[]): number {
  const file = project.file(path);
  if (file?.type === "liquid") return file.liquid.errors.length;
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
  claims.sort((left, right) => left.edit.start - right.edit.start || left.edit.end - right.edit.end);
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
  for (const { start, end, text } of edits.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    result += source.slice(reached, start) + withLineEndsOf(source, text);
    reached = end;
  }
  return result + source.slice(reached);
}

function withLineEndsOf(source: string, text: string): string {
  return source[source.indexOf("\n") - 1] === "\r" ? text.replace(/\r?\n/g, "\r\n") : text;
}
