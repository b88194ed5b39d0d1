import { messageOf } from "@decant/core/internal";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import type { Host } from "./host.js";
import { pathUnder, Session } from "./session.js";
import type { View } from "./view.js";

/** The projects of the open documents. Each is opened when first needed, and again after its saved files change. */
export class Workspace {
  /** The URIs of the folders that the editor has open. */
  editorFolders: readonly string[] = [];
  /** A project that could not be opened has no session until something changes. */
  readonly #sessions = new Map<string, Session | undefined>();
  readonly #folders = new Map<string, string | undefined>();
  readonly #told = new Map<string, ReadonlySet<string>>();
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    readonly host: Host,
    readonly documents: () => readonly TextDocument[],
    readonly tell: (message: string) => void,
  ) {}

  view(live: TextDocument): Promise<View | undefined> {
    // The editor's document changes in place, and an answer must fit the text that was asked about.
    const document = TextDocument.create(live.uri, live.languageId, live.version, live.getText());
    return this.#inTurn(async () => (await this.#sessionOf(document.uri))?.view(document, this.documents()));
  }

  /** What is saved at the URI has changed. */
  changed(uri: string): Promise<void> {
    const isOpen = this.documents().some((document) => document.uri === uri);
    return this.forget(uri, (session) => !(isOpen && session.absorbs(uri)));
  }

  closed(uri: string): Promise<void> {
    return this.forget(uri, (session) => session.mayDifferFromSaved(uri));
  }

  /** Has the projects around or below the URI read again. */
  forget(uri: string, isStale: (session: Session) => boolean = () => true): Promise<void> {
    return this.#inTurn(async () => {
      for (const [folder, session] of this.#sessions) {
        const isNear = pathUnder(URI.parse(folder), uri) ?? pathUnder(URI.parse(uri), `${folder}/`);
        if (isNear !== undefined && (!session || isStale(session))) this.#sessions.delete(folder);
      }
      // A new configuration file may move a document to another project.
      this.#folders.clear();
    });
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(work);
    this.#last = result.catch(() => undefined);
    return result;
  }

  async #sessionOf(uri: string): Promise<Session | undefined> {
    if (!this.#folders.has(uri)) {
      const around = this.editorFolders.filter((folder) => pathUnder(URI.parse(folder), uri) !== undefined);
      const [nearest] = around.sort((left, right) => right.length - left.length);
      this.#folders.set(uri, await this.host.folderOf(uri, nearest));
    }
    const folder = this.#folders.get(uri);
    if (folder === undefined) return undefined;
    if (!this.#sessions.has(folder)) this.#sessions.set(folder, await this.#open(folder));
    return this.#sessions.get(folder);
  }

  async #open(folder: string): Promise<Session | undefined> {
    try {
      const opened = await this.host.open(folder);
      this.#tellOnce(folder, [...(opened.warnings ?? []), ...opened.linter.warnings([])]);
      return new Session(opened);
    } catch (error) {
      this.#tellOnce(folder, [`Decant cannot check this project. ${messageOf(error)}`]);
      return undefined;
    }
  }

  #tellOnce(folder: string, messages: readonly string[]): void {
    for (const message of messages) if (!this.#told.get(folder)?.has(message)) this.tell(message);
    this.#told.set(folder, new Set(messages));
  }
}
