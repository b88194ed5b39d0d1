import type { Catalog } from "../store/catalog.js";
import type { Entry } from "../store/records.js";
import { encodePart, withQuery } from "../values/urls.js";
import { metafieldDrops } from "./metafields.js";

/** A drop for a record. It is made once in a visit, so that two mentions of one thing are equal. */
type DropType<Source, Made> = new (source: Source, visit: Visit) => Made;

export interface Address {
  /** As the visitor's browser has it. */
  readonly url: URL;
  /** The path without the locale's prefix, decoded. */
  readonly path: string;
  readonly locale: string;
  /** The locale's prefix, or no text. */
  readonly root: string;
}

/** One request's view of the store. */
export class Visit {
  /** The URL's query, without what only asks for parts of the page. */
  readonly query: URLSearchParams;
  readonly #drops = new Map<object, unknown>();

  constructor(
    readonly catalog: Catalog,
    readonly address: Address,
  ) {
    this.query = new URLSearchParams(
      [...address.url.searchParams].filter(([name]) => name !== "section_id" && name !== "sections"),
    );
  }

  drop<Source extends object, Made>(type: DropType<Source, Made>, source: Source): Made {
    const made = (this.#drops.get(source) as Made | undefined) ?? new type(source, this);
    this.#drops.set(source, made);
    return made;
  }

  metafields(namespaces: Entry["metafields"]): object {
    return Object.fromEntries([...namespaces].map(([name, fields]) => [name, metafieldDrops(fields, this)]));
  }

  /** The path of a resource, in this visit's locale. */
  url(folder: string, ...handles: string[]): string {
    return `${this.address.root}/${folder}/${handles.map(encodePart).join("/")}`;
  }

  /** This page's first page, with its query changed. */
  urlWith(change: (query: URLSearchParams) => void): string {
    const query = new URLSearchParams(this.query);
    query.delete("page");
    change(query);
    return withQuery(this.address.url.pathname, query);
  }
}
