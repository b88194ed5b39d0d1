import { PassThrough } from "node:stream";
import { createLinter, type LinterOptions } from "@decant/check";
import { serve } from "@decant/language-server";
import { onTestFinished } from "vitest";
import { createConnection } from "vscode-languageserver/node";
import * as lsp from "vscode-languageserver-protocol/node";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A client of the protocol. In the text of a document, `¦` is the cursor. */
export class Editor {
  readonly messages: string[] = [];
  readonly #documents = new Map<string, TextDocument>();
  readonly #waiting = new Map<string, (diagnostics: lsp.Diagnostic[]) => void>();

  constructor(
    readonly connection: lsp.ProtocolConnection,
    readonly root: string,
  ) {
    connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => void this.messages.push(message));
    connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
      if (version === this.#documents.get(uri)?.version) this.#waiting.get(uri)?.(diagnostics);
    });
    connection.listen();
  }

  async start(capabilities: lsp.ClientCapabilities = {}) {
    await this.connection.sendRequest(lsp.InitializeRequest.type, {
      processId: null,
      rootUri: this.root,
      capabilities,
    });
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return this;
  }

  uri(path: string) {
    return `${this.root}/${path}`;
  }

  /** The next diagnostics of the document, each as `line:character code`, counted from 0. */
  async diagnostics(path: string) {
    const diagnostics = await new Promise<lsp.Diagnostic[]>((resolve) => this.#waiting.set(this.uri(path), resolve));
    return diagnostics.map(({ range: { start }, code }) => `${start.line}:${start.character} ${code}`);
  }

  /** Opens the document, or replaces its text. */
  show(path: string, marked: string) {
    const uri = this.uri(path);
    const version = (this.#documents.get(uri)?.version ?? 0) + 1;
    const text = marked.replace("¦", "");
    const document = TextDocument.create(uri, "liquid", version, text);
    this.#documents.set(uri, document);
    if (version > 1)
      this.connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
      });
    else
      this.connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId: "liquid", version, text },
      });
    return { textDocument: { uri }, position: document.positionAt(marked.indexOf("¦")) };
  }

  check(path: string, text: string) {
    this.show(path, text);
    return this.diagnostics(path);
  }

  /** Sends only the change. */
  type(path: string, line: number, character: number, text: string) {
    const document = this.#documents.get(this.uri(path)) as TextDocument;
    const contentChanges = [{ range: { start: { line, character }, end: { line, character } }, text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    this.connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
    return this.diagnostics(path);
  }

  close(path: string) {
    this.#documents.delete(this.uri(path));
    this.connection.sendNotification("textDocument/didClose", { textDocument: { uri: this.uri(path) } });
    return this.diagnostics(path);
  }

  async complete(path: string, marked: string, triggerCharacter?: string) {
    const context = { triggerKind: triggerCharacter ? 2 : 1, triggerCharacter } as const;
    const items = await this.connection.sendRequest(lsp.CompletionRequest.type, {
      ...this.show(path, marked),
      context,
    });
    return (items ?? []) as lsp.CompletionItem[];
  }

  /** The text after accepting a completion. */
  async accept(path: string, marked: string, label: string) {
    const item = (await this.complete(path, marked)).find((each) => each.label === label);
    return item && this.#applied(path, [item.textEdit as lsp.TextEdit]);
  }

  async hover(path: string, marked: string) {
    const hover = await this.connection.sendRequest(lsp.HoverRequest.type, this.show(path, marked));
    return (hover?.contents as lsp.MarkupContent | undefined)?.value;
  }

  async definition(path: string, marked: string) {
    const found = (await this.connection.sendRequest(
      lsp.DefinitionRequest.type,
      this.show(path, marked),
    )) as lsp.Location;
    return (
      found &&
      `${decodeURIComponent(found.uri).slice(decodeURIComponent(this.root).length + 1)}:${found.range.start.line}:${found.range.start.character}`
    );
  }

  signature(path: string, marked: string) {
    return this.connection.sendRequest(lsp.SignatureHelpRequest.type, this.show(path, marked));
  }

  /** The text after each action, by its title. */
  async actions(path: string, marked: string, only?: string[]) {
    const { textDocument, position } = this.show(path, marked);
    const parameters = { textDocument, range: { start: position, end: position }, context: { diagnostics: [], only } };
    const actions = (await this.connection.sendRequest(lsp.CodeActionRequest.type, parameters)) as lsp.CodeAction[];
    return Object.fromEntries(
      actions.map(({ title, edit }) => [title, this.#applied(path, edit?.changes?.[textDocument.uri])]),
    );
  }

  #applied(path: string, edits: lsp.TextEdit[] = []) {
    return TextDocument.applyEdits(this.#documents.get(this.uri(path)) as TextDocument, edits);
  }
}

/** An editor that talks to a server in this process, on files in memory. */
export function editorOn(options: LinterOptions): Promise<Editor> {
  const [requests, responses] = [new PassThrough(), new PassThrough()];
  const root = "memory:/project";
  const server = createConnection(new lsp.StreamMessageReader(requests), new lsp.StreamMessageWriter(responses));
  serve(server, {
    folderOf: (uri) => (uri.startsWith(root) ? root : undefined),
    open: async () => ({ root, linter: await createLinter(options) }),
  });
  const client = lsp.createProtocolConnection(responses, requests);
  onTestFinished(async () => void (await client.sendRequest(lsp.ShutdownRequest.type)));
  return new Editor(client, root).start();
}
