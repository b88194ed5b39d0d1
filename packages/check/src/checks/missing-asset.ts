import { defineCheck } from "../check.js";
import { reportMissing } from "../resources/references.js";

export const missingAsset = defineCheck({
  name: "MissingAsset",
  description: "A name given to `asset_url` or a filter like it, for which the project has no file.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run: (context) => reportMissing(context, "asset"),
});
