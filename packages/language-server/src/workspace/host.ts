import type { Linter } from "@decant/check";
import type { MaybePromise } from "@decant/core";

export interface OpenedProject {
  /** The URI of the folder at which the linter's paths start. */
  readonly root: string;
  readonly linter: Linter;
  /** What could not be loaded. */
  readonly warnings?: readonly string[];
}

/** Where projects come from: a disk, or memory in a browser. */
export interface Host {
  /**
   * The URI of the folder of the project that a document belongs to. Nothing leaves the document
   * alone. The second URI is that of the nearest folder around it that the editor has open.
   */
  folderOf(uri: string, editorFolder: string | undefined): MaybePromise<string | undefined>;
  /** Reads the project as it is saved. It is asked again when saved files change, and throws if it cannot. */
  open(folder: string): MaybePromise<OpenedProject>;
}
