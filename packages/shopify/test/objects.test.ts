import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { printed, STORE, shopWith } from "./support.js";

const on = (path) => (source) => printed(source, path, STORE);
const titles = "{{ collection.products | map: 'title' | join }}";

describe("a product", () => {
  test("has ranges of prices, and its variants' images", async () => {
    expect(
      await on("/products/mug")(
        "{{ product.price }} {{ product.price_max }} {{ product.price_varies }} {{ product.compare_at_price }} {{ product.images | join }} {{ product.images | map: 'attached_to_variant?' | join }}",
      ),
    ).toBe("1000 1500 true 2000 files/mug.jpg files/blue.jpg false true");
  });

  const picker = `{{ product.selected_variant.id }}/{{ product.selected_or_first_available_variant.id }}
    {%- for option in product.options_with_values %} {{ option.name }}:
      {%- for value in option.values %}{{ value }}{% if value.selected %}*{% endif %}{% unless value.available %}!{% endunless %}{% endfor %}
    {%- endfor %}`;

  test.each([
    ["", "/12 Color:Red*Blue Size:S!L*"],
    ["?variant=13", "13/13 Color:RedBlue* Size:S*L!"],
    ["?variant=21", "/12 Color:Red*Blue Size:S!L*"],
  ])("shows the choice of %j", async (query, expected) => {
    expect(await on(`/products/mug${query}`)(picker)).toBe(expected);
  });

  test("has no variant for values that none combines", async () => {
    const ids = await on("/products/mug")(
      "{{ product.options_with_values[0].values[1].id }},{{ product.options_by_name.size.values[1].id }}",
    );
    expect(await on(`/products/mug?option_values=${ids}`)(picker)).toBe("/ Color:RedBlue* Size:SL*!");
  });

  test("knows its neighbours within a collection", async () => {
    const source = "{{ collection.previous_product.title }}<{{ collection.next_product.title }} {{ canonical_url }}";
    expect(await on("/collections/all/products/mug")(source)).toBe("Cosy<Pot http://shop.test/products/mug");
  });

  test("is one object wherever it is found, and one that is missing is empty", async () => {
    const source =
      "{% if product == all_products.mug and collections.all.products contains product %}same{% endif %} {% if all_products.none == empty %}empty{% endif %}";
    expect(await on("/products/mug")(source)).toBe("same empty");
  });

  test("shows keys that only the store's author knows, and resolves metafields", async () => {
    const metafields = {
      a: {
        other: { type: "list.product_reference", value: ["b", "gone"] },
        tone: { type: "color", value: "#ff0000" },
        plain: 3,
        maker: { type: "metaobject_reference", value: "maker/ada" },
      },
    };
    const store = {
      products: [{ title: "A", requires_selling_plan: true, metafields }, { title: "B" }],
      metaobjects: { maker: { ada: { name: "Ada" } } },
    };
    const source = `{% assign m = product.metafields.a %}{{ product.requires_selling_plan }} {{ m.other.value | map: 'title' }} {{ m.tone.value.red }} {{ m.plain | plus: 1 }} {{ m.maker.value.name }} {{ metaobjects.maker.values_count }}`;
    expect(await printed(source, "/products/a", store)).toBe("true B 255 4 Ada 1");
  });
});

