import {
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  MessageType,
  type ServerCapabilities,
  ShowMessageNotification,
  type TextDocumentPositionParams,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { codeActions, FIX_ALL } from "./features/code-actions.js";
import { complete } from "./features/completion.js";
import { diagnosticOf } from "./features/diagnostics.js";
import { definition, hover } from "./features/lookup.js";
import { signatureHelp } from "./features/signature.js";
import type { Host } from "./workspace/host.js";
import { Scheduler } from "./workspace/scheduler.js";
import type { View } from "./workspace/view.js";
import { Workspace } from "./workspace/workspace.js";

type AtCursor = TextDocumentPositionParams & { readonly context?: { readonly triggerCharacter?: string } };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: [".", "|", "'", '"', "/", "%", " "] },
  signatureHelpProvider: { triggerCharacters: [":", ","] },
  hoverProvider: true,
  definitionProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
};

/** Folders that no template reads, and in which tools write all the time. */
const IRRELEVANT = /\/(?:\.git|\.decant|\.jekyll-cache|_site|node_modules)\//;

/** Answers an editor on the connection, until that ends. */
export function serve(connection: Connection, host: Host): void {
  let isWatching = false;
  const documents = new TextDocuments(TextDocument);
  const workspace = new Workspace(
    host,
    () => documents.all(),
    (message) => connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
  );
  const scheduler = new Scheduler(
    () => documents.keys(),
    (uri) => publish(uri).catch((error) => connection.console.error(`Cannot check ${uri}: ${error?.stack ?? error}`)),
  );

  async function viewOf(uri: string): Promise<View | undefined> {
    const document = documents.get(uri);
    return document && workspace.view(document);
  }

  async function publish(uri: string): Promise<void> {
    const version = documents.get(uri)?.version;
    const view = await viewOf(uri);
    const diagnostics = view ? (await view.offenses()).map((offense) => diagnosticOf(offense, view.document)) : [];
    if (version !== undefined && documents.get(uri)?.version === version)
      await connection.sendDiagnostics({ uri, version, diagnostics });
  }

  function atCursor<Result>(feature: (view: View, offset: number, trigger?: string) => Result) {
    return async ({ textDocument, position, context }: AtCursor): Promise<Result | null> => {
      const view = await viewOf(textDocument.uri);
      return view ? feature(view, view.document.offsetAt(position), context?.triggerCharacter) : null;
    };
  }

  async function watch(): Promise<void> {
    try {
      await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] });
      isWatching = true;
    } catch (error) {
      connection.console.warn(`The editor does not watch files: ${error}`);
    }
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    workspace.editorFolders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    if (capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) connection.onInitialized(watch);
    return { capabilities: CAPABILITIES, serverInfo: { name: "decant" } };
  });
  connection.onShutdown(() => scheduler.stop());

  documents.onDidChangeContent(({ document }) => scheduler.changed(document.uri));
  documents.onDidSave(async ({ document: { uri } }) => {
    // Where the editor watches no files, a save is the time to see what else has changed.
    await (isWatching ? workspace.changed(uri) : workspace.forget(uri));
    scheduler.changed();
  });
  documents.onDidClose(async ({ document: { uri } }) => {
    await Promise.all([workspace.closed(uri), connection.sendDiagnostics({ uri, diagnostics: [] })]);
    scheduler.changed();
  });
  connection.onDidChangeWatchedFiles(async ({ changes }) => {
    const relevant = changes.filter(({ uri }) => !IRRELEVANT.test(uri));
    await Promise.all(relevant.map(({ uri }) => workspace.changed(uri)));
    if (relevant.length > 0) scheduler.changed();
  });

  connection.onCompletion(atCursor(complete));
  connection.onHover(atCursor(hover));
  connection.onDefinition(atCursor(definition));
  connection.onSignatureHelp(atCursor(signatureHelp));
  connection.onCodeAction(async (parameters) => {
    const view = await viewOf(parameters.textDocument.uri);
    return view ? codeActions(view, parameters) : null;
  });

  documents.listen(connection);
  connection.listen();
}
