import type { Field } from "../json/field.js";
import { handleOf, isAbsolute, stableNumber } from "../values/urls.js";
import type { Entry, Fields, Image, Metafield, Resource } from "./records.js";

/** For what has no time of its own. It is fixed, so that a page is the same on each day. */
const DEFAULT_TIME = new Date("2025-01-15T12:00:00Z");
const NO_METAFIELDS: Entry["metafields"] = new Map();
/** What is assumed of an image whose size is not given. */
export const DEFAULT_SIDE = 1600;

export function readPrice(field: Field): number | undefined {
  const { value } = field;
  if (!field.isPresent || value === "") return undefined;
  if (typeof value === "string" && /^\d{1,13}\.\d\d?$/.test(value)) return Math.round(Number(value) * 100);
  const isCents = Number.isSafeInteger(value) && (value as number) >= 0;
  return isCents ? (value as number) : field.expected('whole cents such as 1950, or text such as "19.50"');
}

export function readWhole(field: Field): number | undefined {
  const value = typeof field.value === "string" && /^-?\d+$/.test(field.value) ? Number(field.value) : field.value;
  if (!field.isPresent) return undefined;
  return Number.isSafeInteger(value) ? (value as number) : field.expected("a whole number");
}

export function readTime(field: Field): Date {
  if (!field.isPresent) return DEFAULT_TIME;
  const text = field.text();
  const time = new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  // `Date` takes the 31st of any month.
  const day = text.slice(0, 10);
  return /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(time.getTime())
    ? time
    : field.expected("a time such as 2025-01-31T09:00:00Z");
}

/** A list, or text with commas. */
export function readTags(field: Field): string[] {
  const tags = typeof field.value === "string" ? field.value.split(",") : field.items().map((tag) => tag.text());
  return [...new Set(tags.map((tag) => tag.trim()).filter(Boolean))].sort();
}

export function readImage(field: Field, owner: string): Image | undefined {
  if (!field.isPresent) return undefined;
  const details = typeof field.value === "string" ? undefined : field;
  const given = details ? details.get("src", "url").text() : field.text();
  const src = isAbsolute(given) || given.startsWith("files/") ? given : `files/${given.replace(/^\.?\//, "")}`;
  const point = details?.get("focal_point");
  return {
    id: idFor(3, `${owner} ${src}`),
    src,
    alt: details?.get("alt").text(undefined),
    width: readSide(details?.get("width")),
    height: readSide(details?.get("height")),
    focalPoint: point?.isPresent ? { x: point.get("x").number(), y: point.get("y").number() } : undefined,
  };
}

function readSide(field: Field | undefined): number {
  if (!field?.isPresent) return DEFAULT_SIDE;
  return field.number() >= 1 ? field.number() : field.expected("1 or more");
}

/** An id that stays the same while the name does. Ids of different kinds never meet. */
export function idFor(kind: number, name: string): number {
  return kind * 1e15 + (stableNumber(`#${name}`) % 200_000) * 2 ** 32 + stableNumber(name);
}

export function readFields(field: Field): Fields {
  return new Map(field.entries().map(([key, entry]) => [key, readMetafield(entry)]));
}

function readMetafield(field: Field): Metafield {
  const { value } = field;
  if (typeof value === "string") return { type: `${value.includes("\n") ? "multi" : "single"}_line_text_field`, value };
  if (typeof value === "number") return { type: Number.isInteger(value) ? "number_integer" : "number_decimal", value };
  if (typeof value === "boolean") return { type: "boolean", value };
  return { type: field.get("type").text(), value: field.get("value").value };
}

export function readEntry(field: Field): Entry {
  const namespaces = field.get("metafields");
  return {
    given: field.object(),
    metafields: namespaces.isPresent
      ? new Map(namespaces.entries().map(([name, fields]) => [name, readFields(fields)]))
      : NO_METAFIELDS,
  };
}

/** Reads a list of resources, whose handles must differ. Equal titles get numbered handles, as on Shopify. */
export function readResources<T>(list: Field, kind: number, read: (field: Field, resource: Resource) => T): T[] {
  const fields = list.items();
  const taken = new Set<string>();
  for (const handle of fields.map((field) => field.get("handle")).filter(({ isPresent }) => isPresent)) {
    if (!/^(?!\.\.?$)[^\s/?#%"'<>]+$/.test(handle.text())) handle.expected("a handle such as blue-mug");
    if (taken.has(handle.text())) handle.fail(`The handle '${handle.text()}' is used twice`);
    taken.add(handle.text());
  }
  const lastNumbers = new Map<string, number>();
  const unusedHandle = (title: string): string => {
    const base = handleOf(title) || "untitled";
    let [handle, number] = [base, lastNumbers.get(base) ?? 0];
    while (taken.has(handle)) handle = `${base}-${++number}`;
    lastNumbers.set(base, number);
    taken.add(handle);
    return handle;
  };
  const ids = new Set<number>();
  return fields.map((field) => {
    const title = field.get("title").text();
    const handle = field.get("handle").text(undefined) ?? unusedHandle(title);
    const id = readWhole(field.get("id")) ?? idFor(kind, handle);
    if (ids.has(id)) field.get("id").fail(`The id ${id} is used twice`);
    ids.add(id);
    const publishedAt = readTime(field.get("published_at", "created_at"));
    const timeAt = (key: string): Date => (field.get(key).isPresent ? readTime(field.get(key)) : publishedAt);
    return read(field, {
      ...readEntry(field),
      id,
      title,
      handle,
      body: field.get("description", "content", "body_html", "body").text(""),
      templateSuffix: field.get("template_suffix").text("") || undefined,
      publishedAt,
      createdAt: timeAt("created_at"),
      updatedAt: timeAt("updated_at"),
    });
  });
}
