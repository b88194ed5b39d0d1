export { type Check, type CheckContext, defineCheck, type Edit, type Offense, type Severity } from "./check.js";
export { adaptCustomCheck } from "./custom/definition.js";
export { createLinter, type LinterOptions } from "./lint/create-linter.js";
export type { Linter } from "./lint/linter.js";
export type { Project } from "./project/project.js";
export type { SourceFile } from "./project/source-file.js";
