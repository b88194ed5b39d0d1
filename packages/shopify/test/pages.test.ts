import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { renderSection } from "@decant/shopify/theme";
import { parse } from "parse5";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../liquid/test/support.js";
import { EXAMPLE, STORE, schema, shopWith } from "./support.js";

const json = JSON.stringify;

test.each([
  ["/", "index"],
  ["/collections/", "list-collections"],
  ["/collections/all", "collection"],
  ["/products/alder-mug", "product"],
  ["/products/alder-mug?view=quick", "product.quick"],
  ["/products/alder-mug?view=../layout/theme", "product"],
  ["/pages/about", "page"],
  ["/pages/contact", "page.contact"],
  ["/blogs/news", "blog"],
  ["/blogs/news/a-week-at-the-kiln", "article"],
  ["/cart", "cart"],
  ["/search?q=", "search"],
  ["/password", "password"],
  ["/gift_cards/1/abc", "gift_card"],
  ["/account", "customers/account"],
  ["/account/orders/1001", "customers/order"],
  ["/account/reset/1/abc", "customers/reset_password"],
  ["/products/none", "404"],
  ["/xx/cart", "404"],
])("%s has the template %s", async (path, template) => {
  const { send } = shopWith({ "templates/product.liquid": "", [`templates/${template}.liquid`]: "{{ template }}" });
  const response = await send(path);
  expect([await response.text(), response.status]).toEqual([template, template === "404" ? 404 : 200]);
});

describe("layouts", () => {
  const layouts = {
    "layout/theme.liquid": "[{{ content_for_layout }}{{ x }}]",
    "layout/wide.liquid": "<{{ content_for_layout }}>",
    "sections/a.liquid": "a",
  };

  test.each([
    ["index.liquid", "{% assign x = 1 %}a", "[a1]"],
    ["index.liquid", "{% layout 'wide' %}a", "<a>"],
    ["index.liquid", "{% layout none %}a", "a"],
    ["index.json", json({ layout: "wide", sections: {}, order: [] }), "<>"],
    [
      "index.json",
      `/* generated */ ${json({ layout: false, wrapper: "main#m.a.b[data-x=1]", sections: {} })}`,
      '<main id="m" class="a b" data-x="1"></main>',
    ],
  ])("%s with %s", async (name, source, expected) => {
    expect(await shopWith({ ...layouts, [`templates/${name}`]: source }).text("/")).toBe(expected);
  });

  test("wrap the pages that Shopify makes itself", async () => {
    expect(await shopWith(layouts).text("/policies/refund-policy")).toMatch(/^\[<div.*<h1>Refund policy<\/h1>.*\]$/);
  });
});

test("a locale's prefix chooses the language, and stays in links", async () => {
  const html = await shopWith(EXAMPLE).text("/de/products/alder-mug");
  for (const part of ['<html lang="de">', "In den Warenkorb", 'action="/de/cart/add"', 'href="/de/collections/all"'])
    expect(html).toContain(part);
});

describe("the Section Rendering API", () => {
  test("gives a section of a template or a group as the page has it", async () => {
    const shop = shopWith(EXAMPLE);
    const page = await shop.text("/collections/all?page=2");
    const ids = page.match(/(?<=id="shopify-section-)[^"]+/g);
    const sections = await shop.json(`/collections/all?page=2&sections=${ids},none`);
    expect([ids.length, sections.none]).toEqual([3, null]);
    for (const id of ids) expect(page).toContain(sections[id]);
    expect(await shop.text(`/collections/all?page=2&section_id=${ids[2]}`)).toBe(sections[ids[2]]);
  });

  test("gives any other from its preset", async () => {
    const shop = shopWith(EXAMPLE);
    expect(await shop.text("/?section_id=content")).toContain("<h1>Welcome</h1>");
    expect((await shop.send("/?section_id=../layout/theme")).status).toBe(404);
  });

  test("serves predictive search and recommendations, also as JSON", async () => {
    const source = "{{ predictive_search.resources.products | join }}{{ recommendations.products | join }}";
    const shop = shopWith({ "sections/s.liquid": source }, { store: STORE });
    const { id } = await shop.json("/products/cosy.js");
    expect(await shop.text("/search/suggest?q=mu&section_id=s&resources[limit]=1")).toContain(">mug<");
    expect(await shop.text(`/recommendations/products?product_id=${id}&section_id=s`)).toContain(">pot<");
    expect(await shop.json("/search/suggest.json?q=mu&resources[type]=product,query")).toEqual({
      resources: {
        results: {
          queries: [expect.objectContaining({ text: "mug" })],
          products: [expect.objectContaining({ price: "10.00" }), expect.objectContaining({ handle: "pot" })],
        },
      },
    });
    expect((await shop.json(`/recommendations/products.json?product_id=${id}`)).products).toMatchObject([
      { title: "Pot" },
    ]);
  });
});

