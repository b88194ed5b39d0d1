// Markdown for hovers and completions, from the engine's declarations.
import type { SourceFile } from "@decant/check";
import { type DocParameter, docOf } from "@decant/check/editor";
import type { FilterDefinition, Parameter, TagDefinition } from "@decant/core";
import { type MarkupContent, MarkupKind } from "vscode-languageserver";

export function markdown(...paragraphs: (string | undefined)[]): MarkupContent {
  return { kind: MarkupKind.Markdown, value: paragraphs.filter(Boolean).join("\n\n") };
}

/** Text from a project's files, which must not become links, images or HTML. */
export function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~!&]/g, "\\$&");
}

export function codeBlock(code: string, language = "liquid"): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Each parameter as it is written. Named ones stand for themselves, and not for the object that gathers them. */
export function parametersOf({ parameters = [] }: FilterDefinition): { label: string; parameter: Parameter }[] {
  return parameters.flatMap((parameter) => {
    const { name, type, keys = [], rest, optional } = parameter;
    if (type === "keywords") return keys.map((key) => ({ label: `[${key.name}: ${key.type}]`, parameter: key }));
    return { label: rest ? `${name}…` : optional || "default" in parameter ? `[${name}]` : name, parameter };
  });
}

export function signatureOf(filter: FilterDefinition, name: string): string {
  const list = parametersOf(filter).map(({ label }) => label);
  return `${filter.input} | ${name}${list.length > 0 ? `: ${list.join(", ")}` : ""} → ${filter.returns}`;
}

export function isDeprecated(filter: FilterDefinition, name: string): boolean {
  return filter.deprecated !== undefined || (filter.deprecatedAliases?.includes(name) ?? false);
}

export function filterDocumentation(filter: FilterDefinition, name: string): MarkupContent {
  const parameters = parametersOf(filter).map(({ parameter }) => `- ${parameterLine(parameter)}`);
  return markdown(
    codeBlock(signatureOf(filter, name), "text"),
    isDeprecated(filter, name) ? deprecation(filter.deprecated ?? { replacement: filter.name }) : undefined,
    filter.description,
    parameters.join("\n"),
    example(filter.example),
  );
}

export function parameterLine({ name, type, description, default: fallback }: Parameter): string {
  const given = ["string", "number", "boolean"].includes(typeof fallback)
    ? `, by default \`${JSON.stringify(fallback)}\``
    : "";
  return `\`${name}\` (${type}${given})${description ? `: ${description}` : ""}`;
}

export function tagDocumentation(tag: TagDefinition): MarkupContent {
  return markdown(
    codeBlock(`{% ${tag.usage ?? tag.name} %}`),
    tag.deprecated && deprecation(tag.deprecated),
    tag.description,
    example(tag.example),
  );
}

export function partialDocumentation(path: string, file: SourceFile | undefined): MarkupContent {
  const doc = file?.type === "liquid" ? docOf(file) : undefined;
  const parameters = doc?.parameters.map((parameter) => `- ${docParameterLine(parameter)}`);
  return markdown(`**${plain(path)}**`, doc && plain(doc.description), parameters?.join("\n"));
}

export function docParameterLine({ name, type, isRequired, description }: DocParameter): string {
  const facts = [type && plain(type.value), isRequired ? "required" : "optional"].filter(Boolean).join(", ");
  return `\`${name.value}\` (${facts})${description && `: ${plain(description)}`}`;
}

function deprecation({ replacement, advice }: NonNullable<TagDefinition["deprecated"]>): string {
  return ["**Deprecated.**", replacement && `Use \`${replacement}\`.`, advice].filter(Boolean).join(" ");
}

function example(given: TagDefinition["example"]): string | undefined {
  return given && codeBlock(given[0]) + (given[1] && `\n\ngives\n\n${codeBlock(given[1], "text")}`);
}
