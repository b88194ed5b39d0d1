import { defineCheck } from "../check.js";
import { isFunctionCall, reportRepeats } from "../liquid/arguments.js";
import { callsOf } from "../liquid/calls.js";

export const duplicateRenderPartialArguments = defineCheck({
  name: "DuplicateRenderPartialArguments",
  description: "An argument that `render`, `include` or a tag like them gives twice.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    for (const call of callsOf(context.file)) if (!isFunctionCall(call)) reportRepeats(context, call);
  },
});
