import { isTruthy } from "@decant/core/values";
import { firstTruthy } from "../values/settings.js";
import type { Facts } from "./facts.js";

/** The page's JSON-LD, in the vocabulary of schema.org. */
export function linkedData(facts: Facts): Record<string, unknown> {
  const isAboutSite = /^\/(?:about\/)?(?:index.html?)?$/.test(String(facts.page("url")));
  const date = facts.page("date");
  const type = firstTruthy(
    facts.page("seo", "type"),
    isAboutSite ? "WebSite" : isTruthy(date) ? "BlogPosting" : "WebPage",
  );
  const siteName = isAboutSite ? (facts.plain(facts.site("social", "name")) ?? facts.siteTitle) : undefined;
  const isWork = type === "BlogPosting" || type === "CreativeWork";
  return present({
    "@context": "https://schema.org",
    "@type": type,
    author: author(facts),
    dateModified: facts.time(firstTruthy(facts.page("seo", "date_modified"), facts.page("last_modified_at"), date)),
    datePublished: facts.time(date),
    description: facts.description,
    headline: facts.pageTitle,
    image: image(facts),
    mainEntityOfPage: isWork ? { "@type": "WebPage", "@id": facts.url } : undefined,
    name: facts.plain(facts.page("seo", "name")) ?? siteName,
    publisher: publisher(facts),
    sameAs: firstTruthy(facts.page("seo", "links"), isAboutSite && facts.site("social", "links")),
    url: facts.url,
  });
}

function author({ author: fields }: Facts): unknown {
  const type = firstTruthy(fields.get("type"), "Person");
  if (!isTruthy(fields.get("name")) || (type !== "Person" && type !== "Organization")) return undefined;
  return present({ "@type": type, name: fields.get("name"), url: firstTruthy(fields.get("url")) });
}

function image({ image: fields }: Facts): unknown {
  if (!fields || fields.size === 1) return fields?.get("path");
  return new Map([...[...fields].slice(1), ["url", fields.get("path")], ["@type", "imageObject"]]);
}

function publisher(facts: Facts): unknown {
  const url = facts.fullUrl(facts.site("logo"));
  const name = firstTruthy(facts.author.get("name"));
  return url && present({ "@type": "Organization", logo: { "@type": "ImageObject", url }, name });
}

function present(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined && value !== null));
}
