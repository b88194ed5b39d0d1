import type { Expression, FilterCall, Span } from "@decant/core";
import type { CheckContext } from "../check.js";
import { MOST_GUESSES, misspelling } from "../misspelling.js";
import type { SourceFile } from "../project/source-file.js";

/** A name in one file that stands for another file. */
export interface Reference extends Span {
  /** It decides which check reports a file that is missing. */
  readonly kind: "partial" | "layout" | "asset" | "link";
  /** What a message calls the file, such as "section group". */
  readonly noun: string;
  readonly name: string;
  /** The first that exists is meant. */
  readonly paths: readonly string[];
  /** Why the file may exist all the same, which makes its absence a warning. */
  readonly doubt?: string;
  /** The names that do stand for a file. */
  known(): Iterable<string>;
}

export interface QuotedText extends Span {
  readonly value: string;
}

export function quotedText(node: Expression | undefined): QuotedText | undefined {
  return node?.kind === "literal" && typeof node.value === "string" ? (node as QuotedText) : undefined;
}

/** The quoted texts that go straight into one of the filters. */
export function textsInto(file: SourceFile, filters: ReadonlySet<string>): (QuotedText & { filter: FilterCall })[] {
  return file.liquid.nodes("pipeline").flatMap(({ input, filters: [filter] }) => {
    const text = quotedText(input);
    return text && filter && filters.has(filter.name.value) ? { ...text, filter } : [];
  });
}

/** The names of the files in a folder and below it that have the ending, without either. */
export function namesIn(paths: Iterable<string>, folder: string, ending = ""): string[] {
  return [...paths]
    .filter((path) => path.startsWith(`${folder}/`) && path.endsWith(ending))
    .map((path) => path.slice(folder.length + 1, path.length - ending.length));
}

export function reportMissing(
  { file, project, report }: Pick<CheckContext, "file" | "project" | "report">,
  kind: Reference["kind"],
  isExcused: (name: string) => boolean = () => false,
): void {
  const missing = (project.conventions.references?.(file) ?? []).filter(
    (each) => each.kind === kind && !each.paths.some((path) => project.paths.has(path)),
  );
  for (const [index, reference] of missing.entries()) {
    const { name, noun, paths, doubt } = reference;
    if ([name, ...paths].some(isExcused)) continue;
    const known = index < MOST_GUESSES ? reference.known() : [];
    const message = `The ${noun} '${name}' does not exist.${doubt ? ` ${doubt}` : ""}`;
    const fault = misspelling(file, reference, message, name, known);
    report(fault, fault.message, { ...fault.remedies, isDoubtful: doubt !== undefined });
  }
}
