import { type CompletionItem, CompletionItemKind, CompletionItemTag } from "vscode-languageserver";
import { type Candidate, candidatesAt } from "../cursor/candidates.js";
import { placeAt } from "../cursor/place.js";
import { rangeOf, type View } from "../workspace/view.js";

export function complete({ document, file, project }: View, offset: number, trigger?: string): CompletionItem[] {
  const place = placeAt(file, offset, project);
  // A space or a `%` is typed in many places, and only after `{%` or `|` is a list welcome unasked.
  const isUnwelcome = (trigger === " " || trigger === "%") && place?.role !== "tag" && place?.role !== "filter";
  if (!place || isUnwelcome) return [];
  const unique = new Map<string, Candidate>();
  for (const candidate of candidatesAt(place, file, project))
    if (!unique.has(candidate.name)) unique.set(candidate.name, candidate);
  // The protocol allows only one line, and a string that is still open may seem to run on.
  const isOneLine = !file.text.slice(place.span.start, place.span.end).includes("\n");
  const range = rangeOf(document, isOneLine ? place.span : { start: offset, end: offset });
  return [...unique.values()].map(({ name, kind, detail, isDeprecated, documentation }, index) => ({
    label: name,
    kind,
    detail,
    // That of a file would mean reading every partial of the project.
    documentation: kind === CompletionItemKind.File ? undefined : documentation?.(),
    tags: isDeprecated ? [CompletionItemTag.Deprecated] : undefined,
    sortText: `${Number(isDeprecated ?? false)}${kind === CompletionItemKind.Function ? name : String(index).padStart(5, "0")}`,
    textEdit: { range, newText: name },
  }));
}
