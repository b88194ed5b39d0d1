// Variables across files. Each answer errs towards "may be", so that no check reports what works.
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";
import { callsOf, includedBy, isIncluded } from "./calls.js";
import { variablesOf } from "./variables.js";

/** Whether the file, or a partial that runs in its scope, may read the variable. */
export function isReadWithin(name: string, file: SourceFile, project: Project): boolean {
  if (reads(name, file)) return true;
  return includedBy(file, project)?.some((each) => reads(name, each)) ?? true;
}

/** Whether anything may read a variable that the file assigns. */
export function isEverRead(name: string, file: SourceFile, project: Project): boolean {
  if (reads(name, file)) return true;
  const isShared = project.conventions.sharesVariables === true;
  if (!isShared && isReadWithin(name, file, project)) return true;
  return (isShared || isIncluded(file, project)) && project.derive(allNames).read.has(name);
}

/** Whether another file may have defined the variable by the time that this one reaches the offset. */
export function isDefinedElsewhere(name: string, offset: number, file: SourceFile, project: Project): boolean {
  if (project.conventions.sharesVariables || isIncluded(file, project)) {
    if (project.derive(allNames).defined.has(name)) return true;
  }
  if (!callsOf(file).some(({ tag, isIsolated }) => !isIsolated && tag.start < offset)) return false;
  return includedBy(file, project)?.some((each) => variablesOf(each).defined.has(name)) ?? true;
}

function reads(name: string, file: SourceFile): boolean {
  const { read, readsAny } = variablesOf(file);
  return readsAny || read.has(name);
}

function allNames(project: Project): { readonly read: Set<string>; readonly defined: Set<string> } {
  const read = new Set<string>();
  const defined = new Set<string>();
  for (const file of project.files("liquid")) {
    const variables = variablesOf(file);
    for (const name of variables.read) read.add(name);
    for (const name of variables.defined) defined.add(name);
    for (const call of callsOf(file)) if (!call.isIsolated) for (const name of call.variables) defined.add(name);
  }
  return { read, defined };
}
