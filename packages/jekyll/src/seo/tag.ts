import { defineTag, type TagDefinition } from "@decant/core";
import { after, isTruthy } from "@decant/core/values";
import type { Converters } from "../converters.js";
import { toJson } from "../filters/json.js";
import { absoluteUrl } from "../filters/urls.js";
import { textOf } from "../values/fields.js";
import { firstTruthy } from "../values/settings.js";
import { Facts } from "./facts.js";
import { linkedData } from "./linked-data.js";

/** The release of jekyll-seo-tag whose output this is. */
const VERSION = "2.8.0";

const VERIFICATIONS = {
  google: "google-site-verification",
  bing: "msvalidate.01",
  alexa: "alexaVerifyID",
  yandex: "yandex-verification",
  baidu: "baidu-site-verification",
  facebook: "facebook-domain-verification",
};

/** An element, the name or relation that it has, and its value. Without a value it is left out. */
type Entry = readonly [kind: "name" | "property" | "link", name: string, value: unknown];

export function seoTag(converters: Converters): TagDefinition {
  return defineTag({
    name: "seo",
    description: "The page's title, its meta tags for search engines and social media, and its JSON-LD.",
    usage: "seo title=false",
    render(markup, context) {
      const facts = new Facts(context, converters);
      const title = /title=false/i.test(markup) ? undefined : facts.title;
      const elements = entries(facts)
        .filter(([, , value]) => isTruthy(value))
        .map(([kind, name, value]) => {
          const text = textOf(value, context).replaceAll('"', "&quot;");
          return kind === "link"
            ? `<link rel="${name}" href="${text}" />`
            : `<meta ${kind}="${name}" content="${text}" />`;
        });
      return after(toJson(linkedData(facts), context), (json) =>
        [
          `<!-- Begin Jekyll SEO tag v${VERSION} -->`,
          ...(title ? [`<title>${title}</title>`] : []),
          ...elements,
          '<script type="application/ld+json">',
          `${json.replace(/<(?=\/script|!--)/gi, "\\u003c")}</script>`,
          "<!-- End Jekyll SEO tag -->\n",
        ].join("\n"),
      );
    },
  });
}

function entries(facts: Facts): Entry[] {
  const { context, pageTitle, description, author, image } = facts;
  const url = isTruthy(facts.site("url")) && facts.url;
  const neighbour = (side: string): unknown =>
    isTruthy(facts.paginator(`${side}_page`)) && absoluteUrl(facts.paginator(`${side}_page_path`), context);
  const handle = (name: unknown): unknown =>
    isTruthy(facts.site("twitter")) && `@${textOf(name, context).replaceAll("@", "")}`;
  const creator = firstTruthy(author.get("twitter"), author.get("name"));
  const card = facts.page("twitter", "card") || facts.site("twitter", "card") || "summary_large_image";
  return [
    ["name", "generator", "Decant"],
    ["property", "og:title", pageTitle],
    ["name", "author", author.get("name")],
    ["property", "og:locale", facts.locale],
    ["name", "description", description],
    ["property", "og:description", description],
    ["link", "canonical", url],
    ["property", "og:url", url],
    ["property", "og:site_name", facts.siteTitle],
    ["property", "og:image", image?.get("path")],
    ...["height", "width", "alt"].map((key): Entry => ["property", `og:image:${key}`, image?.get(key)]),
    ["property", "og:type", isTruthy(facts.page("date")) ? "article" : "website"],
    ["property", "article:published_time", facts.time(facts.page("date"))],
    ["link", "prev", neighbour("previous")],
    ["link", "next", neighbour("next")],
    ["name", "twitter:card", image ? card : "summary"],
    ["property", "twitter:image", image?.get("path")],
    ["name", "twitter:image:alt", image?.get("alt")],
    ["property", "twitter:title", pageTitle],
    ["name", "twitter:site", handle(facts.site("twitter", "username"))],
    ["name", "twitter:creator", typeof creator === "string" && handle(creator)],
    ["property", "fb:admins", facts.site("facebook", "admins")],
    ["property", "article:publisher", facts.site("facebook", "publisher")],
    ["property", "fb:app_id", facts.site("facebook", "app_id")],
    ...verifications(facts),
  ];
}

function verifications(facts: Facts): Entry[] {
  if (!isTruthy(facts.site("webmaster_verifications")))
    return [["name", VERIFICATIONS.google, facts.site("google_site_verification")]];
  return Object.entries(VERIFICATIONS).map(([key, name]) => ["name", name, facts.site("webmaster_verifications", key)]);
}
