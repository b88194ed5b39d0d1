import type { Offense, Project, SourceFile } from "@decant/check";
import type { Span } from "@decant/core";
import type { Range } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

/** One version of a document, in its project as the editor showed that at the time. */
export interface View {
  readonly document: TextDocument;
  readonly file: SourceFile;
  readonly project: Project;
  offenses(): Promise<readonly Offense[]>;
  uriOf(path: string): string;
}

/** The engine and the protocol both count UTF-16 units. */
export function rangeOf(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}
