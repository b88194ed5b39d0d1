import { posix } from "node:path";
import type { Sheet } from "./front-matter.js";
import type { Site } from "./site.js";

export type Format = "markdown" | "scss" | "indented" | "plain";

/** What pages and documents share: a source that becomes one file of the output. */
export abstract class Content {
  /** The source, and then what Liquid and the converter made of it. */
  content: string;
  /** With its layouts. */
  output: string | undefined;
  readonly format: Format;
  readonly extension: string;

  constructor(
    readonly site: Site,
    readonly sheet: Sheet,
    /** From the source, or from the folder of collections. */
    readonly path: string,
  ) {
    this.content = sheet.body;
    this.extension = posix.extname(path);
    this.format = formatOf(this.extension.slice(1).toLowerCase(), site);
  }

  abstract get url(): string;
  abstract get outputPath(): string;
  /** The value of `page`. */
  abstract get variables(): unknown;
  /** From the front matter or its defaults. */
  abstract setting(key: string): unknown;
  /** Replaces part of the front matter. */
  abstract set(key: string, value: unknown): void;

  converted(content: string): void {
    this.content = content;
  }

  get outputExtension(): string {
    const permalink = this.setting("permalink");
    const given = typeof permalink === "string" && !permalink.endsWith("/") ? posix.extname(permalink) : "";
    return given || (this.format === "plain" ? this.extension : this.format === "markdown" ? ".html" : ".css");
  }
}

function formatOf(extension: string, site: Site): Format {
  if (extension === "scss") return "scss";
  if (extension === "sass") return "indented";
  return site.setting("markdown_ext").toLowerCase().split(",").includes(extension) ? "markdown" : "plain";
}

/** A file's name without its extension, and without the dots that may end what is left. */
export function stem(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length).replace(/\.+$/, "");
}