describe("what a page links to", () => {
  const linksIn = (html) =>
    [...html.matchAll(/(?:src|href)="([^"]*\/cdn\/[^"]*)"|url\("([^"]+)"\)/g)].map(
      (match) => new URL((match[1] ?? match[2]).replaceAll("&amp;", "&"), "http://shop.test"),
    );

  test("is all served by the shop itself", async () => {
    const shop = shopWith(EXAMPLE);
    const links = linksIn(await shop.text("/products/alder-mug"));
    const answers = await Promise.all(links.map(({ pathname, search }) => shop.send(pathname + search)));
    expect(links.filter(({ host }) => host !== "shop.test")).toEqual([]);
    expect(answers.map(({ status, headers }) => `${status} ${headers.get("content-type").split(";")[0]}`)).toEqual(
      ["font/woff2", "font/woff2", "text/css", "text/css", "text/javascript", "image/svg+xml"].map(
        (type) => `200 ${type}`,
      ),
    );
    expect(await answers[2].text()).toContain("a { color: #a65d3f; }");
    expect(await answers[3].text()).toMatch(/\.header.*\.product/s);
    expect(await answers[5].text()).toContain('width="800" height="800"');
  });

  test("has a section's script only where the section is", async () => {
    expect(await shopWith(EXAMPLE).text("/")).not.toContain("scripts.js");
  });

  test("includes images beside the store's file, and nothing else from there or from the theme", async () => {
    const folder = folderWith({ "store.json": json(STORE), "mug.jpg": "JPEG" });
    const { send, text } = shopWith(
      { "config/settings_data.json": "{}", "assets/a.css.liquid": "" },
      { store: join(folder, "store.json") },
    );
    expect([await text("/cdn/shop/files/mug.jpg"), await text("/cdn/shop/files/mug_large.jpg")]).toEqual([
      "JPEG",
      "JPEG",
    ]);
    for (const path of [
      "files/store.json",
      "t/1/assets/a.css.liquid",
      "t/1/assets/..%2Fconfig/settings_data.json",
      "t/1/assets/none.png",
    ])
      expect((await send(`/cdn/shop/${path}`)).ok, path).toBe(false);
  });
});

describe("a fault names its file, line and cause", () => {
  const index = `{\n  "sections": {\n    "a": { "type": "a" }\n  },\n  "order": ["a"]\n}`;

  test.each([
    [
      { "sections/a.liquid": `a\n{% schema %}\n{\n  "name": "A"\n  "tag": "p"\n}\n{% endschema %}` },
      "sections/a.liquid:5:3: Invalid JSON: comma expected",
    ],
    [
      { "sections/a.liquid": `\n${schema({ settings: [{ type: "text" }] })}` },
      "sections/a.liquid:2:26: 'settings[0].id' must be text, but is missing",
    ],
    [{}, "templates/index.json:3:20: Could not find asset sections/a.liquid"],
    [
      { "sections/a.liquid": "\n\n{% render 'none' %}" },
      "sections/a.liquid:3:1: Could not find asset snippets/none.liquid",
    ],
    [
      { "sections/a.liquid": "\n{% content_for 'block', type: 'b', id: 'b' %}" },
      "sections/a.liquid:2:1: Could not find asset blocks/b.liquid",
    ],
    [
      { "sections/a.liquid": "", "layout/theme.liquid": "\n{% section 'none' %}" },
      "layout/theme.liquid:2:1: Could not find asset sections/none.liquid",
    ],
    [{ "sections/a.liquid": "{% if a %}" }, "sections/a.liquid:1:1: "],
    [
      { "templates/index.json": '{ "sections": {},\n"order": ["b"] }' },
      "templates/index.json:2:11: 'order' lists 'b', which is not defined",
    ],
    [
      { "templates/index.json": '{ "sections": {},\n"layout": "b" }' },
      "templates/index.json:2:11: Could not find asset layout/b.liquid",
    ],
    [
      { "config/settings_data.json": '{\n"current": "A" }' },
      "config/settings_data.json:2:12: There is no preset called 'A'",
    ],
    [
      { "locales/en.default.json": '{\n"a": "b }' },
      "locales/en.default.json:2:6: Invalid JSON: unexpected end of string",
    ],
  ])("%#", async (files, message) => {
    const shop = shopWith({ "templates/index.json": index, ...files });
    await shop.send("/");
    expect(shop.errors.map((error) => error.message.slice(0, message.length))).toEqual([message]);
  });

  test("and the rest of the page still shows", async () => {
    const shop = shopWith({ "templates/index.liquid": "a{% render 'none' %}b{% assign quiet = nil | image_url %}" });
    expect(await shop.text("/")).toBe(
      "aLiquid error (templates/index.liquid line 1): Could not find asset snippets/none.liquidb",
    );
    expect(shop.errors).toHaveLength(1);
  });
});

test("files may have a byte-order mark, CRLF or UTF-16", async () => {
  const folder = folderWith({
    "layout/theme.liquid": "\uFEFF{{ content_for_layout }}\r\n",
    "templates/index.liquid": "{{ 'a' | t }}",
    "locales/en.default.json": "",
  });
  writeFileSync(join(folder, "locales/en.default.json"), '\uFEFF{ "a": "é" }', "utf16le");
  expect(await shopWith(folder).text("/")).toBe("é\n");
});

