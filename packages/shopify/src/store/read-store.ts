import type { Field } from "../json/field.js";
import { givenData } from "../json/parse.js";
import { readProducts } from "./read-products.js";
import {
  idFor,
  readEntry,
  readFields,
  readImage,
  readPrice,
  readResources,
  readTags,
  readTime,
  readWhole,
} from "./read-values.js";
import type { Blog, Collection, Customer, Line, Link, Page, Product, Shop, Store } from "./records.js";
import * as sample from "./sample/content.js";
import { SAMPLE_SWATCHES, sampleProducts } from "./sample/products.js";
import { PRODUCT_ORDERS } from "./sorting.js";

const PARTS = "shop products collections blogs pages policies menus customers gift_card metaobjects swatches".split(
  " ",
);

/** Checks a store's data, and fills in the parts that it lacks. */
export function readStore(root: Field): Store {
  for (const [key, field] of root.entries())
    if (!PARTS.includes(key)) field.fail(`A store has no part called '${key}'. The parts are: ${PARTS.join(", ")}`);
  const part = (key: string, fallback: () => unknown): Field =>
    root.get(key).isPresent ? root.get(key) : givenData(fallback());

  const products = readProducts(part("products", sampleProducts));
  const byHandle = new Map(products.map((product) => [product.handle, product]));
  const productAt = (field: Field): Product =>
    byHandle.get(field.text()) ?? field.fail(`There is no product with the handle '${field.text()}'`);
  const collections = readCollections(
    part("collections", () => sample.collections(products)),
    products,
    productAt,
  );
  const blogs = readBlogs(part("blogs", sample.blogs));
  const pages = readPages(part("pages", sample.pages));
  const menus = part("menus", () => sample.menus(collections, blogs, pages));
  const metaobjects = root.get("metaobjects").entries();
  return {
    shop: readShop(root.get("shop")),
    products,
    collections,
    blogs,
    pages,
    policies: readPages(part("policies", sample.policies)),
    menus: readResources(menus, 8, (field, menu) => ({ ...menu, links: readLinks(field) })),
    customers: part("customers", () => sample.customers(products))
      .items()
      .map((field) => readCustomer(field, productAt)),
    giftCard: part("gift_card", sample.giftCard).object(),
    metaobjects: new Map(
      metaobjects.map(([type, all]) => [
        type,
        new Map(all.entries().map(([handle, fields]) => [handle, readFields(fields)])),
      ]),
    ),
    swatches: new Map(
      part("swatches", () => SAMPLE_SWATCHES)
        .entries()
        .map(([value, color]) => [value, color.text()]),
    ),
  };
}

function readShop(field: Field): Shop {
  const codes = (key: string, pattern: RegExp, what: string): string[] =>
    field
      .get(key)
      .items()
      .map((code) => (pattern.test(code.text()) ? code.text() : code.expected(what)));
  const [currencyField, zone] = [field.get("currency"), field.get("timezone")];
  const currency = currencyField.text("USD");
  if (!/^[A-Z]{3}$/.test(currency)) currencyField.expected("a code such as EUR");
  const timeZone = zone.text("UTC");
  if (!isZone(timeZone)) zone.expected("an IANA zone such as Europe/Paris");
  const moneyFormat = field.get("money_format").text(undefined) ?? usualFormat(currency);
  const locales = codes("locales", /^[a-z]{2,3}(?:-[A-Za-z]{2})?$/, "a language such as de or pt-BR");
  const countries = codes("countries", /^[A-Z]{2}$/, "a country's code such as NZ");
  const entry = readEntry(field);
  return {
    ...entry,
    given: { ...sample.SHOP, ...entry.given },
    name: field.get("name").text(sample.SHOP.name),
    currency,
    moneyFormat,
    moneyWithCurrencyFormat: field.get("money_with_currency_format").text(`${moneyFormat} ${currency}`),
    timeZone,
    locales: locales.length > 0 ? locales : undefined,
    countries: countries.length > 0 ? countries : sample.COUNTRIES,
  };
}

