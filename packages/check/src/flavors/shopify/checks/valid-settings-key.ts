import { defineCheck } from "../../../check.js";
import { entriesOf, valueAt } from "../../../data/tree.js";
import { misspelling } from "../../../misspelling.js";
import { presetPlacements } from "../placement-faults.js";
import { settingsIn } from "../schema.js";
import { dataOf } from "../theme.js";

export const validSettingsKey = defineCheck({
  name: "ValidSettingsKey",
  description: "A preset or a default that gives a value to a setting that its section or block does not have.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const { placed, schema } of presetPlacements(dataOf(file)?.root, project)) {
      const settings = settingsIn(schema);
      for (const { key, keySpan } of schema ? entriesOf(valueAt(placed, "settings")) : []) {
        if (settings.has(key)) continue;
        const fault = misspelling(file, keySpan, `There is no setting '${key}'.`, key, settings.keys());
        report(fault, fault.message, fault.remedies);
      }
    }
  },
});
