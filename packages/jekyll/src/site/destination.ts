import { statSync } from "node:fs";
import { join, relative } from "node:path";
import { LiquidError } from "@decant/core";
import { isWithin } from "@decant/core/internal/node";
import { listIn } from "../values/settings.js";
import { realPath } from "./files.js";
import type { SiteFile } from "./outputs.js";
import type { Site } from "./site.js";

/** A build empties its destination, so that must hold nothing that the build reads. */
export function requireSafeDestination(site: Site): void {
  const { source, theme, config, options } = site;
  const destination = realPath(site.destination);
  if (isWithin(destination, source)) refuse(site, "it holds the source");
  if (theme && isWithin(destination, theme.root)) refuse(site, "it holds the theme");
  if (!options.destination && !isWithin(source, destination))
    refuse(site, "it lies outside the site", "A build empties that folder, so name it with --out.");
  const collections = ["drafts", ...Object.keys(config.collections as object)];
  const inputs = [
    ...["layouts_dir", "includes_dir", "data_dir", "plugins_dir"].map((setting) => site.folder(setting)),
    ...collections.map((label) => join(site.folder("collections_dir"), `_${label}`)),
    ...["_sass", ".git"].map((name) => join(source, name)),
  ];
  const input = inputs.find(
    (folder) => folder !== source && (isWithin(destination, folder) || isWithin(folder, destination)),
  );
  if (input) refuse(site, `it would replace sources in ${site.files.nameOf(input)}`);
  if (statSync(destination, { throwIfNoEntry: false })?.isDirectory() === false) refuse(site, "it is a file");
}

/** A folder of the site, such as `docs`, may hold an earlier build or sources. Only its files tell which. */
export function requireNoSourcesInDestination(outputs: ReadonlyMap<string, SiteFile>, site: Site): void {
  const { source, files, config } = site;
  const destination = realPath(site.destination);
  if (!isWithin(source, destination) || /^[._]/.test(relative(source, destination))) return;
  const kept = listIn(config, "keep_files").map(String);
  const paths = files
    .tree(destination, (name) => !name.startsWith("."))
    .filter((path) => !kept.some((prefix) => path.startsWith(prefix)));
  const isPage = (path: string): boolean => {
    const output = outputs.get(path);
    // A page may print front matter of its own.
    return (
      !(output && "text" in output && output.text.startsWith("---")) && files.hasFrontMatter(join(destination, path))
    );
  };
  const own = paths.some((path) => outputs.has(path)) ? paths.find(isPage) : paths[0];
  if (own) refuse(site, `it holds ${own}, which looks like a source`, "If the folder is not needed, remove it first.");
}

function refuse(site: Site, reason: string, hint?: string): never {
  throw new LiquidError("configuration", `Cannot build into ${site.destination}: ${reason}`, { hint });
}
