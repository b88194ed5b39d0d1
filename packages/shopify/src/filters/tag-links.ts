import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after, mapEach } from "@decant/core/values";
import { perRender } from "../render/per-render.js";
import { requestOf } from "../render/request.js";
import { siteOf } from "../render/site.js";
import { element, escapeText } from "../values/html.js";
import { read } from "../values/shape.js";
import { encodePart, handleOf, withQuery } from "../values/urls.js";

/** The collection or blog that the page lists, and the handles of the tags that narrow it. */
const taggedPage = perRender((context: Context) => {
  const variables = mapEach(["current_tags", "collection", "blog"], (name) => context.getGlobal(name));
  const shape = { tags: ["text"], collection: { url: "text" }, blog: { url: "text" } } as const;
  const page = after(variables, ([tags, collection, blog]) => read({ tags, collection, blog }, shape, context));
  return after(page, ({ tags, collection, blog }) =>
    after(siteOf(context), ({ root }) => ({
      url: blog.url || (collection.url.split("?")[0] as string) || `${root}/collections/all`,
      isBlog: blog.url !== "",
      active: tags.map(handleOf),
    })),
  );
});

const tagLink = (
  name: string,
  description: string,
  title: (things: string, tag: string) => string,
  choose: (active: readonly string[], handle: string) => readonly string[],
): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [
      `{{ 'Oak' | ${name}: 'Oak' }}`,
      `<a href="${["/collections/all", ...choose([], "oak")].join("/")}" title="${title("products", "Oak")}">Oak</a>`,
    ],
    input: "string",
    parameters: [{ name: "tag", type: "string" }],
    returns: "string",
    safety: "escapes",
    apply: (label, tag, context) =>
      after(taggedPage(context), ({ url, isBlog, active }) => {
        const tags = choose(active, handleOf(tag)).map(encodePart).join("+");
        const query = new URLSearchParams(requestOf(context).query);
        query.delete("page");
        const href = withQuery(tags === "" ? url : `${url}${isBlog ? "/tagged" : ""}/${tags}`, query);
        // The label may be the theme's HTML, but the tag itself is text.
        return element(
          "a",
          { href, title: title(isBlog ? "articles" : "products", tag) },
          label === tag ? escapeText(tag, context) : label,
          context,
        );
      }),
  });

export const tagLinkFilters: readonly FilterDefinition[] = [
  tagLink(
    "link_to_tag",
    "A link to the current collection or blog, narrowed to one tag.",
    (things, tag) => `Show ${things} ${things === "articles" ? "tagged" : "matching tag"} ${tag}`,
    (_active, handle) => [handle],
  ),
  tagLink(
    "link_to_add_tag",
    "A link to the current collection or blog, narrowed by one more tag.",
    (things, tag) =>
      things === "articles"
        ? `Narrow search to articles also having tag ${tag}`
        : `Narrow selection to products matching tag ${tag}`,
    (active, handle) => [...new Set([...active, handle])],
  ),
  tagLink(
    "link_to_remove_tag",
    "A link to the current collection or blog, without one of its tags.",
    (things, tag) =>
      things === "articles" ? `Widen search to articles that aren't tagged ${tag}` : `Remove tag ${tag}`,
    (active, handle) => active.filter((each) => each !== handle),
  ),
  defineFilter({
    name: "highlight_active_tag",
    description: "The tag, marked if it is one of `current_tags`.",
    example: ["{{ 'Oak' | highlight_active_tag }}", "Oak"],
    input: "string",
    parameters: [{ name: "class", type: "string", default: "active" }],
    returns: "string",
    safety: "escapes",
    apply: (tag, className, context) =>
      after(taggedPage(context), ({ active }) => {
        const text = escapeText(tag, context);
        return active.includes(handleOf(tag)) ? element("span", { class: className }, text, context) : text;
      }),
  }),
];
