import { Drop } from "@decant/core";
import type { Link, Menu } from "../store/records.js";
import { handleOf } from "../values/urls.js";
import { CollectionDrop } from "./collection.js";
import { ArticleDrop, BlogDrop, PageDrop, PolicyDrop } from "./content.js";
import { ProductDrop } from "./product.js";
import { RECORD, RecordDrop, VISIT } from "./record.js";
import type { Visit } from "./visit.js";

const FIXED_TYPES: ReadonlyMap<string, string> = new Map([
  ["/", "frontpage"],
  ["/collections", "collections"],
  ["/collections/all", "catalog"],
  ["/search", "search"],
]);

function levelsOf(links: readonly Link[]): number {
  return links.reduce((most, link) => Math.max(most, 1 + levelsOf(link.links)), 0);
}

export class MenuDrop extends RecordDrop<Menu> {
  get title(): string {
    return this[RECORD].title;
  }

  get handle(): string {
    return this[RECORD].handle;
  }

  get levels(): number {
    return levelsOf(this[RECORD].links);
  }

  get links(): LinkDrop[] {
    return this[RECORD].links.map((link) => this[VISIT].drop(LinkDrop, link));
  }

  override toString(): string {
    return this.handle;
  }
}

class LinkDrop extends Drop {
  readonly title: string;
  readonly url: string;
  readonly links: readonly LinkDrop[];
  readonly levels: number;
  readonly current: boolean;
  readonly active: boolean;
  readonly child_current: boolean;
  readonly child_active: boolean;
  readonly #path: string;
  readonly #visit: Visit;

  constructor({ title, url, links }: Link, visit: Visit) {
    super();
    const { path, root } = visit.address;
    this.#path = url.replace(/[?#].*/s, "");
    this.#visit = visit;
    this.title = title;
    this.url = /^\/(?!\/)/.test(url) && root ? root + url.replace(/^\/$/, "") : url;
    this.links = links.map((link) => visit.drop(LinkDrop, link));
    this.levels = levelsOf(links);
    this.current = this.#path === path.replace(/^\/collections\/[^/]+(?=\/products\/)/, "");
    // A collection or blog takes in its tags and what it lists, but `/collections` does not take in each collection.
    this.active =
      this.current || (this.#path !== "" && this.#path !== "/collections" && path.startsWith(`${this.#path}/`));
    this.child_current = this.links.some((link) => link.current || link.child_current);
    this.child_active = this.links.some((link) => link.active || link.child_active);
  }

  get handle(): string {
    return handleOf(this.title);
  }

  get type(): string {
    return `${FIXED_TYPES.get(this.#path) ?? this.#target?.[0] ?? "http"}_link`;
  }

  get object(): unknown {
    return this.#target?.[1];
  }

  get #target(): [type: string, object: unknown] | undefined {
    const visit = this.#visit;
    const { catalog } = visit;
    const [, folder, handle = "", inner] = this.#path.split("/");
    const found = <Source extends object>(
      type: string,
      drop: new (source: Source, visit: Visit) => unknown,
      source?: Source,
    ): [string, unknown] | undefined => source && [type, visit.drop(drop, source)];
    if (folder === "collections") return found("collection", CollectionDrop, catalog.collections.get(handle));
    if (folder === "products") return found("product", ProductDrop, catalog.products.get(handle));
    if (folder === "pages") return found("page", PageDrop, catalog.pages.get(handle));
    if (folder === "policies") return found("policy", PolicyDrop, catalog.policies.get(handle));
    if (folder !== "blogs") return undefined;
    return inner
      ? found("article", ArticleDrop, catalog.articles.get(`${handle}/${inner}`))
      : found("blog", BlogDrop, catalog.blogs.get(handle));
  }
}
