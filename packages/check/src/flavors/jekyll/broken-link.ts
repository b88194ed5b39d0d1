import { defineCheck } from "../../check.js";
import { reportMissing } from "../../resources/references.js";

export const brokenLink = defineCheck({
  name: "BrokenLink",
  description: "A `link` or `post_url` tag whose target is not part of the site.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run: (context) => reportMissing(context, "link"),
});
