import { defineCheck } from "../check.js";
import { isFunctionCall, reportRepeats } from "../liquid/arguments.js";
import { callsOf } from "../liquid/calls.js";

export const duplicateFunctionArguments = defineCheck({
  name: "DuplicateFunctionArguments",
  description: "An argument that a `function` tag gives twice.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    for (const call of callsOf(context.file)) if (isFunctionCall(call)) reportRepeats(context, call);
  },
});
