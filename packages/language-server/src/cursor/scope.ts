import type { Project, SourceFile } from "@decant/check";
import { boundBy, type DocParameter, docOf } from "@decant/check/editor";
import type { Node, Span } from "@decant/core";
import { ancestorsOf, type Place } from "./place.js";

export interface Variable {
  readonly origin: "block" | "assignment" | "parameter" | "global";
  /** Where this file defines it. */
  readonly span?: Span;
  readonly parameter?: DocParameter;
}

/** The variables that exist at a place, the nearest first. */
export function variablesAt(place: Place, file: SourceFile, project: Project): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  const add = (name: string, variable: Variable): unknown => variables.has(name) || variables.set(name, variable);
  const { liquid, language } = place.file;
  let inner = place.node;
  for (const outer of ancestorsOf(place)) {
    for (const name of boundBy(outer, inner, place.file)) {
      const declared = liquid.nodes("name").find((node) => node.value === name && liquid.parentOf(node) === outer);
      add(name, { origin: "block", span: declared ?? { start: outer.start, end: outer.start } });
    }
    inner = outer;
  }
  for (const tag of liquid.nodes("tag").toReversed()) {
    if (tag.end > place.span.start) continue;
    for (const name of language.scopeOf(tag).assigns ?? []) add(name.value, { origin: "assignment", span: name });
  }
  for (const parameter of docOf(file)?.parameters ?? [])
    add(parameter.name.value, { origin: "parameter", span: parameter.name, parameter });
  for (const name of project.conventions.globals(file) ?? []) add(name, { origin: "global" });
  return variables;
}

/** The keys that the file reads after the same path elsewhere, which is all that is known of the host's data. */
export function keysSeenAfter(path: readonly Node[], place: Place, file: SourceFile): Set<string> {
  const spell = (key: Node | undefined): unknown =>
    key?.kind === "name" || key?.kind === "literal" ? key.value : "[]";
  const before = place.file.liquid.nodes("variable").filter(({ end }) => end < place.span.start);
  const after = file.liquid.nodes("variable").filter(({ start }) => start > place.span.end);
  const keys = new Set<string>();
  for (const other of [...before, ...after]) {
    const next = other.path[path.length];
    if (next?.kind === "name" && path.every((key, index) => spell(key) === spell(other.path[index])))
      keys.add(next.value);
  }
  return keys;
}
