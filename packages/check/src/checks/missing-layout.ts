import { defineCheck } from "../check.js";
import { reportMissing } from "../resources/references.js";

export const missingLayout = defineCheck({
  name: "MissingLayout",
  description: "A layout that does not exist.",
  severity: "error",
  types: ["liquid", "json", "yaml"],
  options: {},
  run: (context) => reportMissing(context, "layout"),
});
