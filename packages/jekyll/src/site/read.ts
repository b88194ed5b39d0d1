import { join, posix } from "node:path";
import { compareText } from "@decant/core/values";
import { listIn, sectionIn } from "../values/settings.js";
import { Collection } from "./collection.js";
import { readData } from "./data.js";
import { DATED_NAME, Document } from "./document.js";
import { faultIn, readSheet } from "./front-matter.js";
import { entriesOf, merged } from "./merge.js";
import { Page } from "./page.js";
import { type Selection, selection } from "./selection.js";
import type { Site } from "./site.js";
import { StaticFile } from "./static-file.js";

const isVisible = (name: string): boolean => !name.startsWith(".");

/** Fills the site with its layouts, pages, documents, static files and data, in the order that Jekyll has them in. */
export function readSite(site: Site): void {
  new Reader(site).read();
}

class Reader {
  readonly #selects: Selection;
  /** The paths of the pages and static files so far. */
  readonly #taken = new Set<string>();

  constructor(readonly site: Site) {
    this.#selects = selection(site.config);
  }

  read(): void {
    const { site } = this;
    const { config, theme, files } = site;
    const declared = sectionIn(config, "collections");
    for (const [name] of entriesOf(declared))
      site.collections.set(name, new Collection(name, sectionIn(declared, name), site.setting("permalink")));

    this.#layouts(site.folder("layouts_dir"));
    if (theme) this.#layouts(join(theme.root, "_layouts"));
    this.#folder("");
    for (const path of listIn(config, "include").map((entry) => posix.join("/", String(entry)).slice(1)))
      if (files.kindOf(join(site.source, path)) === "file") this.#file(site.source, path);
    site.pages.sort((left, right) => compareText(left.name, right.name));
    site.staticFiles.sort((left, right) => compareText(left.path, right.path));

    site.posts.arrange(Number(config.limit_posts));
    for (const collection of site.collections.values())
      if (collection !== site.posts && collection.label !== "data") this.#collection(collection);
    for (const path of theme ? files.tree(join(theme.root, "assets")) : [])
      this.#file(theme?.root ?? "", `assets/${path}`);
    site.data = merged(theme ? readData(join(theme.root, "_data"), site) : {}, readData(site.folder("data_dir"), site));
  }

  #layouts(folder: string): void {
    const { layouts, files } = this.site;
    for (const path of files.tree(folder, isVisible)) {
      const name = path.replace(/\.[^./]*$/, "");
      if (name !== path && !layouts.has(name) && this.#selects(path, ""))
        layouts.set(name, readSheet(join(folder, path), this.site));
    }
  }

  #folder(folder: string): void {
    const { site } = this;
    const entries = site.files.list(join(site.source, folder), (name) => this.#selects(name, folder));
    if (folder.startsWith(site.setting("collections_dir"))) {
      this.#posts(folder, "_posts");
      if (site.config.show_drafts) this.#posts(folder, "_drafts");
    }
    for (const { name, isFolder } of entries)
      if (isFolder && !site.isOutput(join(site.source, folder, name))) this.#folder(posix.join(folder, name));
    for (const { name, isFolder } of entries) if (!isFolder) this.#file(site.source, posix.join(folder, name));
  }

  #file(root: string, path: string): void {
    const { site } = this;
    const file = join(root, path);
    if (this.#taken.has(path)) return;
    this.#taken.add(path);
    if (!site.files.hasFrontMatter(file)) {
      site.staticFiles.push(new StaticFile(site, file, `/${path}`));
      return;
    }
    const sheet = readSheet(file, site);
    if (sheet.data.published !== false || site.config.unpublished) site.pages.push(new Page(site, sheet, path));
  }

  #posts(parent: string, name: "_posts" | "_drafts"): void {
    const { site } = this;
    const folder = posix.join(parent, name);
    const isDraft = name === "_drafts";
    for (const entry of site.files.tree(join(site.source, folder), isVisible)) {
      if (!this.#selects(entry, folder) || !(isDraft ? /\.[^.]+$/ : DATED_NAME).test(posix.basename(entry))) continue;
      const path = posix.relative(posix.join("/", site.setting("collections_dir")), `/${folder}/${entry}`);
      const post = new Document(site, join(site.source, folder, entry), path, site.posts, isDraft);
      if (post.isInFuture)
        site.warn(faultIn(post.sheet, "date", "This post is left out, since its date is in the future"));
      else if (post.isPublished) site.posts.documents.push(post);
    }
  }

  #collection(collection: Collection): void {
    const { site } = this;
    const folder = join(site.folder("collections_dir"), collection.folder);
    for (const entry of site.files.tree(folder).filter((path) => this.#selects(path, collection.folder))) {
      const [file, path] = [join(folder, entry), `${collection.folder}/${entry}`];
      if (site.files.hasFrontMatter(file)) {
        const document = new Document(site, file, path, collection);
        if (document.isPublished) collection.documents.push(document);
      } else collection.files.push(new StaticFile(site, file, path, collection));
    }
    for (const file of collection.files) site.staticFiles.push(file);
    collection.arrange();
  }
}
