import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { attributesOf, element, escapeText } from "../values/html.js";
import { read } from "../values/shape.js";
import { encodePart, isAbsolute } from "../values/urls.js";
import { accountLinkFilters } from "./account-links.js";

function listingUrl(kind: string, name: string, context: Context): MaybePromise<string> {
  return after(siteOf(context), ({ root }) => `${root}/collections/${kind}s?q=${encodePart(name)}`);
}

const urlFor = (kind: string): FilterDefinition =>
  defineFilter({
    name: `url_for_${kind}`,
    description: `The address of the page that lists the products of a ${kind}.`,
    example: [`{{ 'A & B' | url_for_${kind} }}`, `/collections/${kind}s?q=A%20%26%20B`],
    input: "string",
    returns: "string",
    apply: (name, context) => listingUrl(kind, name, context),
  });

const linkFor = (kind: string): FilterDefinition =>
  defineFilter({
    name: `link_to_${kind}`,
    description: `A link to the page that lists the products of a ${kind}. The arguments become attributes.`,
    example: [`{{ 'Oak' | link_to_${kind} }}`, `<a href="/collections/${kind}s?q=Oak" title="Oak">Oak</a>`],
    input: "string",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply: (name, options, context) =>
      after(listingUrl(kind, name, context), (href) =>
        after(attributesOf(options, context), (given) =>
          element("a", { ...given, href, title: given.title ?? name }, escapeText(name, context), context),
        ),
      ),
  });

const PART = { title: "text", url: "text", is_link: "boolean" } as const;
const PAGES = { current_page: "text", parts: [PART], previous: PART, next: PART } as const;
const OPTIONAL_TEXT = { type: "string", optional: true } as const;

export const linkFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "link_to",
    description: "A link round the input, which is HTML. Named arguments become attributes.",
    example: ["{{ 'Cart' | link_to: '/cart' }}", '<a href="/cart" title="">Cart</a>'],
    input: "string",
    parameters: [
      { name: "url", type: "any" },
      { name: "title", type: "any", optional: true },
      { name: "attributes", type: "keywords" },
    ],
    returns: "string",
    safety: "builds",
    apply: (label, url, title, options, context) =>
      after(read({ url, title }, { url: "text", title: "text" }, context), (link) =>
        after(attributesOf(options, context), (given) => {
          const titled = title === undefined && Object.keys(given).length > 0 ? {} : { title: link.title };
          return element(
            "a",
            { ...given, href: link.url, ...titled, rel: given.rel ?? (isAbsolute(link.url) ? "nofollow" : null) },
            label,
            context,
          );
        }),
      ),
  }),
  ...["type", "vendor"].flatMap((kind) => [urlFor(kind), linkFor(kind)]),
  ...accountLinkFilters,
  defineFilter({
    name: "sort_by",
    description: "A collection's URL with an order, such as `price-ascending`.",
    example: ["{{ '/collections/all' | sort_by: 'best-selling' }}", "/collections/all?sort_by=best-selling"],
    input: "string",
    parameters: [{ name: "order", type: "string" }],
    returns: "string",
    apply(url, order) {
      const [path, query = ""] = url.split("?");
      const others = query.split("&").filter((pair) => pair !== "" && !pair.startsWith("sort_by="));
      return `${path}?${[...others, `sort_by=${encodePart(order)}`].join("&")}`;
    },
  }),
  defineFilter({
    name: "within",
    description: "A product's URL under that of a collection, so that the product's page knows the collection.",
    example: ["{{ '/products/mug' | within: collection }}", "/products/mug"],
    input: "string",
    parameters: [{ name: "collection", type: "any" }],
    returns: "string",
    apply: (url, collection, context) =>
      after(read(collection, { handle: "text" }, context), ({ handle }) =>
        handle === ""
          ? url
          : url.replace(/(?:\/collections\/[^/]+)?\/products\//, () => `/collections/${encodePart(handle)}/products/`),
      ),
  }),
  defineFilter({
    name: "default_pagination",
    description: "The links to the pages of `paginate`.",
    example: [
      "{% assign list = (1..2) | reverse %}{% paginate list by 1 %}{{ paginate | default_pagination: next: '→' }}{% endpaginate %}",
      '<span class="page current">1</span> <span class="page"><a href="/?page=2" title="">2</a></span> <span class="next"><a href="/?page=2" title="">→</a></span>',
    ],
    input: "any",
    parameters: [
      {
        name: "options",
        type: "keywords",
        keys: [
          { name: "previous", ...OPTIONAL_TEXT },
          { name: "next", ...OPTIONAL_TEXT },
          { name: "anchor", ...OPTIONAL_TEXT },
        ],
      },
    ],
    returns: "string",
    safety: "escapes",
    apply: (paginate, { previous, next, anchor }, context) =>
      after(read(paginate, PAGES, context), (pages) => {
        const link = (className: string, url: string, label: string): string => {
          const href = anchor ? `${url}#${encodePart(anchor)}` : url;
          return url && `<span class="${className}">${element("a", { href, title: "" }, label, context)}</span>`;
        };
        context.reserve(pages.parts.length * (64 + (anchor?.length ?? 0)));
        const numbers = pages.parts.map(({ title, url, is_link: isLink }) =>
          isLink
            ? link("page", url, title)
            : `<span class="${title === pages.current_page ? "page current" : "deco"}">${title}</span>`,
        );
        const ends = [
          link("prev", pages.previous.url, previous ?? pages.previous.title),
          link("next", pages.next.url, next ?? pages.next.title),
        ];
        return [ends[0], ...numbers, ends[1]].filter(Boolean).join(" ");
      }),
  }),
];
