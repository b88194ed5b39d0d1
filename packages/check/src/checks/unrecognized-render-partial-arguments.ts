import { defineCheck } from "../check.js";
import { documentedCalls, removalOf } from "../liquid/arguments.js";
import { guess } from "../misspelling.js";

export const unrecognizedRenderPartialArguments = defineCheck({
  name: "UnrecognizedRenderPartialArguments",
  description: "An argument for which the partial's `doc` tag has no `@param`.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    for (const { call, name: partial, parameters } of documentedCalls(context)) {
      for (const argument of call.arguments) {
        const name = argument.name.value;
        if (parameters.has(name)) continue;
        const unused = [...parameters.keys()].filter((each) => !call.variables.includes(each));
        const { hint, suggestions } = guess(name, argument.name, unused);
        context.report(argument.name, `The partial '${partial.value}' has no parameter '${name}'.${hint}`, {
          suggestions: [...suggestions, { message: `Remove '${name}'`, edits: [removalOf(argument, context.file)] }],
        });
      }
    }
  },
});
