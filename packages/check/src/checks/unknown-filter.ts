import { defineCheck } from "../check.js";
import { guess } from "../misspelling.js";

export const unknownFilter = defineCheck({
  name: "UnknownFilter",
  description: "A filter that no plugin defines.",
  severity: "error",
  types: ["liquid"],
  options: { allow: [] as readonly string[] },
  run({ file, project, options, report }) {
    const { filters } = file.language;
    for (const { name } of file.liquid.nodes("filter")) {
      if (filters.has(name.value) || options.allow.includes(name.value)) continue;
      const { hint, suggestions } = guess(name.value, name, filters.keys());
      const isDoubtful = project.conventions.hasForeignPlugins;
      report(name, `Unknown filter '${name.value}'.${hint}`, { suggestions, isDoubtful });
    }
  },
});
