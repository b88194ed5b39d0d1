import { defineCheck } from "../check.js";
import { documentedCalls } from "../liquid/arguments.js";
import { type StaticType, TYPE_NAMES, typeOf } from "../liquid/types.js";

export const validRenderPartialArgumentTypes = defineCheck({
  name: "ValidRenderPartialArgumentTypes",
  description: "An argument that is not of the type that its `@param` declares.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    for (const { call, name: partial, parameters } of documentedCalls(context)) {
      for (const { name, value } of call.arguments) {
        const declared = parameters.get(name.value)?.type?.value;
        const given = declared && typeOf(value, context.file);
        if (!declared || !given || accepts(declared.toLowerCase(), given)) continue;
        const subject = `The argument '${name.value}' of '${partial.value}'`;
        context.report(value, `${subject} should be of type ${declared}, but is ${TYPE_NAMES[given]}.`);
      }
    }
  },
});

/** Any value is truthy or not. A type of the platform's, such as a colour, may have a string for a value. */
function accepts(declared: string, given: StaticType): boolean {
  if (given === "nil") return true;
  if (declared === "array" || declared === "object" || declared.endsWith("[]")) return given === "array";
  return declared === "string" || declared === "number" ? declared === given : true;
}
