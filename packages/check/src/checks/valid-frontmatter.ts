import { defineCheck } from "../check.js";

export const validFrontmatter = defineCheck({
  name: "ValidFrontmatter",
  description: "Front matter with a key or a value that the platform does not take for that kind of file.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const fault of project.conventions.dataFaults?.(file, project) ?? [])
      report(fault, fault.message, fault.remedies);
  },
});
