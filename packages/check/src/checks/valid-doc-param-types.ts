import { defineCheck } from "../check.js";
import { docOf } from "../liquid/doc.js";
import { guess } from "../misspelling.js";

const BASIC_TYPES = ["string", "number", "boolean", "object", "array"];

export const validDocParamTypes = defineCheck({
  name: "ValidDocParamTypes",
  description: "A `@param` of a type that the flavor does not have.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    for (const { type } of docOf(file)?.parameters ?? []) {
      if (!type) continue;
      const { docTypes = new Set<string>() } = project.conventions;
      const name = type.value.replace(/\[\]$/, "");
      if (BASIC_TYPES.includes(name) || docTypes.has(name)) continue;
      const span = { start: type.start, end: type.start + name.length };
      const { hint, suggestions } = guess(name, span, [...BASIC_TYPES, ...docTypes]);
      const isOnlyCase = BASIC_TYPES.includes(name.toLowerCase());
      const message = `Unknown parameter type '${type.value}'.${hint || ` The basic types are ${BASIC_TYPES.join(", ")}.`}`;
      report(type, message, isOnlyCase ? { fix: [{ ...span, text: name.toLowerCase() }] } : { suggestions });
    }
  },
});
