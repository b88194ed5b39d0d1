// All that may stand at a place. Completion lists them, and hover and go-to look one up by name.
import type { Project, SourceFile } from "@decant/check";
import {
  type Catalog,
  callsOf,
  catalogsOf,
  docOf,
  flowOf,
  PLURAL_FORM,
  type Shape,
  targetOf,
} from "@decant/check/editor";
import { type FilterCall, type Node, type Span, type Tag, visit } from "@decant/core";
import { closerOf } from "@decant/core/tooling";
import { CompletionItemKind as Kind, type MarkupContent } from "vscode-languageserver";
import {
  codeBlock,
  docParameterLine,
  filterDocumentation,
  isDeprecated,
  markdown,
  parameterLine,
  partialDocumentation,
  plain,
  signatureOf,
  tagDocumentation,
} from "../features/documentation.js";
import { ancestorsOf, type Place } from "./place.js";
import { keysSeenAfter, variablesAt } from "./scope.js";

export interface Candidate {
  readonly name: string;
  readonly kind: Kind;
  readonly detail?: string | undefined;
  readonly isDeprecated?: boolean;
  readonly definition?: { readonly path: string; readonly span?: Span } | undefined;
  documentation?(): MarkupContent;
}

/** The likeliest come first. Of two with one name, the first counts. */
export function candidatesAt(place: Place, file: SourceFile, project: Project): Candidate[] {
  switch (place.role) {
    case "tag":
      return tags(place);
    case "filter":
      return [...file.language.filters].map(([name, filter]) => ({
        name,
        kind: Kind.Function,
        detail: signatureOf(filter, name),
        isDeprecated: isDeprecated(filter, name),
        documentation: () => filterDocumentation(filter, name),
      }));
    case "argument":
      return argumentNames(place.owner, place, project);
    case "variable": {
      if (place.path.length > 0) return properties(place, file, project);
      // Until the colon is typed, the name of an argument reads as a variable.
      const parent = place.file.liquid.parentOf(place.variable);
      const names = parent?.kind === "filter" ? argumentNames(parent, place, project) : [];
      return [...variables(place, file, project), ...names];
    }
    case "partial":
      return [place.text, ...(project.conventions.namesFor?.(place.tag.name) ?? [])].flatMap((name) =>
        fileCandidate(name, partialPaths(name, place, project), project),
      );
    case "reference": {
      const others = [...place.reference.known()].map((name) => ({ name, kind: Kind.File }));
      const real = project.conventions.references?.(file).find(({ name }) => name === place.text);
      return [...fileCandidate(place.text, real?.paths ?? place.paths, project), ...others];
    }
    case "translation":
      return translations(place.audience, project);
    case "text":
      return [];
  }
}

function tags(place: Place): Candidate[] {
  const { tags } = place.file.language;
  const blocks = ancestorsOf(place).flatMap((node) => (node.kind === "tag" && tags.get(node.name)) || []);
  const block = blocks.find(({ body }) => body !== "rest");
  const parts = block ? [closerOf(block) ?? [], Object.keys(block.branches ?? {})].flat() : [];
  return [
    ...parts.flatMap((name) =>
      block ? { name, kind: Kind.Keyword, documentation: () => tagDocumentation(block) } : [],
    ),
    ...[...tags].map(([name, tag]) => ({
      name,
      kind: Kind.Keyword,
      detail: tag.usage,
      isDeprecated: tag.deprecated !== undefined,
      documentation: () => tagDocumentation(tag),
    })),
  ];
}

function argumentNames(owner: FilterCall | Tag, { file }: Place, project: Project): Candidate[] {
  if (owner.kind === "filter") {
    const keys = file.language.filters.get(owner.name.value)?.parameters?.flatMap(({ keys }) => keys ?? []) ?? [];
    return keys.map((key) => ({
      name: key.name,
      kind: Kind.Field,
      detail: key.type,
      documentation: () => markdown(parameterLine(key)),
    }));
  }
  const call = callsOf(file).find(({ tag }) => tag === owner);
  const partial = call && targetOf(call, file, project);
  if (!partial) return [];
  return (docOf(partial)?.parameters ?? []).map((parameter) => ({
    name: parameter.name.value,
    kind: Kind.Field,
    detail: parameter.type?.value,
    definition: { path: partial.path, span: parameter.name },
    documentation: () => markdown(docParameterLine(parameter)),
  }));
}

