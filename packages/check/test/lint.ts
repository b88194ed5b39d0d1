import { createLinter, type LinterOptions } from "@decant/check";

type Options = Omit<LinterOptions, "files">;

/** The offenses of one check. A crash of that check fails the test. */
export async function offensesOf(check: string, files: Record<string, string>, options: Options = {}) {
  const config = { ...options.config, [check]: { enabled: true, ...(options.config?.[check] as object) } };
  const offenses = await (await createLinter({ ...options, config, files })).check();
  const crash = offenses.find((offense) => offense.check === "CheckCrashed");
  if (crash) throw new Error(crash.message);
  return offenses.filter((offense) => offense.check === check);
}

/** Each offense of one check as `file:line:column message`. */
export async function lint(check: string, files: Record<string, string>, options: Options = {}) {
  const offenses = await offensesOf(check, files, options);
  return offenses.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
}

/** The text with the edits of a fix or of a suggestion made. */
export function edited(text: string, edits: readonly { start: number; end: number; text: string }[]): string {
  return edits
    .toSorted((left, right) => right.start - left.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
