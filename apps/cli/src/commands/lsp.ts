import { serveStdio } from "@decant/language-server/node";
import { type OpenFlags, openLinter } from "../check/open.js";

export function lsp(flags: OpenFlags): void {
  serveStdio({ open: (folder) => openLinter(folder, flags), isFlavorKnown: flags.flavor !== undefined });
}
