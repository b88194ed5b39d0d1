import { defineCheck } from "../check.js";
import { globMatcher } from "../config/globs.js";
import { reportMissing } from "../resources/references.js";

export const missingAsset = defineCheck({
  name: "MissingAsset",
  description: "A name given to `asset_url` or a filter like it, for which the project has no file.",
  severity: "error",
  types: ["liquid"],
  options: { ignoreMissing: [] as readonly string[] },
  run: async (context) => reportMissing(context, "asset", await globMatcher(context.options.ignoreMissing)),
});
