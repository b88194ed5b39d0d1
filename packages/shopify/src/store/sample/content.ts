// The sample store, apart from its products. Parts that mention others take them as arguments, so that they fit any store.
import type { StoreData } from "../data.js";
import type { Blog, Collection, Page, Product } from "../records.js";
import { distinctNames } from "../sorting.js";

const MOST_TYPES = 12;

export const COUNTRIES: readonly string[] = ["US", "CA", "GB", "DE", "FR"];

const PLACE = { city: "Portland", province: "Oregon", province_code: "OR", zip: "97201", country_code: "US" };

export const SHOP = {
  name: "Fieldhouse",
  description: "Plain, useful things for the home.",
  email: "hello@fieldhouse.example",
  phone: "+1 503 555 0100",
  address: { company: "Fieldhouse", address1: "1 Sample Street", ...PLACE },
  enabled_payment_types: ["visa", "master", "american_express", "paypal"],
  password_message: "We open soon.",
} as const;

export function collections(products: readonly Product[]): StoreData["collections"] {
  const types = distinctNames(products.map(({ type }) => type)).slice(0, MOST_TYPES);
  const reduced = products.filter(({ variants }) =>
    variants.some(({ price, compareAtPrice = 0 }) => compareAtPrice > price),
  );
  const handles = (list: readonly Product[]): string[] => list.map(({ handle }) => handle);
  return [
    {
      title: "Featured",
      handle: "frontpage",
      description: "<p>A few things to start with.</p>",
      products: handles(products.slice(0, 8)),
    },
    ...types.map((type) => ({ title: type, where: { type } })),
    ...(reduced.length > 0
      ? [{ title: "Sale", description: "<p>While stocks last.</p>", products: handles(reduced) }]
      : []),
  ];
}

export function blogs(): StoreData["blogs"] {
  const notes = [
    ["Looking after stoneware", "Care", "Wash it by hand, and let it warm up slowly."],
    ["A week at the kiln", "Workshop", "A firing takes three days, and cooling takes four."],
    ["Light for long evenings", "Home", "Three small lamps do more than one large one."],
    ["How a glaze gets its colour", "Workshop", "Iron makes rust and green, depending on the air in the kiln."],
  ] as const;
  const articles = notes.map(([title, tag, summary], index) => ({
    title,
    author: "Fieldhouse",
    tags: [tag],
    published_at: new Date(Date.UTC(2025, 5 - index, 10, 9)).toISOString(),
    image: { src: `landscape-${index + 1}.svg`, width: 1800, height: 1200 },
    excerpt: `<p>${summary}</p>`,
    content: `<p>${summary}</p>\n<h2>In short</h2>\n<p>This article is sample text, here to show how the theme sets paragraphs, <a href="/collections/all">links</a> and lists.</p>\n<ul>\n<li>One point</li>\n<li>Another point</li>\n</ul>`,
    comments:
      index === 0
        ? [{ author: "Sample Customer", content: "<p>Thank you, this helped.</p>", created_at: "2025-06-12T15:00:00Z" }]
        : [],
  }));
  return [{ title: "News", articles }];
}

export function pages(): StoreData["pages"] {
  return [
    { title: "About", content: "<p>This is a sample store. Nothing in it is for sale.</p>" },
    {
      title: "Contact",
      template_suffix: "contact",
      content: "<p>Write to us, and we will answer within two days.</p>",
    },
  ];
}

export function policies(): StoreData["policies"] {
  return ["Refund policy", "Privacy policy", "Terms of service", "Shipping policy"].map((title) => ({
    title,
    content: `<p>The sample store's ${title.toLowerCase()} would stand here.</p>`,
  }));
}

export function menus(
  allCollections: readonly Collection[],
  allBlogs: readonly Blog[],
  allPages: readonly Page[],
): StoreData["menus"] {
  const links = (folder: string, items: readonly Pick<Page, "title" | "handle">[]): { title: string; url: string }[] =>
    items.slice(0, 6).map(({ title, handle }) => ({ title, url: `/${folder}/${handle}` }));
  const main = [
    { title: "Home", url: "/" },
    { title: "Catalog", url: "/collections/all" },
    { title: "Collections", url: "/collections", links: links("collections", allCollections) },
    ...links("blogs", allBlogs.slice(0, 1)),
    ...links("pages", allPages.slice(0, 2)),
  ];
  return [
    { title: "Main menu", links: main },
    { title: "Footer", links: [{ title: "Search", url: "/search" }, ...links("pages", allPages)] },
  ];
}

export function customers(products: readonly Product[]): StoreData["customers"] {
  const name = { first_name: "Sample", last_name: "Customer" };
  const lines = (from: number, to: number): { product: string; quantity: number }[] =>
    products.slice(from, to).map(({ handle }, index) => ({ product: handle, quantity: index + 1 }));
  return [
    {
      ...name,
      email: "customer@example.com",
      addresses: [
        { ...name, address1: "2 Sample Street", phone: "+1 503 555 0101", ...PLACE },
        { ...name, address1: "Musterweg 3", city: "Berlin", zip: "10115", country_code: "DE" },
      ],
      orders: [
        {
          created_at: "2025-03-04T10:00:00Z",
          fulfillment_status: "fulfilled",
          shipping_price: 500,
          line_items: lines(0, 2),
        },
        { created_at: "2025-05-20T16:30:00Z", line_items: lines(2, 3) },
      ],
    },
  ];
}

export function giftCard(): StoreData["gift_card"] {
  return { code: "SAMP LEGI FTCA RD01", balance: 3500, initial_value: 5000 };
}
