import { defineCheck } from "../check.js";
import { callersOf } from "../liquid/calls.js";
import { docOf } from "../liquid/doc.js";
import { type Use, variablesOf } from "../liquid/variables.js";
import { isDefinedElsewhere } from "../liquid/visibility.js";
import { guesser } from "../misspelling.js";
import type { SourceFile } from "../project/source-file.js";

export const undefinedObject = defineCheck({
  name: "UndefinedObject",
  description: "A variable that nothing defines.",
  severity: "warning",
  types: ["liquid"],
  options: { globals: [] as readonly string[] },
  run({ file, project, options, isRequested, report }) {
    const { conventions, language } = project;
    const doc = docOf(file);
    const globals = conventions.globals(file);
    // Where other code may give any variable, only the user can say which it does.
    if (conventions.hasHostData && !isRequested && !doc) return;
    if (conventions.hasForeignPlugins && options.globals.length === 0) return;
    // A partial that declares no parameters may be given any, and a tag that cannot be read may assign any.
    const isOpen = !doc && !conventions.sharesVariables && conventions.partialName(file.path) !== undefined;
    if (!globals || isOpen || file.liquid.errors.length > 0) return;

    const { uses, defined } = variablesOf(file);
    const known = new Set([
      ...options.globals,
      ...Object.keys(language.environment.options.globals ?? {}),
      ...(doc?.parameters.map(({ name }) => name.value) ?? []),
    ]);
    const guess = guesser(() => [...defined, ...known, ...globals]);
    // The lax rules take any stray word for a variable, and the syntax check has told of those lines.
    const laxLines = new Set(file.liquid.warnings.map(({ line }) => line));
    for (const use of uses) {
      const { value: name, start } = use.name;
      if (use.isBound || use.isAssigned || globals.has(name) || known.has(name) || hasDefault(use, file)) continue;
      if (laxLines.has(file.position(start).line) || isDefinedElsewhere(name, start, file, project)) continue;
      // With a `doc` tag, an argument has to be declared. What a tag adds, such as `forloop`, does not.
      const isGiven = callersOf(file, project).some(
        ({ call }) =>
          call.variables.includes(name) && !(doc && call.arguments.some((each) => each.name.value === name)),
      );
      if (isGiven) continue;
      if (defined.has(name)) report(use.name, `The variable '${name}' is not defined at this point.`);
      else {
        const { hint, suggestions } = guess(name, use.name);
        report(use.name, `Unknown variable '${name}'.${hint}`, { suggestions });
      }
    }
  },
});

/** `name | default: 1` shows that the author expects it to be missing at times. */
function hasDefault({ node }: Use, { liquid }: SourceFile): boolean {
  const parent = liquid.parentOf(node);
  return parent?.kind === "pipeline" && node.path.length === 1 && parent.filters[0]?.name.value === "default";
}
