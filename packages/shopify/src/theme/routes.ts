import { CollectionDrop } from "../drops/collection.js";
import { ArticleDrop, BlogDrop, PageDrop, PolicyDrop } from "../drops/content.js";
import { OrderDrop } from "../drops/customer.js";
import { metaobject } from "../drops/metafields.js";
import { predictiveSearch } from "../drops/predictive-search.js";
import { ProductDrop } from "../drops/product.js";
import { recommendations } from "../drops/recommendations.js";
import { RECORD, type ResourceDrop } from "../drops/record.js";
import { SearchDrop } from "../drops/search.js";
import { madeUpCollection } from "../store/catalog.js";
import type { Product, Resource } from "../store/records.js";
import { encodePart, handleOf } from "../values/urls.js";
import { NOT_FOUND, type Page } from "./page.js";
import type { Shopper } from "./shopper.js";

type Route = readonly [path: RegExp, page: (shopper: Shopper, ...parts: string[]) => Page | undefined];

/** Markup that Shopify supplies itself. The page's title is escaped by then. */
const builtIn = (body: string): string =>
  `<div class="shopify-policy__container"><div class="shopify-policy__title"><h1>{{ page_title }}</h1></div><div class="shopify-policy__body"><div class="rte">${body}</div></div></div>`;
const HOSTED = builtIn("<p>Shopify hosts this page itself, since the theme has no template for it.</p>");

const ACCOUNT_FORMS: ReadonlyMap<string, readonly [template: string, title: string]> = new Map([
  ["login", ["login", "Account"]],
  ["recover", ["login", "Account"]],
  ["register", ["register", "Create Account"]],
  ["reset", ["reset_password", "Reset Account"]],
  ["activate", ["activate_account", "Create Account"]],
]);

const ROUTES: readonly Route[] = [
  [
    /^\/$/,
    ({ catalog: { store } }) => ({
      type: "index",
      title: store.shop.name,
      description: String(store.shop.given.description ?? ""),
    }),
  ],
  [/^\/(?:collections|products)$/, () => ({ type: "list-collections", title: "Collections" })],
  [
    /^(?:\/collections\/([^/]+))?\/products\/([^/]+)$/,
    (shopper, within, handle) => productPage(shopper.catalog.products.get(handle), within, shopper),
  ],
  [/^\/variants\/(\d+)$/, variantPage],
  [/^\/collections\/(vendor|type)s$/, namePage],
  [/^\/collections\/([^/]+)(?:\/([^/]+))?$/, collectionPage],
  [/^\/blogs\/([^/]+)(?:\/tagged\/([^/]+))?$/, blogPage],
  [/^\/blogs\/([^/]+)\/([^/]+)$/, articlePage],
  [
    /^\/pages\/([^/]+)$/,
    (shopper, handle) => resourcePage("page", PageDrop, shopper.catalog.pages.get(handle), shopper),
  ],
  [/^\/pages\/([^/]+)\/([^/]+)$/, metaobjectPage],
  [/^\/policies\/([^/]+)$/, policyPage],
  [/^\/cart$/, () => ({ type: "cart", title: "Your Shopping Cart" })],
  [
    /^\/checkout$/,
    () => ({
      type: "checkout",
      title: "Checkout",
      builtIn: builtIn("<p>Only Shopify can take the payment of {{ cart.total_price | money }}.</p>"),
    }),
  ],
  [/^\/search$/, searchPage],
  [
    /^\/search\/suggest$/,
    (shopper) => ({
      type: "search",
      title: "Search",
      variables: { predictive_search: predictiveSearch(shopper), search: () => new SearchDrop(shopper) },
    }),
  ],
  [/^\/recommendations\/products$/, recommendationsPage],
  [/^\/password$/, ({ catalog }) => ({ type: "password", title: catalog.store.shop.name })],
  [/^\/gift[_-]cards?(?:\/.*)?$/, giftCardPage],
  [/^\/account(?:\/profile|\/orders)?$/, (shopper) => accountPage("account", "Account", shopper)],
  [/^\/account\/addresses$/, (shopper) => accountPage("addresses", "Addresses", shopper)],
  [/^\/account\/orders\/([^/]+)$/, orderPage],
  [/^\/account\/(\w+)(?:\/.*)?$/, (_shopper, name) => accountForm(name)],
];

export function pageFor(shopper: Shopper): Page {
  for (const [pattern, page] of ROUTES) {
    const [whole, ...parts] = pattern.exec(shopper.address.path) ?? [];
    if (whole !== undefined) return page(shopper, ...parts.map((part) => part ?? "")) ?? NOT_FOUND;
  }
  return NOT_FOUND;
}

function pageOf(type: string, drop: ResourceDrop<Resource>, variables: Page["variables"] = {}, image?: unknown): Page {
  const { title, handle, body, templateSuffix } = drop[RECORD];
  return {
    type,
    title,
    handle,
    image,
    description: body,
    suffix: templateSuffix,
    canonical: drop.url,
    variables: { [type]: drop, ...variables },
  };
}

function resourcePage<Source extends Resource>(
  type: string,
  drop: new (source: Source, shopper: Shopper) => ResourceDrop<Source>,
  source: Source | undefined,
  shopper: Shopper,
): Page | undefined {
  return source && pageOf(type, new drop(source, shopper));
}

function productPage(product: Product | undefined, within: string, shopper: Shopper): Page | undefined {
  if (!product) return undefined;
  const [drop, collection] = [shopper.drop(ProductDrop, product), shopper.catalog.collections.get(within)];
  const variables = {
    collection: collection && new CollectionDrop(collection, shopper, { query: new URLSearchParams(), product }),
  };
  return pageOf("product", drop, variables, drop.featured_image);
}