describe("a collection", () => {
  test.each([
    ["", "Cosy Mug Pot"],
    ["?sort_by=price-descending", "Pot Mug Cosy"],
    ["?sort_by=nonsense", "Cosy Mug Pot"],
    ["/sale", "Mug Pot"],
    ["/sale+loose-leaf", "Mug"],
    ["?filter.v.availability=0", "Cosy Mug"],
    ["?filter.p.product_type=Cups&filter.p.product_type=Pots&filter.v.price.gte=14,50", "Mug Pot"],
    ["?filter.v.option.color=Blue&filter.v.option.size=L", ""],
  ])("lists at all%s", async (rest, expected) => {
    expect(await on(`/collections/all${rest}`)(titles)).toBe(expected);
  });

  test("counts each value among what the other filters leave", async () => {
    const source = `{% for filter in collection.filters %}{% for value in filter.values %}{{ value.label }}={{ value.count }} {% endfor %}{% endfor -%}
      {{ collection.filters[3].active_values[0].url_to_remove }} {{ collection.filters[3].values[1].url_to_add }} {{ collection.filters[1].range_max }}`;
    expect(await on("/collections/all?filter.v.option.color=Red&page=2")(source)).toBe(
      "In stock=1 Out of stock=1 Cups=1 Pots=0 Red=1 Blue=1 S=1 L=1 /collections/all /collections/all?filter.v.option.color=Red&filter.v.option.color=Blue 3000",
    );
  });

  test("of a vendor is found by name", async () => {
    expect(await on("/collections/vendors?q=ada+%26+co")(`{{ collection.current_vendor }}: ${titles}`)).toBe(
      "Ada & Co: Mug",
    );
  });

  test("gives 50 products, or the page that paginate has turned to, also in a snippet", async () => {
    const store = { products: Array.from({ length: 120 }, (_, index) => ({ title: `P${index + 1}` })) };
    const shop = shopWith(
      {
        "templates/collection.liquid":
          "{{ collection.products.size }} {% paginate collection.products by 60 %}{% render 'ends' %} {{ paginate.previous.url }}{% endpaginate %} {% render 'ends' %}",
        "snippets/ends.liquid": "{{ collection.products.first.title }}-{{ collection.products.last.title }}",
      },
      { store },
    );
    expect(await shop.text("/collections/all?page=2&x=%22")).toBe("50 P61-P120 /collections/all?page=1&x=%22 P1-P50");
  });

  test("has each product on exactly one page", async () => {
    const source =
      "{% assign size = request.path | split: '/' | last | plus: 0 %}{% paginate collections.all.products by size %}{{ collections.all.products | join: ',' }}|{{ paginate.next.url }}{% endpaginate %}";
    const pages = Array.from({ length: 40 }, (_, index) => ({ title: String(index + 1) }));
    const shop = shopWith({ "templates/page.liquid": source }, { store: { pages } });
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 40 }), async (size) => {
        const seen = [];
        for (let url = `/pages/${size}`; url; ) {
          const [handles, next] = (await shop.text(url)).split("|");
          seen.push(...handles.split(","));
          url = next;
        }
        expect([seen.length, new Set(seen).size]).toEqual([32, 32]);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test("among all collections can be paginated and still found", async () => {
    const source =
      "{% paginate collections by 2 %}{{ collections | map: 'title' | join }} {{ collections.cups.title }} {{ paginate.items }}{% endpaginate %}";
    expect(await on("/collections?page=2")(source)).toBe("Pots Sale Cups 4");
  });
});

test.each([
  ["mug", "Mug Pot"],
  ["ug", ""],
  ["mug -pots", "Mug"],
  ["title:pot OR cosy", "Pot Cosy"],
  ['"with a mug"', "Pot"],
  ["mug&sort_by=price-descending", "Pot Mug"],
  ["stoneware&type=article", "Looking after stoneware"],
  ["", ""],
])("a search for %s finds %j", async (query, expected) => {
  expect(await on(`/search?q=${query}`)("{{ search.results | map: 'title' | join }}")).toBe(expected);
});

test("links know the current page and their objects, in the page's locale", async () => {
  const store = { ...STORE, shop: { locales: ["en", "fr"] } };
  const source =
    "{% for link in linklists.main-menu.links limit: 3 %}{{ link.url }} {{ link.type }} {{ link.current }} {{ link.child_active }},{% endfor %}{{ linklists.main-menu.links[1].object.products_count }}";
  expect(await printed(source, "/fr/collections/cups", store)).toBe(
    "/fr frontpage_link false false,/fr/collections/all catalog_link false false,/fr/collections collections_link false true,3",
  );
});

test("a link to a collection is active under it, and one to the list of collections is not", async () => {
  const source = "{{ linklists.main-menu.links | map: 'active' | slice: 0, 3 | join }}";
  expect(await printed(source, "/collections/all/sale", STORE)).toBe("false true false");
});

test("a blog narrows by tag, and an article knows its neighbours", async () => {
  expect(
    await printed(
      "{{ current_tags }} {{ blog.articles_count }} {{ blog.all_tags | join }}",
      "/blogs/news/tagged/workshop",
    ),
  ).toBe("Workshop 2 Care Home Workshop");
  expect(
    await printed("{{ blog.next_article.handle }}{{ blog.previous_article }}", "/blogs/news/looking-after-stoneware"),
  ).toBe("news/a-week-at-the-kiln");
});

test("an order adds up, and a customer's password is not shown", async () => {
  const orders = [{ shipping_price: 100, line_items: [{ product: "mug", variant: "Blue / S", quantity: 2 }] }];
  const store = { ...STORE, customers: [{ email: "a@example.com", password: "secret", orders }] };
  const source =
    "{{ order.name }} {{ order.line_items[0].title }} {{ order.total_price }} {{ customer.total_spent }}{{ customer.password }}";
  expect(await printed(source, "/account/orders/1001", store)).toBe("#1001 Mug - Blue / S 2500 2500");
});

test("the shop's currency, formats and zone apply", async () => {
  const store = {
    shop: { currency: "EUR", timezone: "Asia/Tokyo" },
    pages: [{ title: "A", published_at: "2025-01-01T20:00:00Z" }],
  };
  expect(
    await printed("{{ 123450 | money_with_currency }} {{ page.published_at | date: '%d %H' }}", "/pages/a", store),
  ).toBe("€1.234,50 EUR 02 05");
});
