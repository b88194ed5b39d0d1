import { analyze as analyzeTemplate, type Occurrence } from "@decant/core";
import { printJson } from "../report.js";
import { openTemplate, type TemplateFlags } from "../setup.js";

export async function analyze(file: string, flags: TemplateFlags & { readonly json?: true }): Promise<void> {
  const analysis = await analyzeTemplate(await openTemplate(file, flags));
  if (flags.json) return printJson(analysis);
  const sections = [
    section("Variables", analysis.variables, ({ path }) => path),
    section("Locals", analysis.locals),
    section("Filters", analysis.filters),
    section("Tags", analysis.tags),
    section("Partials", analysis.partials, ({ name, status }) =>
      status === "followed" ? name : `${name} (${status})`,
    ),
  ];
  console.log(sections.join("\n\n"));
}

/** Each name once, with the first place where it occurs. */
function section<T extends Occurrence>(
  title: string,
  occurrences: readonly T[],
  label: (occurrence: T) => string = ({ name }) => name,
): string {
  const firsts = new Map<string, T>();
  for (const occurrence of occurrences) if (!firsts.has(label(occurrence))) firsts.set(label(occurrence), occurrence);
  const width = [...firsts.keys()].reduce((widest, name) => Math.max(widest, name.length), 0);
  const lines = [...firsts].map(
    ([name, { templateName, line, column }]) => `  ${name.padEnd(width)}  ${templateName}:${line}:${column}`,
  );
  return [title, ...(lines.length > 0 ? lines : ["  none"])].join("\n");
}
