// What templates see of a build. Each drop answers from its own getters first, and then from its settings.
import { join, posix } from "node:path";
import { hashKeys } from "@decant/core/values";
import { KEYS, ListedDrop, NESTED_KEYS } from "../values/listed-drop.js";
import type { Settings } from "../values/settings.js";
import type { Collection } from "./collection.js";
import { type Content, stem } from "./content.js";
import type { Document } from "./document.js";
import type { Page } from "./page.js";
import type { Site } from "./site.js";
import type { StaticFile } from "./static-file.js";

const SETTINGS = Symbol("settings");
export const CURRENT: unique symbol = Symbol("current");

abstract class SettingsDrop extends ListedDrop {
  abstract [SETTINGS](): Settings;

  override liquidMethodMissing(key: unknown): unknown {
    const settings = this[SETTINGS]();
    return typeof key === "string" && Object.hasOwn(settings, key) ? settings[key] : undefined;
  }

  [KEYS](): string[] {
    const members = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(this)));
    const getters = members.filter(([, { get }]) => get).map(([name]) => name);
    return [...new Set([...getters, ...(hashKeys(this[SETTINGS]()) as string[])])];
  }
}

export class DocumentDrop extends SettingsDrop {
  readonly #document: Document;

  constructor(document: Document) {
    super();
    this.#document = document;
  }

  get path(): string {
    return this.#document.path;
  }

  get relative_path(): string {
    return this.#document.path;
  }

  get name(): unknown {
    return this.#document.data.name ?? posix.basename(this.#document.path);
  }

  get id(): string {
    return this.#document.id;
  }

  get url(): string {
    return this.#document.url;
  }

  get date(): Date {
    return this.#document.date;
  }

  get collection(): string {
    return this.#document.collection.label;
  }

  get content(): string {
    return this.#document.content;
  }

  get output(): string | undefined {
    return this.#document.output;
  }

  get excerpt(): unknown {
    const { data, excerpt } = this.#document;
    return excerpt && (data.excerpt ?? false) === false ? excerpt() : (data.excerpt ?? "");
  }

  get previous(): DocumentDrop | undefined {
    return this.#document.collection.documents[this.#document.index - 1]?.variables;
  }

  get next(): DocumentDrop | undefined {
    return this.#document.collection.documents[this.#document.index + 1]?.variables;
  }

  [SETTINGS](): Settings {
    return this.#document.data;
  }

  override [NESTED_KEYS](): string[] {
    return this[KEYS]().filter((key) => !["content", "output", "excerpt", "next", "previous"].includes(key));
  }

  override toString(): string {
    return this.#document.output ?? this.#document.content;
  }
}

export class StaticFileDrop extends SettingsDrop {
  readonly #file: StaticFile;

  constructor(file: StaticFile) {
    super();
    this.#file = file;
  }

  get name(): string {
    return posix.basename(this.#file.path);
  }

  get basename(): string {
    return stem(this.name);
  }

  get extname(): string {
    return posix.extname(this.#file.path);
  }

  get path(): string {
    return this.#file.path;
  }

  get modified_time(): Date {
    return this.#file.modified;
  }

  get collection(): string | undefined {
    return this.#file.collection?.label;
  }

  [SETTINGS](): Settings {
    return this.#file.data;
  }
}

class CollectionDrop extends SettingsDrop {
  readonly #settings: Settings;

  constructor({ settings, label, folder, isWritten, documents, files }: Collection, site: Site) {
    super();
    this.#settings = {
      ...settings,
      label,
      output: isWritten,
      docs: documents.map(({ variables }) => variables),
      files: files.map(({ variables }) => variables),
      directory: join(site.folder("collections_dir"), folder),
      relative_directory: folder,
    };
  }

  [SETTINGS](): Settings {
    return this.#settings;
  }
}

/** It lists what there is when it is made, which must be after the plugins have added their pages. */
export class SiteDrop extends SettingsDrop {
  /** What is being rendered. */
  [CURRENT]: Content | undefined;
  readonly #settings: Settings;
  readonly #posts: readonly DocumentDrop[];
  readonly #pages: readonly Page[];
  #listed: readonly Settings[] = [];

  constructor(site: Site) {
    super();
    const collections = [...site.collections.values()];
    const variablesOf = <T>(items: readonly { readonly variables: T }[]): T[] =>
      items.map(({ variables }) => variables);
    this.#pages = site.pages;
    this.#posts = variablesOf(site.posts.documents).reverse();
    this.#settings = {
      ...site.config,
      time: site.time,
      data: site.config.data ?? site.data,
      html_pages: site.pages.filter(({ isHtml, url }) => isHtml || url.endsWith("/")).map(({ listed }) => listed),
      static_files: variablesOf(site.staticFiles),
      documents: collections.flatMap(({ documents, files }) => variablesOf<unknown>([...documents, ...files])),
      collections: collections
        .toSorted((left, right) => (left.label < right.label ? -1 : 1))
        .map((collection) => new CollectionDrop(collection, site)),
      tags: postsBy("tags", site),
      categories: postsBy("categories", site),
      config: null,
      ...Object.fromEntries(collections.map(({ label, documents }) => [label, variablesOf(documents)])),
      posts: this.#posts,
    };
  }

  /** A stylesheet adds its source map to the pages when it is rendered. */
  get pages(): readonly Settings[] {
    if (this.#listed.length < this.#pages.length) this.#listed = this.#pages.map(({ listed }) => listed);
    return this.#listed;
  }

  get related_posts(): readonly DocumentDrop[] | undefined {
    const current = this[CURRENT];
    if (!current || !("collection" in current)) return undefined;
    const others = this.#posts.slice(0, 11).filter((post) => post !== current.variables);
    return this.#posts.length > 1 ? others.slice(0, 10) : [];
  }

  [SETTINGS](): Settings {
    return this.#settings;
  }
}

/** The newest first under each name. A tag may be a number, so this is a Map. */
function postsBy(key: "tags" | "categories", site: Site): Map<unknown, DocumentDrop[]> {
  const groups = new Map<unknown, DocumentDrop[]>();
  for (const { data, variables } of site.posts.documents) {
    for (const name of data[key] as unknown[]) {
      if (!groups.has(name)) groups.set(name, []);
      groups.get(name)?.push(variables);
    }
  }
  for (const posts of groups.values()) posts.reverse();
  return groups;
}
