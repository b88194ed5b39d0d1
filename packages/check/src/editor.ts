// `@decant/check/editor`: what the language server reads. It changes with the linter, and is no public API.
import { SourceFile } from "./project/source-file.js";

export { withoutOverlaps } from "./lint/fix-files.js";
export { callsOf, targetOf } from "./liquid/calls.js";
export { type DocParameter, docOf } from "./liquid/doc.js";
export { boundBy } from "./liquid/variables.js";
export type { Reference } from "./resources/references.js";
export { type Catalog, catalogsOf, PLURAL_FORM } from "./resources/translations.js";
export { flowOf } from "./shapes/follow.js";
export type { Shape } from "./shapes/shape.js";

/** The file as it would be with another text. Its project does not learn of that. */
export function variantOf({ path, type, language }: SourceFile, text: string): SourceFile {
  return new SourceFile(path, text, type, language);
}