/** Themes ask this address for a section about one variant. */
function variantPage(shopper: Shopper, id: string): Page | undefined {
  const [product] = shopper.catalog.variantWithId(id) ?? [];
  shopper.query.set("variant", id);
  const page = productPage(product, "", shopper);
  const variant = product && shopper.drop(ProductDrop, product).selected_variant;
  return page && { ...page, variables: { ...page.variables, product_variant: variant } };
}

/** A tag is named by its handle. One that nothing has stays a handle, which is safe to print. */
function tagsIn(
  part: string,
  nameOf: (handle: string) => string | undefined,
): { handles: string[]; names: string[] | undefined } {
  const handles = part.split("+").map(handleOf).filter(Boolean).slice(0, 20);
  const names = handles.map((handle) => nameOf(handle) ?? handle);
  return { handles, names: names.length > 0 ? names : undefined };
}

function collectionPage(shopper: Shopper, handle: string, tagPart: string): Page | undefined {
  const collection = shopper.catalog.collections.get(handle);
  if (!collection) return undefined;
  const { handles, names } = tagsIn(tagPart, (tag) => shopper.catalog.shelfOf(collection).tagsCalled(tag)[0]);
  const drop = new CollectionDrop(collection, shopper, { query: shopper.query, tags: handles.join("+") });
  return pageOf("collection", drop, { current_tags: names }, drop.image);
}

function namePage(shopper: Shopper, key: string): Page {
  const { catalog, query } = shopper;
  const asked = query.get("q") ?? "";
  const products = key === "vendor" ? catalog.withVendor(asked) : catalog.withType(asked);
  // Themes print the title as it is, so a name that the store does not have keeps only its words.
  const name = products[0]?.[key as "vendor" | "type"] ?? asked.replace(/[<>&"']/g, " ");
  const given = { [`current_${key}`]: name, url: `${shopper.url("collections", `${key}s`)}?q=${encodePart(name)}` };
  return pageOf(
    "collection",
    new CollectionDrop({ ...madeUpCollection(`${key}s`, name, products), given }, shopper, { query }),
  );
}

function blogPage(shopper: Shopper, handle: string, tagPart: string): Page | undefined {
  const blog = shopper.catalog.blogs.get(handle);
  const { handles, names } = tagsIn(tagPart, (tag) =>
    blog?.articles.flatMap(({ tags }) => tags).find((name) => handleOf(name) === tag),
  );
  return blog && pageOf("blog", new BlogDrop(blog, shopper, handles), { current_tags: names });
}

function articlePage(shopper: Shopper, blogHandle: string, handle: string): Page | undefined {
  const [blog, article] = [
    shopper.catalog.blogs.get(blogHandle),
    shopper.catalog.articles.get(`${blogHandle}/${handle}`),
  ];
  if (!blog || !article) return undefined;
  const drop = shopper.drop(ArticleDrop, article);
  return pageOf("article", drop, { blog: new BlogDrop(blog, shopper, [], article) }, drop.image);
}

function metaobjectPage(shopper: Shopper, type: string, handle: string): Page | undefined {
  const found = metaobject(type, handle, shopper);
  return found && { type: `metaobject/${type}`, title: handle, handle, variables: { metaobject: found } };
}

function policyPage(shopper: Shopper, handle: string): Page | undefined {
  const page = resourcePage("policy", PolicyDrop, shopper.catalog.policies.get(handle), shopper);
  return page && { ...page, builtIn: builtIn("{{ policy.body }}") };
}

function searchPage(shopper: Shopper): Page {
  const search = new SearchDrop(shopper);
  const { performed, results_count: count, terms } = search;
  const title = performed ? `Search: ${count} ${count === 1 ? "result" : "results"} found for "${terms}"` : "Search";
  return { type: "search", title, variables: { search } };
}

function recommendationsPage(shopper: Shopper): Page | undefined {
  const product = shopper.catalog.productWithId(shopper.query.get("product_id") ?? "");
  const page = productPage(product, "", shopper);
  return page && { ...page, variables: { ...page.variables, recommendations: recommendations(product, shopper) } };
}

function giftCardPage({ catalog: { store }, address }: Shopper): Page {
  const code = String(store.giftCard.code ?? "").replaceAll(" ", "");
  const usual = {
    enabled: true,
    expired: false,
    currency: store.shop.currency,
    url: address.url.href,
    qr_identifier: code,
    last_four_characters: code.slice(-4),
    properties: {},
  };
  return { type: "gift_card", title: "Gift card", variables: { gift_card: { ...usual, ...store.giftCard } } };
}

function accountPage(template: string, title: string, shopper: Shopper): Page | undefined {
  const customer = shopper.customerDrop(true);
  return customer && { type: `customers/${template}`, title, variables: { customer }, builtIn: HOSTED };
}

function orderPage(shopper: Shopper, number: string): Page | undefined {
  const customer = shopper.customerDrop(true);
  const order = customer?.[RECORD].orders.find((each) => String(each.number) === number);
  return (
    customer &&
    order && {
      type: "customers/order",
      title: `Order #${number}`,
      variables: { customer, order: new OrderDrop(order, customer) },
      builtIn: HOSTED,
    }
  );
}

function accountForm(name: string): Page | undefined {
  const [template, title] = ACCOUNT_FORMS.get(name) ?? [];
  return template === undefined ? undefined : { type: `customers/${template}`, title, builtIn: HOSTED };
}