function variables(place: Place, file: SourceFile, project: Project): Candidate[] {
  const known = [...variablesAt(place, file, project)].map(([name, { origin, span, parameter }]): Candidate => {
    const definition = span && { path: file.path, span };
    const documentation = (): MarkupContent => {
      if (parameter) return markdown(docParameterLine(parameter));
      return markdown(span ? codeBlock(lineAt(span.start, file)) : `\`${name}\` is given by the platform.`);
    };
    return { name, kind: origin === "global" ? Kind.Constant : Kind.Variable, definition, documentation };
  });
  return [...known, ...[...keysSeenAfter([], place, file)].map((name) => ({ name, kind: Kind.Variable }))];
}

function properties(place: Place & { role: "variable" }, file: SourceFile, project: Project): Candidate[] {
  const owner = flowOf(place.file, project).lookups.find(({ key }) => key === place.node)?.owner;
  const known = membersOf(owner).map(([name, shape]) => ({
    name,
    kind: Kind.Property,
    detail: shape?.kind,
    ...(shape && { documentation: () => markdown(codeBlock(`${name}: ${shape.kind}`, "text"), summaryOf(shape)) }),
  }));
  const isComplete = owner && (owner.kind !== "object" || owner.knows !== "some");
  const seen = isComplete ? [] : [...keysSeenAfter(place.path, place, file)];
  return [...known, ...seen.map((name) => ({ name, kind: Kind.Property }))];
}

function membersOf(shape: Shape | undefined): [string, Shape | undefined][] {
  const size: [string, Shape] = ["size", { kind: "number" }];
  if (shape?.kind === "list") return [["first", shape.item], ["last", shape.item], size];
  return shape?.kind === "object" ? [...shape.properties] : shape?.kind === "text" ? [size] : [];
}

function summaryOf(shape: Shape): string {
  return shape.kind === "object" ? [...shape.properties.keys()].map(plain).join(", ") : "";
}

/** Where the tag would look if it had the name, which `section`, for one, puts into a folder. */
function partialPaths(
  name: string,
  { tag, node, file }: Place & { role: "partial" },
  project: Project,
): readonly string[] {
  const markup = visit(tag.markup, {
    enter: (inner, cursor) => inner === node && cursor.replace({ ...node, value: name } as Node),
  });
  const given = file.language.scopeOf({ ...tag, markup }).partial?.name;
  return (given?.kind === "literal" && project.conventions.partialPaths(String(given.value), tag, file)) || [];
}

function fileCandidate(name: string, paths: readonly string[], project: Project): Candidate[] {
  const path = paths.find((each) => project.paths.has(each));
  if (path === undefined) return [];
  const documentation = (): MarkupContent =>
    partialDocumentation(path, project.conventions.typeOf(path) === "liquid" ? project.file(path) : undefined);
  return [{ name, kind: Kind.File, detail: path, definition: { path }, documentation }];
}

/** Those of the default locale come first. A key with plural forms is asked for without the form. */
function translations(audience: Catalog["audience"], project: Project): Candidate[] {
  const catalogs = (catalogsOf(project) ?? []).filter((catalog) => catalog.audience === audience);
  const defaults = catalogs.filter(({ isDefault }) => isDefault);
  return (defaults.length > 0 ? defaults : catalogs).flatMap(({ path, entries }) =>
    [...entries].flatMap(([name, { keySpan, value }]) => {
      const shown = entries.get(`${name}.other`)?.value ?? value;
      if (shown.kind === "hash" || (PLURAL_FORM.test(name) && entries.has(name.replace(PLURAL_FORM, ".other"))))
        return [];
      const text = shown.kind === "scalar" ? String(shown.value) : "";
      const documentation = (): MarkupContent => markdown(plain(text), `*${plain(path)}*`);
      return { name, kind: Kind.Text, detail: text, definition: { path, span: keySpan }, documentation };
    }),
  );
}

function lineAt(offset: number, { text }: SourceFile): string {
  const start = Math.max(text.lastIndexOf("\n", offset) + 1, offset - 100);
  return (text.slice(start, offset + 200).split("\n", 1)[0] as string).trim();
}
