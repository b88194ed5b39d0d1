import type { FileKind } from "@decant/platformos";

export type Attributes = Readonly<Record<string, unknown>>;

export interface AppFile {
  /** What templates call it: `posts/search`, or `modules/blog/posts/search` in a module. */
  readonly name: string;
  /** From the app's folder, with forward slashes: `modules/blog/public/graphql/posts/search.graphql`. */
  readonly path: string;
  /** The name of the module that it belongs to, if any. */
  readonly module: string | undefined;
  /** The whole file. It is read on first use, as are the next two. */
  readonly text: string;
  /** The front matter of a Liquid file, or all of a YAML file. A page always has `slug`, `method` and `format`. */
  readonly attributes: Attributes;
  /** The text after any front matter. */
  readonly body: string;
  /** When it was last saved. */
  readonly modified: Date;
}

/** An app's files as they were listed at one moment. After a change on disk, a new one is read. */
export interface App {
  readonly folder: string;
  /** `app/config.yml`. */
  readonly config: Attributes;
  /** By name, each with what its manifest says. */
  readonly modules: ReadonlyMap<string, Attributes>;
  /** Sorted by name, without the files that others override. */
  files(kind: FileKind): readonly AppFile[];
  file(kind: FileKind, name: string): AppFile | undefined;
}

/** For the error about a file of a module that the app lacks altogether, as a fresh checkout often does. */
export function missingModuleHint({ modules }: App, name: string): string | undefined {
  const module = /^modules\/([\w-]{1,80})\//.exec(name)?.[1];
  if (module === undefined || modules.has(module)) return undefined;
  return `The app has no folder modules/${module}. Download the module with pos-cli.`;
}
