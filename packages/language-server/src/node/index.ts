import { Console } from "node:console";
import { fileURLToPath, pathToFileURL } from "node:url";

import { configFileIn, detectFlavors, findRoot, type OpenProject, openProject } from "@decant/check/node";
import { createConnection } from "vscode-languageserver/node";
import { serve } from "../server.js";

export interface StdioOptions {
  /** Opens the project in a folder. By default `openProject` of `@decant/check/node` does. */
  open?(folder: string): Promise<Omit<OpenProject, "encode">>;
  /** Whether the editor's folder is a project even if nothing in it says so, as when the user names a flavor. */
  readonly isFlavorKnown?: boolean;
}

/** Serves the projects on this disk over stdin and stdout, and ends the process when the editor says so. */
export function serveStdio({ open = openProject, isFlavorKnown = false }: StdioOptions = {}): void {
  // One line that a plugin or a custom check logs to stdout would break the protocol.
  globalThis.console = new Console(process.stderr);
  serve(createConnection(process.stdin, process.stdout), {
    folderOf: (uri, editorFolder) => folderOf(uri, editorFolder) ?? (isFlavorKnown ? editorFolder : undefined),
    async open(folder) {
      const { root, linter, warnings, offenses } = await open(fileURLToPath(folder));
      return {
        root: pathToFileURL(root).href,
        linter,
        warnings: [...warnings, ...offenses.map(({ message }) => message)],
      };
    },
  });
}

function folderOf(uri: string, editorFolder: string | undefined): string | undefined {
  if (!uri.startsWith("file:")) return undefined;
  const root = findRoot(fileURLToPath(uri));
  if (configFileIn(root) || detectFlavors(root).length > 0) return pathToFileURL(root).href;
  // Editors send any JSON or Markdown file, and listing the folder around each could take long.
  return uri.endsWith(".liquid") ? (editorFolder ?? pathToFileURL(root).href) : undefined;
}
