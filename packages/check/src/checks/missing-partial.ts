import { defineCheck } from "../check.js";
import { globMatcher } from "../config/globs.js";
import { callsOf } from "../liquid/calls.js";
import { guess } from "../liquid/misspelling.js";
import type { Project } from "../project/project.js";
import { reportMissing } from "../resources/references.js";

/** Each guess reads every name in the project, so a project that lacks whole modules gets none for the rest. */
const MOST_GUESSES = 50;

export const missingPartial = defineCheck({
  name: "MissingPartial",
  description: "A tag that names a partial which the project does not have.",
  severity: "error",
  types: ["liquid", "json"],
  options: { ignoreMissing: [] as readonly string[] },
  async run({ file, project, options, report }) {
    reportMissing({ file, project, report }, "partial", await globMatcher(options.ignoreMissing));
    for (const { name, tag } of file.type === "liquid" ? callsOf(file) : []) {
      const paths = name && project.conventions.partialPaths(name.value, tag, file);
      if (!name || !paths || paths.some((path) => project.paths.has(path))) continue;
      const isExcused = await globMatcher(options.ignoreMissing);
      if ([name.value, ...paths].some(isExcused)) continue;

      const { names, guessed } = project.derive(partialNames);
      const at = file.text.slice(name.start, name.end).indexOf(name.value);
      const canGuess = at >= 0 && (guessed.has(name.value) || guessed.size < MOST_GUESSES);
      if (canGuess) guessed.add(name.value);
      const span = { start: name.start + at, end: name.start + at + name.value.length };
      const { hint, suggestions } = guess(name.value, span, canGuess ? names : []);
      const place = paths[0] === undefined ? "" : ` Expected it at ${paths[0]}.`;
      report(name, `The partial '${name.value}' does not exist.${hint || place}`, { suggestions });
    }
  },
});

function partialNames({ paths, conventions }: Project): { readonly names: string[]; readonly guessed: Set<string> } {
  return { names: [...paths].flatMap((path) => conventions.partialName(path) ?? []), guessed: new Set() };
}
