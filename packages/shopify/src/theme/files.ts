import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { LiquidError, type Loader, type TemplateSource } from "@decant/core";
import { fileLoader } from "@decant/liquid/node";

const FOLDERS = ["assets", "blocks", "config", "layout", "locales", "sections", "snippets", "templates"];

/** A theme's files as they were named when it was opened. Each is read once, on first use. */
export class ThemeFiles implements Loader {
  /** From the theme's folder, such as `sections/header.liquid`. */
  readonly paths: ReadonlySet<string>;
  readonly #disk: Loader;
  readonly #sources = new Map<string, TemplateSource | undefined>();

  constructor(readonly folder: string) {
    const present = FOLDERS.filter((name) => existsSync(join(folder, name)));
    if (present.length === 0)
      throw new LiquidError(
        "configuration",
        `'${folder}' is no theme: it has none of the folders ${FOLDERS.join(", ")}`,
      );
    const listed = present.flatMap((name) =>
      readdirSync(join(folder, name), { recursive: true, encoding: "utf8" }).map((path) => `${name}/${path}`),
    );
    this.paths = new Set(
      listed
        .map((path) => path.replaceAll("\\", "/"))
        .filter((path) => !path.includes("/."))
        .sort(),
    );
    this.#disk = fileLoader(folder, { extension: "", reload: false, normalizeNewlines: true });
  }

  /** A name that is no path is a snippet's, as `render` gives it. */
  load(name: string): TemplateSource | undefined {
    if (this.paths.has(name)) return this.#read(name);
    if (/^\w+\/.*\.\w+$/s.test(name)) return undefined;
    const path = `snippets/${name.replace(/\.liquid$/, "")}.liquid`;
    if (!this.paths.has(path))
      throw new LiquidError("template-not-found", `Could not find asset ${path.slice(0, 200)}`);
    return this.#read(path);
  }

  matching(pattern: RegExp): string[] {
    return [...this.paths].filter((path) => pattern.test(path));
  }

  #read(path: string): TemplateSource | undefined {
    if (!this.#sources.has(path)) this.#sources.set(path, this.#disk.load(path) as TemplateSource | undefined);
    return this.#sources.get(path);
  }
}
