import type { EnvironmentBuilder, MaybePromise, Tag } from "@decant/core";
import type { Check, Fault, Severity } from "./check.js";
import type { DataDocument } from "./data/tree.js";
import type { Files } from "./project/files.js";
import type { Project } from "./project/project.js";
import type { FileType, SourceFile } from "./project/source-file.js";
import type { Reference } from "./resources/references.js";
import type { Translations } from "./resources/translations.js";
import type { Values } from "./shapes/shape.js";

/** What the linter needs to know of a platform, beyond the declarations of its tags and filters. */
export interface Flavor {
  readonly name: string;
  /** The checks that only this flavor has. */
  readonly checks?: readonly Check[];
  /** Where its `recommended` preset differs from what the checks declare. */
  readonly preset?: Readonly<Record<string, { readonly enabled?: boolean; readonly severity?: Severity }>>;
  /** Reads a project's settings. It runs again when a file comes or goes, or when one that it read changes. */
  open(files: Files): MaybePromise<Conventions>;
}

/** How one project of a flavor is laid out. All paths start at its root. */
export interface Conventions {
  /** The flavor's plugin, with the options that the project's settings imply. */
  readonly environment: EnvironmentBuilder;
  /** Nothing for a file that is not checked. Once the file is read, its text may rule it out too. */
  typeOf(path: string, text?: string): FileType | undefined;
  /** What templates call the file, if it is a partial: one that runs only when another file names it. */
  partialName(path: string): string | undefined;
  /**
   * The paths that the name in a tag's `scope().partial` can stand for. The first that exists is meant.
   * Nothing if the file may lie outside the project, as in a theme or a module that is not installed.
   */
  partialPaths(name: string, tag: Tag, from: SourceFile): readonly string[] | undefined;
  /** Whether something other than a Liquid tag, such as a JSON template or another project, may use the partial. */
  isEntryPoint?(path: string, project: Project): boolean;
  /** The variables that the platform gives the file. Nothing if it may give it any. */
  globals(file: SourceFile): ReadonlySet<string> | undefined;
  /** Whether a program gives templates their variables, so that only the user can say which exist. */
  readonly hasHostData?: boolean;
  /** Whether a page's variables are seen by files that it does not name, such as its layout. */
  readonly sharesVariables?: boolean;
  /** The types that `@param` may name besides the basic ones. */
  readonly docTypes?: ReadonlySet<string>;
  /** Whether the project has plugins of the platform's own, which may define any tag, filter or variable. */
  readonly hasForeignPlugins?: boolean;
  /** The names that a tag such as `render` or `section` can be given in this project. */
  namesFor?(tag: string): readonly string[];
  /** A data file's content, or what a template holds as front matter or a schema. */
  data?(file: SourceFile): DataDocument | undefined;
  /** What the platform would not accept in that data, though it can be read. */
  dataFaults?(file: SourceFile, project: Project): readonly Fault[];
  /** The files that it names, other than by a tag's `scope().partial`. Any that may lie outside the project are left out. */
  references?(file: SourceFile): readonly Reference[];
  readonly translations?: Translations;
  readonly values?: Values;
}
