import { defineTag } from "@decant/core";
import { absoluteUrl } from "../filters/urls.js";
import { globalField, textOf } from "../values/fields.js";
import { firstTruthy } from "../values/settings.js";
import { escapeXml } from "../values/text.js";

export const feedMeta = defineTag({
  name: "feed_meta",
  description: "The `<link>` to the site's Atom feed.",
  example: ["{% feed_meta %}", '<link type="application/atom+xml" rel="alternate" href="/feed.xml" />'],
  render(_markup, context) {
    const site = (...keys: string[]): unknown => globalField(context, "site", ...keys);
    const path = firstTruthy(site("feed", "path"), site("feed", "collections", "posts", "path"), "feed.xml");
    const title = firstTruthy(site("title"), site("name"));
    const named = title === undefined ? "" : ` title="${escapeXml(textOf(title, context))}"`;
    return `<link type="application/atom+xml" rel="alternate" href="${escapeXml(absoluteUrl(path, context))}"${named} />`;
  },
});
