import { LiquidError } from "@decant/core";
import type { Site } from "./site.js";

/** The text of a rendered file, or the path of a file to copy. */
export type SiteFile = { readonly text: string } | { readonly copyOf: string };

/** Where two sources have one destination, the later of them wins: pages, then static files, then documents. */
export function outputsOf(site: Site): Map<string, SiteFile> {
  const outputs = new Map<string, SiteFile>();
  const sources = new Map<string, string>();
  const written = [...site.staticFiles, ...site.documents].filter(({ isWritten }) => isWritten);
  for (const item of [...site.pages, ...written]) {
    const path = item.outputPath;
    const name = "sheet" in item ? item.sheet.file.name : item.path;
    if (sources.has(path)) site.warn(`Both ${sources.get(path)} and ${name} are written to ${path}`);
    sources.set(path, name);
    outputs.set(path, "file" in item ? { copyOf: item.file } : { text: item.output ?? "" });
  }
  for (const [path, source] of sources) {
    for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1)) {
      const blocker = sources.get(path.slice(0, end));
      if (blocker !== undefined)
        throw new LiquidError(
          "invalid-data",
          `${source} needs the folder ${path.slice(0, end)}, which ${blocker} makes a file`,
        );
    }
  }
  return outputs;
}
