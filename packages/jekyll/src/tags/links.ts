import { type Context, defineTag, LiquidError } from "@decant/core";
import { formatLocally } from "../filters/dates.js";
import { relativeUrl } from "../filters/urls.js";
import { field, globalField, textOf } from "../values/fields.js";
import { grammar, type Interpolated, lowerInterpolated } from "./markup.js";
import { perSite } from "./per-site.js";

type Text = (key: string) => string;

/** URLs by the names that the items of some of the site's lists go by. The first item with a name keeps it. */
function index(
  context: Context,
  lists: string[],
  ...namers: ((text: Text, item: unknown) => string[])[]
): Map<string, string> {
  const urls = new Map<string, string>();
  for (const namesOf of namers) {
    for (const list of lists.map((name) => globalField(context, "site", name))) {
      for (let at = 0; Array.isArray(list) && at < list.length; at++) {
        const item = field(context, list, at);
        const text: Text = (key) => textOf(field(context, item, key), context);
        for (const name of namesOf(text, item)) if (!urls.has(name)) urls.set(name, text("url") || text("path"));
      }
    }
  }
  return urls;
}

const filesOf = perSite((context) =>
  index(context, ["pages", "static_files", "documents"], (text) => [text("path").replace(/^\//, "")]),
);

const postsOf = perSite((context) =>
  index(
    context,
    ["posts"],
    (text) => [
      text("path")
        .replace(/(^|\/)_posts\//, "$1")
        .replace(/\.[^./]+$/, ""),
    ],
    // Jekyll still finds a post by its date and slug alone.
    (text, post) => [`${formatLocally(field(context, post, "date"), "%F", context)}-${text("slug")}`],
  ),
);

export const link = defineTag<Interpolated>({
  name: "link",
  description: "The URL of a page, document or static file of `site`, by its path. It fails if there is none.",
  usage: "link path/to/page.md",
  grammar,
  markup: "jekyllLink",
  lower: ({ markup }, ir) => ir.write(ir.call(linkTo, [lowerInterpolated(markup, ir)])),
});

function linkTo(path: string, context: Context): string {
  const url = filesOf(context).get(path.replace(/^\//, ""));
  if (url !== undefined) return relativeUrl(url, context);
  throw new LiquidError("broken-link", `No page, document or file has the path '${path.slice(0, 200)}'`);
}

export const postUrl = defineTag<string>({
  name: "post_url",
  description: "The URL of a post, by its file's name without the extension. It fails if there is none.",
  usage: "post_url 2020-01-31-title",
  grammar,
  markup: "jekyllPostName",
  lower: ({ markup }, ir) => ir.write(ir.call(linkToPost, [ir.constant(markup)])),
});

function linkToPost(name: string, context: Context): string {
  const posts = postsOf(context);
  const padded = name.replace(/^.*\//, "").replace(/^(\d+)-(\d+)-(\d+)/, (date) => date.replace(/\b\d\b/g, "0$&"));
  const url = posts.get(name.replace(/^\//, "")) ?? posts.get(padded);
  if (url !== undefined) return relativeUrl(url, context);
  throw new LiquidError("broken-link", `No post has the name '${name.slice(0, 200)}'`);
}
