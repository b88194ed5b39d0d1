import { nearestName } from "@decant/core/tooling";
import { defineCheck } from "../check.js";

export const unknownFilter = defineCheck({
  name: "UnknownFilter",
  description: "A filter that no plugin defines.",
  severity: "error",
  types: ["liquid"],
  run({ file, report }) {
    const { filters } = file.language;
    for (const { name } of file.liquid.nodes("filter")) {
      if (filters.has(name.value)) continue;
      const meant = nearestName(name.value, filters.keys());
      report(name, `Unknown filter '${name.value}'.${meant ? ` Did you mean '${meant}'?` : ""}`, {
        suggestions: meant ? [{ message: `Change to '${meant}'`, edits: [{ ...name, text: meant }] }] : [],
      });
    }
  },
});
