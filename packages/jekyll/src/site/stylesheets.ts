import { join, posix, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isWithin } from "@decant/core/internal/node";
import type { Stylesheet } from "../sass/compile.js";
import { listIn, sectionIn } from "../values/settings.js";
import { escapePath } from "../values/uri.js";
import { type Content, stem } from "./content.js";
import { madeSheet } from "./front-matter.js";
import { Page } from "./page.js";
import type { Site } from "./site.js";

export function sassLoadPaths({ config, source, theme, files }: Site): string[] {
  const settings = sectionIn(config, "sass");
  const own = [...listIn(settings, "load_paths"), settings.sass_dir || "_sass"].map((path) =>
    resolve(source, String(path)),
  );
  return [...own, ...(theme ? [join(theme.root, "_sass")] : [])].filter((path) => files.kindOf(path) === "folder");
}

/** The CSS of a page or document. A page also gets a source map beside it, as a new page. */
export function convertStylesheet(item: Content, text: string): string {
  const { site } = item;
  const url = pathToFileURL(join(site.source, item.path));
  const { css, sourceMap, warnings } = site.converters.sass(
    text,
    item.format as "scss" | "indented",
    url,
  ) as Stylesheet;
  for (const warning of warnings) site.warn(`${item.path}: ${warning}`);
  const wanted = String(sectionIn(site.config, "sass").sourcemap ?? "always").replace(/^:/, "");
  if (!(item instanceof Page) || wanted === "never" || (wanted === "development" && site.environment !== wanted))
    return css;

  const name = `${stem(item.name)}.css.map`;
  const sources = sourceMap?.sources.map((source) => sourceName(source, site));
  const generate = (): string => JSON.stringify({ ...sourceMap, file: posix.basename(item.outputPath), sources });
  const path = posix.join(posix.dirname(item.outputPath), name);
  site.pages.push(
    new Page(site, madeSheet(path, { ...item.sheet.data, layout: null, permalink: null }), path, { generate }),
  );
  return `${css}\n/*# sourceMappingURL=${escapePath(name)} */`;
}

/** No folder of the machine that built the site shows in a map. */
function sourceName(url: string, { source, theme }: Site): string {
  if (!url.startsWith("file:")) return url;
  const path = fileURLToPath(url);
  return relative(theme && !isWithin(source, path) ? theme.root : source, path).replaceAll(sep, "/");
}
