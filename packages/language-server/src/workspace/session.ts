import type { Linter, Offense } from "@decant/check";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { URI, Utils } from "vscode-uri";
import type { OpenedProject } from "./host.js";
import type { View } from "./view.js";

/** A project as it was saved at one time, with the editor's documents laid over it. */
export class Session {
  readonly #root: URI;
  /** The paths whose text in the linter may not be the saved one. */
  readonly #unsaved = new Set<string>();
  #linter: Linter;
  #offenses = new Map<string, Promise<Offense[]>>();

  constructor({ root, linter }: OpenedProject) {
    this.#root = URI.parse(root);
    this.#linter = linter;
  }

  /** Calls must not overlap. Nothing for a file that the project's flavor does not read. */
  async view(document: TextDocument, open: readonly TextDocument[]): Promise<View | undefined> {
    await this.#overlay([...open, document]);
    const [linter, offenses] = [this.#linter, this.#offenses];
    const { project } = linter;
    const path = pathUnder(this.#root, document.uri);
    const file = path === undefined ? undefined : project.file(path);
    if (!file?.type) return undefined;
    return {
      document,
      file,
      project,
      uriOf: (other) => (other === path ? document.uri : Utils.joinPath(this.#root, other).toString()),
      offenses() {
        const found = offenses.get(file.path) ?? linter.check([file.path]);
        offenses.set(file.path, found);
        return found;
      },
    };
  }

  /** Whether the session can do without what was saved to an open document, since it has the editor's text. */
  absorbs(uri: string): boolean {
    const path = pathUnder(this.#root, uri);
    const type = path && this.#linter.project.conventions.typeOf(path);
    // Any YAML file may be one that the configuration extends.
    if (!path || !type || type === "yaml") return false;
    this.#unsaved.add(path);
    return true;
  }

  mayDifferFromSaved(uri: string): boolean {
    return this.#unsaved.has(pathUnder(this.#root, uri) ?? "");
  }

  async #overlay(documents: readonly TextDocument[]): Promise<void> {
    const changes = new Map<string, string>();
    for (const document of documents) {
      const path = pathUnder(this.#root, document.uri);
      if (path === undefined) continue;
      if (this.#linter.project.file(path)?.text === document.getText()) changes.delete(path);
      else changes.set(path, document.getText());
    }
    if (changes.size === 0) return;
    for (const path of changes.keys()) this.#unsaved.add(path);
    this.#linter = await this.#linter.with(changes);
    this.#offenses = new Map();
  }
}

/** Editors differ in what they escape in a URI, and in the case of a drive's letter. */
export function pathUnder(folder: URI, uri: string): string | undefined {
  const spell = ({ scheme, authority, path }: URI): string =>
    `${scheme}://${authority}${path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase())}`;
  const [base, whole] = [spell(folder).replace(/\/?$/, "/"), spell(URI.parse(uri))];
  return whole.startsWith(base) ? whole.slice(base.length) : undefined;
}
