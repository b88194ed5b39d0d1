import { defineCheck } from "../check.js";
import { callersOf, callsOf } from "../liquid/calls.js";
import { variablesOf } from "../liquid/variables.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";

export const orphanedPartial = defineCheck({
  name: "OrphanedPartial",
  description: "A partial that no other file names.",
  severity: "warning",
  types: ["liquid"],
  options: {},
  run({ file, project, report }) {
    const name = project.conventions.partialName(file.path);
    if (name === undefined || project.conventions.isEntryPoint?.(file.path, project)) return;
    if (callersOf(file, project).some((caller) => caller.file !== file) || mayBeComputed(name, project)) return;
    report({ start: 0, end: 0 }, `No other file uses the partial '${name}'.`);
  },
});

/** A name that is computed while rendering is most often a string of some template, or starts with one. */
function mayBeComputed(name: string, project: Project): boolean {
  const strings = project.derive(stringsForNames);
  if (strings.has(name)) return true;
  for (let end = 3; end < name.length; end++)
    if ("/-_".includes(name.charAt(end - 1)) && strings.has(name.slice(0, end))) return true;
  return false;
}

function stringsForNames(project: Project): ReadonlySet<string> {
  const files = project.files("liquid");
  const isComputed = files.some((file) => callsOf(file).some((call) => !call.name));
  return new Set(isComputed ? files.flatMap((file) => file.derive(stringsOf)) : []);
}

function stringsOf(file: SourceFile): string[] {
  const names = new Set(callsOf(file).map((call) => call.name?.start));
  const literals = file.liquid
    .nodes("literal")
    .flatMap(({ value, start }) => (typeof value === "string" && !names.has(start) ? value : []));
  // What a block assigns is a string too, or JSON that has some.
  const captured = variablesOf(file).assignments.flatMap(({ tag }) =>
    tag.body.flatMap((node) => (node.kind === "text" ? node.value.split(/["'\s]+/) : [])),
  );
  return [...literals, ...captured];
}
