import type { Attributes } from "./app.js";

/** The formats that a page can have, with their media types. */
export const FORMATS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    html: "text/html",
    json: "application/json",
    js: "text/javascript",
    css: "text/css",
    csv: "text/csv",
    ics: "text/calendar",
    md: "text/markdown",
    rss: "application/rss+xml",
    svg: "image/svg+xml",
    text: "text/plain",
    txt: "text/plain",
    xml: "application/xml",
  }),
);

/** Splits a known format off a name or a path. */
export function splitFormat(name: string): [stem: string, format: string | undefined] {
  const dot = name.lastIndexOf(".");
  const extension = name.slice(dot + 1);
  return dot > 0 && FORMATS.has(extension) ? [name.slice(0, dot), extension] : [name, undefined];
}

/** Fills in what a page's front matter leaves to its name. */
export function withPageDefaults(attributes: Attributes, name: string): Attributes {
  const [stem, extension] = splitFormat(name.replace(/^modules\/[^/]+\//, ""));
  const slug = String(attributes.slug ?? (stem === "home" ? "" : stem.replace(/(?:^|\/)index$/, "")));
  const isConverted = extension === "md" && attributes.converter === "markdown";
  return {
    ...attributes,
    slug: slug.replace(/^\/|\/$/g, "") || "/",
    method: String(attributes.method ?? "get").toLowerCase(),
    format: String(attributes.format ?? (isConverted ? undefined : extension) ?? "html"),
  };
}
