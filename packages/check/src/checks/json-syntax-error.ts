import { defineCheck } from "../check.js";

export const jsonSyntaxError = defineCheck({
  name: "JSONSyntaxError",
  description: "JSON that cannot be read, in a file of its own or in a `schema` tag.",
  severity: "error",
  types: ["json", "liquid"],
  options: {},
  run({ file, project, report }) {
    const { syntax, fault } = project.conventions.data?.(file) ?? {};
    if (fault && syntax === "json") report(fault, `${fault.message}.`);
  },
});
