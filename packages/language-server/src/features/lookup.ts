// Hover and go-to-definition: the one candidate that the name under the cursor is.
import type { Span } from "@decant/core";
import type { Hover, Location } from "vscode-languageserver";
import { type Candidate, candidatesAt } from "../cursor/candidates.js";
import { placeAt } from "../cursor/place.js";
import { rangeOf, type View } from "../workspace/view.js";

export function hover(view: View, offset: number): Hover | null {
  const found = lookUp(view, offset);
  return found?.documentation ? { contents: found.documentation(), range: rangeOf(view.document, found.span) } : null;
}

export function definition(view: View, offset: number): Location | null {
  const target = lookUp(view, offset)?.definition;
  if (!target) return null;
  const at = (offset = 0) => {
    const { line, column } = (offset > 0 && view.project.file(target.path)?.position(offset)) || { line: 1, column: 1 };
    return { line: line - 1, character: column - 1 };
  };
  return { uri: view.uriOf(target.path), range: { start: at(target.span?.start), end: at(target.span?.end) } };
}

function lookUp({ file, project }: View, offset: number): (Candidate & { span: Span }) | undefined {
  // An editor gives the offset before the character that is pointed at, which may be an opening quote.
  const isOpeningQuote = /^\s["']$/.test(file.text.slice(offset - 1, offset + 1));
  const place = placeAt(file, isOpeningQuote ? offset + 1 : offset, project);
  const found = place && candidatesAt(place, file, project).find(({ name }) => name === place.text);
  return found && { ...found, span: place.span };
}
