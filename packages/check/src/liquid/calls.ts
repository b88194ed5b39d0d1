// Which files name which partials. All of it comes from the tags' own `scope`.

import type { Name, NamedArgument, Tag } from "@decant/core";
import { addToGroup } from "../grouping.js";
import type { Project } from "../project/project.js";
import type { SourceFile } from "../project/source-file.js";

export interface Call {
  readonly tag: Tag;
  /** Nothing if the name is known only when rendering. */
  readonly name: Name | undefined;
  /** The named arguments that reach the partial, which leaves out the tag's own settings. */
  readonly arguments: readonly NamedArgument[];
  /** All that the partial is given: its arguments, the subject of `with`, and what the tag adds. */
  readonly variables: readonly string[];
  readonly isIsolated: boolean;
}

interface Caller {
  readonly file: SourceFile;
  readonly call: Call;
}

export function callsOf(file: SourceFile): readonly Call[] {
  return file.derive(findCalls);
}

function findCalls({ liquid, language }: SourceFile): Call[] {
  return liquid.nodes("tag").flatMap((tag) => {
    const { partial } = language.scopeOf(tag);
    if (!partial) return [];
    const { name: given, variables, isIsolated } = partial;
    const name: Name | undefined =
      given.kind === "literal" && typeof given.value === "string"
        ? { kind: "name", value: given.value, start: given.start, end: given.end }
        : undefined;
    const named = liquid.markupOf(tag).filter((node) => node.kind === "argument");
    return { tag, name, arguments: named.filter(({ name }) => variables.includes(name.value)), variables, isIsolated };
  });
}

/** The path of the partial, if the project has it. */
export function pathOf(call: Call, from: SourceFile, { conventions, paths }: Project): string | undefined {
  // A project whose paths or conventions change reads its files anew, so the answer can stay with the file.
  const known = from.derive(knownPaths);
  if (call.name && !known.has(call))
    known.set(
      call,
      conventions.partialPaths(call.name.value, call.tag, from)?.find((path) => paths.has(path)),
    );
  return known.get(call);
}

const knownPaths = (): Map<Call, string | undefined> => new Map();

export function targetOf(call: Call, from: SourceFile, project: Project): SourceFile | undefined {
  const path = pathOf(call, from, project);
  return path === undefined ? undefined : project.file(path);
}

export function callersOf({ path }: SourceFile, project: Project): readonly Caller[] {
  return project.derive(findCallers).get(path) ?? [];
}

function findCallers(project: Project): Map<string, Caller[]> {
  const callers = new Map<string, Caller[]>();
  for (const file of project.files("liquid")) {
    for (const call of callsOf(file)) {
      const path = pathOf(call, file, project);
      if (path !== undefined) addToGroup(callers, path, { file, call });
    }
  }
  return callers;
}

/**
 * The partials that run in the file's scope, as by `include`, at any depth. Nothing if one of them
 * cannot be found, since that one might read or assign any variable.
 */
export function includedBy(file: SourceFile, project: Project): readonly SourceFile[] | undefined {
  const known = project.derive(knownInclusions);
  if (!known.has(file)) known.set(file, findIncluded(file, project));
  return known.get(file);
}

const knownInclusions = (): Map<SourceFile, readonly SourceFile[] | undefined> => new Map();

function findIncluded(file: SourceFile, project: Project): SourceFile[] | undefined {
  const found = new Set([file]);
  for (const each of found) {
    for (const call of callsOf(each)) {
      if (call.isIsolated) continue;
      const target = targetOf(call, each, project);
      if (!target) return undefined;
      found.add(target);
    }
  }
  return [...found].slice(1);
}

/** Whether the file may run in the scope of another, as by `include`. */
export function isIncluded(file: SourceFile, project: Project): boolean {
  return callersOf(file, project).some(({ call }) => !call.isIsolated);
}
