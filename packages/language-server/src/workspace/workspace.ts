import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import type { Host } from "./host.js";
import { pathUnder, Session } from "./session.js";
import type { View } from "./view.js";

/** The projects of the open documents. Each is opened when first needed, and again after its saved files change. */
export class Workspace {
  /** A project that could not be opened has no session until something changes. */
  readonly #sessions = new Map<string, Promise<Session | undefined>>();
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
    const view = this.#last.then(async () => (await this.#sessionOf(document.uri))?.view(document, this.documents()));
    this.#last = view.catch(() => undefined);
    return view;
  }

  /** What is saved at the URI is no longer what the project holds. */
  forget(uri: string): void {
    const changed = URI.parse(uri);
    for (const folder of this.#sessions.keys()) {
      const isAffected =
        pathUnder(URI.parse(folder), uri) !== undefined || pathUnder(changed, `${folder}/`) !== undefined;
      if (isAffected) this.#sessions.delete(folder);
    }
    // A new configuration file may move a document to another project.
    this.#folders.clear();
  }

  async #sessionOf(uri: string): Promise<Session | undefined> {
    const folder = this.#folders.has(uri) ? this.#folders.get(uri) : await this.host.folderOf(uri);
    this.#folders.set(uri, folder);
    if (folder === undefined) return undefined;
    if (!this.#sessions.has(folder)) this.#sessions.set(folder, this.#open(folder));
    return this.#sessions.get(folder);
  }

  async #open(folder: string): Promise<Session | undefined> {
    try {
      const opened = await this.host.open(folder);
      this.#tellOnce(folder, [...(opened.warnings ?? []), ...opened.linter.warnings([])]);
      return new Session(opened);
    } catch (error) {
      this.#tellOnce(folder, [`Decant cannot check this project. ${error instanceof Error ? error.message : error}`]);
      return undefined;
    }
  }

  #tellOnce(folder: string, messages: readonly string[]): void {
    for (const message of messages) if (!this.#told.get(folder)?.has(message)) this.tell(message);
    this.#told.set(folder, new Set(messages));
  }
}
