// jekyll-feed: which Atom feeds a site has.
import { join } from "node:path";
import { isSettings, listIn, type Settings, sectionIn } from "../../values/settings.js";
import type { Document } from "../document.js";
import type { Site } from "../site.js";
import { atom } from "./atom.js";
import { addPage } from "./generated.js";

export function feed(site: Site): void {
  const settings = sectionIn(site.config, "feed");
  if (settings.disable_in_development && site.environment === "development") return;

  const add = (path: string, collection: string, key?: "categories" | "tags", name?: unknown): void => {
    if (site.files.kindOf(join(site.source, join("/", path)))) return;
    const has = ({ data }: Document): boolean => !key || (data[key] as unknown[]).map(String).includes(String(name));
    const documents = (site.collections.get(collection)?.documents ?? []).filter(has);
    const topics = [...(collection === "posts" ? [] : [collection]), ...(key === "categories" ? [name] : [])];
    const data = {
      sitemap: false,
      collection,
      category: key === "categories" ? name : null,
      tags: key === "tags" ? name : null,
    };
    addPage(site, path, data, ({ url }) =>
      atom(site, url, collection === "posts" ? documents.toReversed() : documents, topics),
    );
  };

  for (const [collection, own] of collectionsOf(settings)) {
    const prefix = collection === "posts" ? "/feed" : `/feed/${collection}`;
    for (const category of new Set(listIn(own, "categories")))
      add(`${prefix}/${category}.xml`, collection, "categories", category);
    add(String(own.path ?? `${prefix}.xml`), collection);
  }
  if (!settings.tags) return;
  const byTag = sectionIn(settings, "tags");
  const used = site.posts.documents.flatMap(({ data }) => data.tags as unknown[]);
  for (const tag of used.length === 0 ? [] : new Set(byTag.only ? listIn(byTag, "only") : used)) {
    if (/^\w+$/.test(String(tag)) && !listIn(byTag, "except").includes(tag))
      add(`${byTag.path ?? "/feed/by_tag/"}${tag}.xml`, "posts", "tags", tag);
  }
}

function collectionsOf(settings: Settings): Map<string, Settings> {
  const { collections, path, categories } = settings;
  const declared = sectionIn(settings, "collections");
  const labels = isSettings(collections) ? Object.keys(collections) : listIn(settings, "collections").map(String);
  const all = new Map(labels.map((label) => [label, sectionIn(declared, label)]));
  return all.set("posts", { path, categories, ...all.get("posts") });
}
