import { defineCheck } from "../check.js";
import { MOST_GUESSES, misspelling } from "../misspelling.js";
import { catalogsOf } from "../resources/translations.js";

export const translationKeyExists = defineCheck({
  name: "TranslationKeyExists",
  description: "A translation key that no locale has.",
  severity: "error",
  types: ["liquid", "json"],
  options: {},
  run({ file, project, report }) {
    let misses = 0;
    for (const use of project.conventions.translations?.uses(file) ?? []) {
      const { key, audience } = use;
      const catalogs = catalogsOf(project)?.filter((catalog) => catalog.audience === audience);
      if (!catalogs || catalogs.some(({ entries }) => entries.has(key))) continue;
      const guides = misses++ < MOST_GUESSES ? catalogs.filter(({ isDefault }) => isDefault) : [];
      const known = guides.flatMap(({ entries }) => [...entries.keys()]);
      const fault = misspelling(file, use, `No locale has a translation for '${key}'.`, key, known);
      report(fault, fault.message, fault.remedies);
    }
  },
});
