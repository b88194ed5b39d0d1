import { defineCheck } from "../check.js";
import { globMatcher } from "../config/globs.js";
import { callsOf, pathOf } from "../liquid/calls.js";
import { guess, guesser } from "../misspelling.js";
import type { Project } from "../project/project.js";
import { reportMissing } from "../resources/references.js";

export const missingPartial = defineCheck({
  name: "MissingPartial",
  description: "A tag that names a partial which the project does not have.",
  severity: "error",
  types: ["liquid", "json"],
  options: { ignoreMissing: [] as readonly string[] },
  async run({ file, project, options, report }) {
    const isExcused = await globMatcher(options.ignoreMissing);
    reportMissing({ file, project, report }, "partial", isExcused);
    for (const call of file.type === "liquid" ? callsOf(file) : []) {
      const { name, tag } = call;
      if (!name || pathOf(call, file, project) !== undefined) continue;
      const paths = project.conventions.partialPaths(name.value, tag, file);
      if (!paths || [name.value, ...paths].some(isExcused)) continue;

      // A tag may have made the name from what is written, and then there is nothing to put a guess in place of.
      const at = file.text.slice(name.start, name.end).indexOf(name.value);
      const span = { start: name.start + at, end: name.start + at + name.value.length };
      const { hint, suggestions } =
        at < 0 ? guess(name.value, name, []) : project.derive(partialGuesser)(name.value, span);
      const expected = paths.find((path) => /\.\w+$/.test(path));
      const place = expected === undefined || expected === name.value ? "" : ` Expected it at ${expected}.`;
      report(name, `The partial '${name.value}' does not exist.${hint || place}`, { suggestions });
    }
  },
});

function partialGuesser({ paths, conventions }: Project): ReturnType<typeof guesser> {
  return guesser(() => [...paths].flatMap((path) => conventions.partialName(path) ?? []));
}
