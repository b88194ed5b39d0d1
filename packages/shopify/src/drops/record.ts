import { Drop } from "@decant/core";
import type { Entry, Given, Resource } from "../store/records.js";
import type { Visit } from "./visit.js";

/** Symbols keep these from templates. */
export const RECORD: unique symbol = Symbol("record");
export const VISIT: unique symbol = Symbol("visit");
export const DEFAULTS: unique symbol = Symbol("defaults");

/** Shows a record. What it has no getter for comes from the store's data as it is, or else from its defaults. */
export abstract class RecordDrop<Source extends Entry> extends Drop {
  readonly [RECORD]: Source;
  readonly [VISIT]: Visit;

  constructor(record: Source, visit: Visit) {
    super();
    this[RECORD] = record;
    this[VISIT] = visit;
  }

  get [DEFAULTS](): Given {
    return {};
  }

  get metafields(): object {
    return this[VISIT].metafields(this[RECORD].metafields);
  }

  override liquidMethodMissing(key: unknown): unknown {
    if (typeof key !== "string") return undefined;
    const [{ given }, defaults] = [this[RECORD], this[DEFAULTS]];
    return (
      (Object.hasOwn(given, key) ? given[key] : undefined) ?? (Object.hasOwn(defaults, key) ? defaults[key] : undefined)
    );
  }
}

/** It prints as its handle, so that `collections[settings.collection]` finds it. */
export abstract class ResourceDrop<Source extends Resource> extends RecordDrop<Source> {
  abstract get url(): string;

  get id(): number | null {
    return this[RECORD].id || null;
  }

  get title(): string {
    return this[RECORD].title;
  }

  get handle(): string {
    return this[RECORD].handle;
  }

  get template_suffix(): string | undefined {
    return this[RECORD].templateSuffix;
  }

  get published_at(): Date {
    return this[RECORD].publishedAt;
  }

  get created_at(): Date {
    return this[RECORD].createdAt;
  }

  get updated_at(): Date {
    return this[RECORD].updatedAt;
  }

  toJSON(): object {
    const { id, title, handle, body, publishedAt } = this[RECORD];
    return { id, handle, title, published_at: publishedAt, body_html: body };
  }

  override toString(): string {
    return this.handle;
  }
}
