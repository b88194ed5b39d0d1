import { defineCheck } from "../check.js";
import { documentedCalls } from "../liquid/arguments.js";
import { targetOf } from "../liquid/calls.js";

export const missingRenderPartialArguments = defineCheck({
  name: "MissingRenderPartialArguments",
  description: "A call that leaves out a parameter which the partial's `doc` tag requires.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run(context) {
    const { file, project, report } = context;
    for (const { call, name: partial, parameters } of documentedCalls(context)) {
      // An included partial sees the variables of its caller, and every partial sees the globals.
      if (!call.isIsolated) continue;
      const globals = project.conventions.globals(targetOf(call, file, project) ?? file);
      for (const [name, { isRequired }] of parameters) {
        if (isRequired && !call.variables.includes(name) && !globals?.has(name))
          report(partial, `The partial '${partial.value}' needs the argument '${name}'.`);
      }
    }
  },
});
