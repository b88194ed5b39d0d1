import { statSync } from "node:fs";
import { posix } from "node:path";
import type { Settings } from "../values/settings.js";
import type { Collection } from "./collection.js";
import { stem } from "./content.js";
import { StaticFileDrop } from "./drops.js";
import { filledUrl, outputPath } from "./permalink.js";
import type { Site } from "./site.js";

/** A file without front matter, which is copied as it is. */
export class StaticFile {
  readonly url: string;
  readonly data: Settings;
  readonly isWritten: boolean;
  readonly variables: StaticFileDrop = new StaticFileDrop(this);

  constructor(
    site: Site,
    readonly file: string,
    /** As in Jekyll, it starts with a slash, unless the file is in a collection. */
    readonly path: string,
    readonly collection?: Collection,
  ) {
    this.url = (collection ? urlIn(collection, path) : stem(path)) + posix.extname(path);
    this.data = site.defaults.of(path, collection?.label);
    this.isWritten =
      site.defaults.of(this.url, collection?.label).published !== false && collection?.isWritten !== false;
  }

  get outputPath(): string {
    return outputPath(this.url);
  }

  get modified(): Date {
    return statSync(this.file).mtime;
  }
}

function urlIn({ label, folder, permalink }: Collection, path: string): string {
  const name = stem(posix.basename(path));
  const values = { collection: label, path: stem(path).replace(folder, ""), output_ext: "", name, title: "" };
  return filledUrl(permalink, values).replace(/\/$/, "");
}
