import { defineCheck } from "../check.js";

export const yamlSyntaxError = defineCheck({
  name: "YAMLSyntaxError",
  description: "YAML that cannot be read, in a file of its own or in front matter.",
  severity: "error",
  types: ["yaml", "liquid"],
  options: {},
  run({ file, project, report }) {
    const { syntax, fault } = project.conventions.data?.(file) ?? {};
    if (fault && syntax === "yaml") report(fault, `${fault.message}.`);
  },
});