function isZone(timeZone: string): boolean {
  try {
    return timeZone === "UTC" || Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export function currencySymbol(currency: string): string {
  const parts = new Intl.NumberFormat("en", {
    style: "currency",
    currency,
    currencyDisplay: "narrowSymbol",
  }).formatToParts(0);
  return parts.find(({ type }) => type === "currency")?.value ?? currency;
}

function usualFormat(currency: string): string {
  const { maximumFractionDigits } = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions();
  const placeholder =
    maximumFractionDigits === 0 ? "amount_no_decimals" : currency === "EUR" ? "amount_with_comma_separator" : "amount";
  return `${currencySymbol(currency)}{{${placeholder}}}`;
}

function readCollections(list: Field, all: readonly Product[], productAt: (handle: Field) => Product): Collection[] {
  return readResources(list, 4, (field, resource) => {
    const [where, order] = [field.get("where"), field.get("sort_by")];
    const [type, vendor, tag] = ["type", "vendor", "tag"].map((key) => where.get(key).text(undefined));
    const matches = (product: Product): boolean =>
      (type ?? product.type) === product.type &&
      (vendor ?? product.vendor) === product.vendor &&
      (tag === undefined || product.tags.includes(tag));
    if (!PRODUCT_ORDERS.has(order.text("manual"))) order.expected(`one of ${[...PRODUCT_ORDERS.keys()].join(", ")}`);
    return {
      ...resource,
      image: readImage(field.get("image"), resource.handle),
      products: where.isPresent ? all.filter(matches) : [...new Set(field.get("products").items().map(productAt))],
      defaultOrder: order.text("manual"),
    };
  });
}

function readPages(list: Field): Page[] {
  return readResources(list, 5, (field, page) => ({ ...page, author: field.get("author").text("") }));
}

function readBlogs(list: Field): Blog[] {
  return readResources(list, 6, (blogField, blog) => {
    const articles = readResources(blogField.get("articles"), 7, (field, article) => ({
      ...article,
      blogHandle: blog.handle,
      author: field.get("author").text(""),
      excerpt: field.get("excerpt").text(""),
      image: readImage(field.get("image"), article.handle),
      tags: readTags(field.get("tags")),
      comments: field
        .get("comments")
        .items()
        .map((comment, index) => ({
          id: idFor(8, `${article.handle} ${index}`),
          author: comment.get("author").text(),
          content: comment.get("content").text(),
          createdAt: readTime(comment.get("created_at")),
        })),
    }));
    return { ...blog, articles: articles.sort((one, other) => Number(other.publishedAt) - Number(one.publishedAt)) };
  });
}

function readLinks(parent: Field): Link[] {
  return parent
    .get("links")
    .items()
    .map((link) => ({ title: link.get("title").text(), url: link.get("url").text(), links: readLinks(link) }));
}

function readCustomer(field: Field, productAt: (handle: Field) => Product): Customer {
  const readLine = (line: Field): Line => {
    const [product, wanted] = [productAt(line.get("product")), line.get("variant")];
    const variant = product.variants.find(({ title }) => title === wanted.text(title));
    if (!variant) return wanted.fail(`'${product.title}' has no variant '${wanted.text()}'`);
    return { product, variant, quantity: readWhole(line.get("quantity")) ?? 1, properties: {} };
  };
  const orders = field
    .get("orders")
    .items()
    .map((order, index) => ({
      ...readEntry(order),
      number: readWhole(order.get("order_number")) ?? 1001 + index,
      createdAt: readTime(order.get("created_at")),
      shippingPrice: readPrice(order.get("shipping_price")) ?? 0,
      lines: order.get("line_items").items().map(readLine),
    }));
  const { given, metafields } = readEntry(field);
  const email = field.get("email").text();
  return {
    given: { ...given, password: null },
    metafields,
    id: readWhole(field.get("id")) ?? idFor(8, email),
    email,
    password: field.get("password").text(undefined),
    firstName: field.get("first_name").text(""),
    lastName: field.get("last_name").text(""),
    addresses: field
      .get("addresses")
      .items()
      .map((address, index) => ({ ...address.object(), id: readWhole(address.get("id")) ?? index + 1 })),
    orders: orders.sort((one, other) => Number(other.createdAt) - Number(one.createdAt)),
  };
}
