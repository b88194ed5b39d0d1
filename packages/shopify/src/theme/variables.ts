import { type Context, keyed } from "@decant/core";
import { escapeHtml, sliceCharacters } from "@decant/core/values";
import { CollectionDrop } from "../drops/collection.js";
import { ArticleDrop, BlogDrop, PageDrop } from "../drops/content.js";
import {
  allCountryCodes,
  CountryDrop,
  countryOptions,
  currencyDrop,
  LocaleDrop,
  MARKET,
} from "../drops/localization.js";
import { MenuDrop } from "../drops/menus.js";
import { file, metaobject } from "../drops/metafields.js";
import { ProductDrop } from "../drops/product.js";
import { recommendations } from "../drops/recommendations.js";
import { ShopDrop } from "../drops/shop.js";
import type { Visit } from "../drops/visit.js";
import { withoutTags } from "../values/html.js";
import { Listing } from "../values/listing.js";
import type { Languages } from "./languages.js";
import type { Page } from "./page.js";
import type { Shopper } from "./shopper.js";

const LONGEST_DESCRIPTION = 320;

const ROUTES = Object.entries({
  account: "/account",
  account_addresses: "/account/addresses",
  account_login: "/account/login",
  account_logout: "/account/logout",
  account_profile: "/account/profile",
  account_recover: "/account/recover",
  account_register: "/account/register",
  storefront_login: "/account/login",
  all_products_collection: "/collections/all",
  collections: "/collections",
  cart: "/cart",
  cart_add: "/cart/add",
  cart_change: "/cart/change",
  cart_clear: "/cart/clear",
  cart_update: "/cart/update",
  search: "/search",
  predictive_search: "/search/suggest",
  product_recommendations: "/recommendations/products",
});

/** The global objects of a page. A function among them is called on first use. */
export function variablesFor(page: Page, shopper: Shopper, languages: Languages): Record<string, unknown> {
  const { catalog, address, query, session } = shopper;
  const { url, root, locale } = address;
  const { store } = catalog;
  const localeDrop = (code: string): LocaleDrop => new LocaleDrop(code, code === languages.published[0], locale);
  const published = languages.published.map(localeDrop);
  const country = (code: string): CountryDrop =>
    new CountryDrop(code, locale, currencyDrop(store.shop.currency), published);
  const currentPage = Math.max(Number.parseInt(query.get("page") ?? "", 10) || 1, 1);

  return {
    shop: new ShopDrop(shopper, published),
    request: {
      host: url.host,
      origin: url.origin,
      path: page.type === "404" ? null : url.pathname,
      page_type: page.type.replace(/^metaobject\/.*/, "metaobject"),
      locale: localeDrop(locale),
      design_mode: false,
      visual_preview_mode: false,
    },
    routes: {
      root_url: root || "/",
      ...Object.fromEntries(ROUTES.map(([name, path]) => [`${name}_url`, root + path])),
    },
    localization: () => ({
      available_countries: store.shop.countries.map(country),
      available_languages: published,
      country: country(session.country ?? (store.shop.countries[0] as string)),
      language: localeDrop(locale),
      market: MARKET,
    }),
    cart: () => shopper.cart(),
    customer: () => shopper.customerDrop(),
    recommendations: () => recommendations(undefined, shopper),
    ...catalogs(shopper),

    current_page: currentPage,
    handle: page.handle,
    canonical_url:
      url.origin +
      (page.canonical ?? url.pathname) +
      (currentPage > 1 && !page.canonical?.includes("?") ? `?page=${currentPage}` : ""),
    page_title: (context: Context) => escapeHtml(page.title ?? "", context),
    page_description: () => descriptionOf(page),
    page_image: page.image,
    theme: { id: 1, name: "Development", role: "development" },
    powered_by_link: '<a target="_blank" rel="nofollow" href="https://www.shopify.com">Powered by Shopify</a>',
    additional_checkout_buttons: false,
    content_for_additional_checkout_buttons: "",
    country_option_tags: (context: Context) => countryOptions(store.shop.countries, locale, context),
    all_country_option_tags: (context: Context) => countryOptions(allCountryCodes(), locale, context),
    ...page.variables,
  };
}

function descriptionOf({ description = "" }: Page): string | undefined {
  const text = sliceCharacters(withoutTags(description), 0, LONGEST_DESCRIPTION);
  return text.replace(/["<>]/g, (mark) => `&#${mark.charCodeAt(0)};`) || undefined;
}

/** The objects that find a resource by its handle. One that does not exist is empty text. */
function catalogs(visit: Visit): Record<string, () => unknown> {
  const { catalog } = visit;
  const { store } = catalog;
  const listed =
    <Source extends object>(
      drop: new (source: Source, visit: Visit) => unknown,
      byHandle: ReadonlyMap<string, Source>,
      all: readonly Source[] = [],
    ) =>
    (): unknown =>
      Listing.of(all, (source) => visit.drop(drop, source)).asDrop((handle) => {
        const source = byHandle.get(handle);
        return source ? visit.drop(drop, source) : "";
      });
  return {
    all_products: listed(ProductDrop, catalog.products),
    articles: listed(ArticleDrop, catalog.articles),
    blogs: listed(BlogDrop, catalog.blogs, store.blogs),
    collections: listed(CollectionDrop, catalog.collections, catalog.collectionsByTitle),
    linklists: listed(MenuDrop, catalog.menus, store.menus),
    pages: listed(PageDrop, catalog.pages, store.pages),
    images: () => keyed((name) => file(name, visit)),
    metaobjects: () => keyed((type) => metaobjectsOf(type, visit)),
  };
}

function metaobjectsOf(type: string, visit: Visit): unknown {
  const handles = [...(visit.catalog.store.metaobjects.get(type)?.keys() ?? [])];
  const listing = Listing.of(handles, (handle) => metaobject(type, handle, visit));
  return listing.asDrop((key) =>
    key === "values" ? listing.items : key === "values_count" ? listing.length : metaobject(type, key, visit),
  );
}