test("what a store or a visitor says stays text", async () => {
  const evil = `"'></script></title><x-evil a=`;
  const store = {
    shop: { name: evil },
    products: [
      {
        title: evil,
        handle: "a",
        vendor: evil,
        type: evil,
        tags: [evil],
        description: "a",
        images: [{ src: `${evil}.jpg`, alt: evil }],
        variants: [{ id: 1 }],
        metafields: { a: { b: evil } },
      },
    ],
  };
  const source = `<title>{{ page_title }}</title><a title="{{ shop.name }}" href="{{ canonical_url }}" id="{{ request.path }}">{{ current_tags }}{{ collection.current_vendor | size }}</a>
    {% assign p = all_products.a %}{{ p | image_url: width: 1 | image_tag }}{{ p | img_tag: p.title }}{{ p.vendor | link_to_vendor }}{{ p.tags[0] | link_to_add_tag: p.tags[0] }}
    {{ p.tags[0] | highlight_active_tag }}{{ p.metafields.a.b | metafield_tag }}{{ p.metafields.a.b | metafield_text }}{{ 'a' | t: b: p.title }}{{ 'a_html' | t: b: search.terms }}
    <script>{{ p | json }}{{ p | structured_data }}{{ cart | json }}</script>{{ content_for_header }}{{ cart.note }}{{ cart.attributes }}{{ cart.items[0].properties }}
    {% form 'localization', class: p.title %}{% endform %}{% form 'contact' %}<input value="{{ form.email }}">{% endform %}
    {% paginate collections by 1 %}{{ paginate | default_pagination }}{% endpaginate %}<a href="{{ collection.filters[0].values[0].url_to_add }}"></a>`;
  const files = Object.fromEntries(
    ["product", "collection", "search", "404"].map((name) => [`templates/${name}.liquid`, source]),
  );
  const shop = shopWith(
    { ...files, "locales/en.default.json": json({ a: "{{ b }}", a_html: "<b>{{ b }}</b>" }) },
    { store },
  );
  await shop.post("/cart/add.js", { id: 1, note: evil, attributes: { [evil]: evil }, properties: { [evil]: evil } });
  const names = (node) => [node.nodeName, ...(node.childNodes ?? []).flatMap(names)];
  const part = encodeURIComponent(`${evil.replaceAll("/", "")}b`);
  for (const path of ["/products/a", `/collections/all/${part}`, "/collections/vendors", "/search", `/${part}`]) {
    await shop.form("/contact", { "contact[email]": evil });
    const html = await shop.text(`${path}?q=${encodeURIComponent(`${evil}!`)}&${part}=1`);
    expect(names(parse(html)), path).not.toContain("x-evil");
    expect(html).toContain("&lt;x-evil");
  }
  expect(shop.errors).toEqual([]);
});

test("search terms that were cut short stay text in an _html translation", async () => {
  const { text } = shopWith({
    "templates/search.liquid": "{{ 'a_html' | t: terms: search.terms }}",
    "locales/en.default.json": json({ a_html: "<b>{{ terms }}</b>" }),
  });
  expect(await text(`/search?q=<i>${"a".repeat(2000)}`)).toMatch(/^<b>&lt;i&gt;a+<\/b>$/);
});

test("a path cannot end a quoted string", async () => {
  const source = "{{ request.path }} {{ collection.filters[0].url_to_remove }}";
  const { text } = shopWith({ "templates/collection.liquid": source });
  expect(await text("/collections/all/a'b&quot;")).toBe(
    "/collections/all/a%27b%26quot; /collections/all/a%27b%26quot;",
  );
});

test("a theme that imports Shopify's standard events gets a local module", async () => {
  const imports = { events: "https://cdn.shopify.com/storefront/standard-events.js" };
  const { json: read, text } = shopWith({ "layout/theme.liquid": json(imports), "templates/index.liquid": "" });
  const source = await text((await read("/")).events);
  const { CartLinesUpdateEvent, StandardEvents } = await import(`data:text/javascript;base64,${btoa(source)}`);

  const { promise, resolve } = CartLinesUpdateEvent.createPromise();
  const event = new CartLinesUpdateEvent({ action: "add", promise });
  resolve(CartLinesUpdateEvent.createCartFromAjaxResponse(await read("/cart.js")));
  expect([event.type, event.bubbles, event.action]).toEqual([StandardEvents.cartLinesUpdate, true, "add"]);
  expect(await event.promise).toMatchObject({ totalQuantity: 0, cost: { totalAmount: { amount: "0.00" } } });
});

test("a preset is found by the name that the editor shows", async () => {
  const presets = ["t:names.one", "t:names.two"].map((name, index) => ({ name, settings: { index } }));
  const folder = folderWith({
    "sections/a.liquid": `{{ section.settings.index }}${schema({ settings: [{ type: "number", id: "index" }], presets })}`,
    "locales/en.default.schema.json": json({ names: { one: "One", two: "Two" } }),
  });
  for (const preset of ["Two", "t:names.two"]) expect(await renderSection(folder, "a", { preset })).toContain(">1<");
  await expect(renderSection(folder, "a", { preset: "Three" })).rejects.toThrow("Its presets are: One, Two.");
});
