// jekyll-feed: the text of one feed.
import { join } from "node:path";
import { isSettings, type Settings, sectionIn } from "../../values/settings.js";
import { escapeXml } from "../../values/text.js";
import type { Document } from "../document.js";
import { JEKYLL_VERSION } from "../renderer.js";
import type { Site } from "../site.js";
import { element, stylesheetInstruction, textElement } from "./generated.js";

const MEDIA = "http://search.yahoo.com/mrss/";

/** The first value that Liquid's `default` would keep. */
function given(...values: unknown[]): unknown {
  return values.find((value) => value !== null && value !== undefined && value !== false && value !== "");
}

/** `topics` follow the site's name in the title. */
export function atom(site: Site, url: string, documents: readonly Document[], topics: readonly unknown[]): string {
  const { config, renderer } = site;
  const text = (value: unknown): string | undefined =>
    value === undefined ? value : renderer.filter(value, "append: ''");
  const absolute = (path: unknown): string => renderer.filter(path, "absolute_url");
  const time = (value: unknown): string => renderer.filter(value, "date_to_xmlschema");
  const settings = sectionIn(config, "feed");

  const person = (author: unknown): string => {
    const { name, email, uri }: Settings = isSettings(author) ? author : {};
    const parts = Object.entries({ name: given(name, author) ?? "", email: given(email), uri: given(uri) });
    return element("author", {}, parts.map(([key, value]) => textElement(key, text(value))).join(""));
  };

  const entry = ({ data, url: path, id, date, content, variables }: Document): string => {
    const title = renderer.filter(data.title, "smartify | strip_html | normalize_whitespace");
    const author = given(data.author, Array.isArray(data.authors) && data.authors[0], config.author);
    const known = typeof author === "string" && new Map(Object.entries(sectionIn(site.data, "authors"))).get(author);
    const terms = [...(data.category ? [data.category] : (data.categories as unknown[])), ...(data.tags as unknown[])];
    const summary = given(data.description) ?? given(variables.excerpt);
    const image = given(sectionIn(data, "image").path, data.image);
    const picture = image === undefined ? undefined : absolute(image);
    const isShort = given(sectionIn(data, "feed").excerpt_only, settings.excerpt_only);
    return element(
      "entry",
      { "xml:lang": text(given(data.lang)) },
      [
        textElement("title", title, { type: "html" }),
        element("link", { href: absolute(path), rel: "alternate", type: "text/html", title }),
        textElement("published", time(date)),
        textElement("updated", time(given(data.last_modified_at, date))),
        textElement("id", absolute(id)),
        isShort
          ? ""
          : element("content", { type: "html", "xml:base": absolute(path) }, cdata(renderer.filter(content, "strip"))),
        person(given(known, author)),
        ...terms.map((term) => element("category", { term: text(term) })),
        summary
          ? element("summary", { type: "html" }, cdata(renderer.filter(summary, "strip_html | normalize_whitespace")))
          : "",
        picture ? element("media:thumbnail", { "xmlns:media": MEDIA, url: picture }) : "",
        picture ? element("media:content", { medium: "image", url: picture, "xmlns:media": MEDIA }) : "",
      ].join(""),
    );
  };

  const language = text(given(config.lang));
  const names = [
    text(given(config.title, config.name)),
    ...topics.map((topic) => renderer.filter(topic, "capitalize")),
  ];
  const title = names.every((name) => name === undefined) ? undefined : renderer.filter(names.join(" | "), "smartify");
  const latest = documents
    .filter(({ data }) => config.show_drafts || data.draft !== true)
    .sort((left, right) => +left.date - +right.date)
    .reverse()
    .slice(0, Number(settings.posts_limit ?? 10));
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    site.files.kindOf(join(site.source, "feed.xslt.xml"))
      ? stylesheetInstruction("text/xml", absolute("/feed.xslt.xml"))
      : "",
    `<feed xmlns="http://www.w3.org/2005/Atom" ${language ? `xml:lang="${escapeXml(language)}"` : ""}>`,
    textElement("generator", "Jekyll", { uri: "https://jekyllrb.com/", version: JEKYLL_VERSION }),
    element("link", { href: absolute(url), rel: "self", type: "application/atom+xml" }),
    element("link", { href: absolute("/"), rel: "alternate", type: "text/html", hreflang: language }),
    textElement("updated", time(site.time)),
    textElement("id", absolute(url)),
    textElement("title", title, { type: "html" }),
    textElement("subtitle", text(config.description ?? undefined)),
    config.author ? person(config.author) : "",
    ...latest.map(entry),
    "</feed>",
  ].join("");
}

/** Text that would end the section is divided between two of them. */
function cdata(text: string): string {
  return `<![CDATA[${text.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`;
}
