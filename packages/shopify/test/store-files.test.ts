import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { openTheme } from "@decant/shopify/theme";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { errorOf, folderWith } from "../../liquid/test/support.js";
import { EXAMPLE, printed, STORE, shopWith } from "./support.js";

function fileWith(name, content, encoding = "utf8") {
  const path = join(folderWith({}), name);
  writeFileSync(path, content, encoding);
  return path;
}

const faultIn = (name, content) =>
  errorOf(() => openTheme(EXAMPLE, { store: fileWith(name, content) }))
    .message.split("\n")[0]
    .replace(/^\S*\/store/, "store");

const LISTING = `{% for p in collections.all.products %}{{ p.handle }}|{{ p.title }}|{{ p.description }}|{{ p.tags | join: '+' }}|{{ p.images | join }}|{{ p.metafields.custom.care }}
{% for v in p.variants %}  {{ v.title }} {{ v.price }} {{ v.compare_at_price }} {{ v.barcode }} {{ v.available }}
{% endfor %}{% endfor %}`;
const listed = (path) => printed(LISTING, "/", path);

const HEADER =
  "Handle|Title|Body (HTML)|Tags|Published|Option1 Name|Option1 Value|Variant Inventory Tracker|Variant Inventory Qty|Variant Price|Variant Compare At Price|Variant Barcode|Image Src|Image Position|Status|Care (product.metafields.custom.care)".split(
    "|",
  );
const ROWS = [
  [
    "mug",
    "Crème Mug",
    '<p>A "big" one;\nwith, commas</p>',
    "b, a",
    "true",
    "Size",
    "S",
    "shopify",
    "0",
    "19.50",
    "",
    "'00123",
    "https://images.test/2.jpg",
    "2",
    "active",
    "Wash",
  ],
  ["mug", "", "", "", "", "", "L", "shopify", "4", "1250.00", "1300.00", "", "", "", "", ""],
  ["mug", "", "", "", "", "", "", "", "", "", "", "", "https://images.test/1.jpg", "1", "", ""],
  ["pot", "Pot", "", "", "true", "Title", "Default Title", "", "0", "30.00", "", "", "", "", "active", ""],
  ["draft", "Draft", "", "", "true", "Title", "Default Title", "", "", "1.00", "", "", "", "", "draft", ""],
];
const EXPECTED = `mug|Crème Mug|<p>A "big" one;\nwith, commas</p>|a+b|https://images.test/1.jpg https://images.test/2.jpg|Wash
  S 1950  00123 false
  L 125000 130000  true
pot|Pot||||
  Default Title 3000   true
`;

const csv = (rows, delimiter = ",", lineEnd = "\n") =>
  rows
    .map(
      (cells) =>
        cells
          .map((cell) => (/["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell))
          .join(delimiter) + lineEnd,
    )
    .join("");
const respelled = (change) => ROWS.map((cells) => cells.map(change));

describe("a product CSV", () => {
  const current =
    "URL handle|Title|Description|Tags|Published on online store|Option1 name|Option1 value|Inventory tracker|Inventory quantity|Price|Compare-at price|Barcode|Product image URL|Image position|Status|Care (product.metafields.custom.care)".split(
      "|",
    );
  const german = respelled((cell) =>
    cell
      .replace(/^(\d+)\.(\d)0$/, "$1,$2")
      .replace(/,0$/, "")
      .replace(/^true$/, "WAHR"),
  );

  test.each([
    ["as exported", csv([HEADER, ...ROWS])],
    ["with the current names of columns", csv([current, ...ROWS])],
    [
      "from Excel",
      `\uFEFF${csv(
        [
          HEADER,
          ...respelled((cell) =>
            cell
              .replace(/^true$/, "TRUE")
              .replace(/\.00$/, "")
              .replace(/(\.\d)0$/, "$1"),
          ),
        ],
        ",",
        "\r\n",
      )}`,
    ],
    ["from a German Excel", csv([HEADER, ...german], ";", "\r\n"), "latin1"],
    ["with an exponent", csv([HEADER, ...respelled((cell) => cell.replace("1250.00", "1.25E+03"))])],
    ["as Unicode text", `\uFEFF${csv([HEADER, ...ROWS], "\t", "\r\n")}`, "utf16le"],
    ["with a title and empty rows", `sep=;\n${csv([["Our products", ""], [], HEADER, ["", ""], ...ROWS], ";")}`],
    [
      "with prices as currency",
      csv([
        HEADER,
        ...respelled((cell) =>
          cell.replace(/^(\d*?)(\d{1,3}\.\d\d)$/, (_all, thousands, rest) => `$${thousands && `${thousands},`}${rest}`),
        ),
      ]),
    ],
  ])("is read %s", async (_name, text, encoding) => {
    expect(await listed(fileWith("store.csv", text, encoding))).toBe(EXPECTED);
  });

  test("is read whatever the order of its rows and columns", async () => {
    const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length });
    const lines = (text) => text.split("\n").sort();
    await fc.assert(
      fc.asyncProperty(
        shuffled(ROWS),
        shuffled([...HEADER.keys()]),
        fc.constantFrom(",", ";", "\t"),
        async (rows, order, delimiter) => {
          const text = csv(
            [HEADER, ...rows].map((cells) => order.map((index) => cells[index])),
            delimiter,
          );
          expect(lines(await listed(fileWith("store.csv", text)))).toEqual(lines(EXPECTED));
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  const start = 'Handle,Title,Option1 Value,Variant Price\na,"Two\nlines",S,1.00\n';

  test.each([
    ["Name,Cost\na,1", "store.csv:1:1: This is no product CSV: no row has a column called 'Title'"],
    [`${start}b,B,S,cheap`, "store.csv:4:1: 'Variant Price' must be a number such as 19.50, but is 'cheap'"],
    [`${start}b,B,S,-1`, "store.csv:4:1: 'products[1].variants[0].price' must be whole cents"],
    [`${start}b,,S,1`, "store.csv:4:1: No row gives 'b' a title"],
    [`${start},,,31`, "store.csv:4:1: This row has neither a handle nor a title"],
    [`${start}a,,S,2`, "store.csv:4:1: 'Two"],
    [`${start}b,B,S,1,50`, "store.csv:4:1: This row has 5 cells, but the header has 4"],
    [`${start}b,"B,S,1\n`, "store.csv:4:1: Invalid CSV: quote not closed"],
    [
      "Title;Price\nA;1.250",
      "store.csv:2:1: '1.250' under 'Variant Price' could have a decimal mark or a thousands separator",
    ],
    ["Title,Published\nA,maybe", "store.csv:2:1: 'Published' must be TRUE or FALSE, but is 'maybe'"],
  ])("names the line of the fault in %j", (text, message) => {
    expect(faultIn("store.csv", text).slice(0, message.length)).toBe(message);
  });
});

describe("a JSON store", () => {
  test("may be what a shop's /products.json gives", async () => {
    const product = {
      id: 1,
      title: "Pot",
      body_html: "<p>Round</p>",
      tags: "b, a",
      options: [{ name: "Size" }],
      images: [{ src: "https://images.test/1.jpg" }],
      variants: [{ id: 2, option1: "S", price: "30.00", available: false }],
    };
    expect(await listed(fileWith("store.json", JSON.stringify({ products: [product] })))).toBe(
      "pot|Pot|<p>Round</p>|a+b|https://images.test/1.jpg|\n  S 3000   false\n",
    );
  });

  test("may be what our own /products.json gives", async () => {
    const { text, json } = shopWith({}, { store: STORE });
    const facts = `{% for p in collections.all.products %}{{ p.id }} {{ p.type }} {{ p.images.size }} {{ p.options | join }}
      {% for v in p.variants %}{{ v.id }} {{ v.title }} {{ v.price }} {{ v.compare_at_price }} {{ v.available }}{% endfor %}{% endfor %}`;
    const copy = fileWith("store.json", await text("/products.json"));
    expect(await printed(facts, "/", copy)).toBe(await printed(facts, "/", STORE));

    const { product } = await json("/products/pot.json");
    expect(product.variants).toMatchObject([{ id: 21, price: "30.00" }]);
    expect(await json("/collections/pots/products.json?limit=1")).toEqual({ products: [product] });
    expect((await json("/products.json?limit=2&page=2")).products).toEqual([product]);
  });

  test("tells when a product was made from when it was published", async () => {
    const products = [
      { title: "A", created_at: "2021-01-01", published_at: "2022-01-01", updated_at: "2024-01-01" },
      { title: "B", created_at: "2020-01-01", published_at: "2023-01-01" },
    ];
    const source =
      "{% for p in collection.products %}{{ p }} {{ p.created_at | date: '%y' }} {{ p.updated_at | date: '%y' }} {% endfor %}";
    expect(await printed(source, "/collections/all?sort_by=created-ascending", { products })).toBe("b 20 23 a 21 24 ");
  });

  test.each([200, 50_000])("is refused if it nests %i deep", (depth) => {
    const menu = `${'{ "title": "A", "url": "/", "links": ['.repeat(depth)}${"]}".repeat(depth)}`;
    expect(faultIn("store.json", `{ "menus": [${menu}] }`)).toMatch(/^store.json:1:\d+: The data nests more than 100/);
  });

  test("numbers the handles of equal titles", async () => {
    expect(
      await printed("{{ collections.all.products | join }}", "/", {
        products: [{ title: "A" }, { title: "A" }, { title: "B", handle: "a-1" }],
      }),
    ).toBe("a a-2 a-1");
  });

  test.each([
    ['{\n"products": [}', "store.json:2:14: Invalid JSON: value expected"],
    ["[]", "store.json:1:1: The data must be an object, but is a list"],
    ['{\n"product": [] }', "store.json:2:12: A store has no part called 'product'"],
    ['{ "products": [\n{ "vendor": "A" }] }', "store.json:2:1: 'products[0].title' must be text, but is missing"],
    [
      '{ "products": [{ "title": "A",\n"price": 19.5 }] }',
      `store.json:2:10: 'products[0].price' must be whole cents such as 1950, or text such as "19.50", but is 19.5`,
    ],
    [
      '{ "products": [{ "title": "A", "options": ["B", "C"], "variants": [\n{ "options": ["D"] }] }] }',
      "store.json:2:1: This variant needs one value for each option (B, C), but has 1",
    ],
    [
      '{ "collections": [{ "title": "A", "products": [\n"none"] }] }',
      "store.json:2:1: There is no product with the handle 'none'",
    ],
    [
      '{ "pages": [{ "title": "A", "handle": "a" }, { "title": "B", "handle":\n"a" }] }',
      "store.json:2:1: The handle 'a' is used twice",
    ],
    [
      '{ "products": [{ "title": "A",\n"price": "1950" }] }',
      "store.json:2:10: 'products[0].price' must be whole cents",
    ],
    [
      '{ "products": [{ "title": "A", "id": 1 }, { "title": "B", "id":\n1 }] }',
      "store.json:2:1: The id 1 is used twice",
    ],
    ['{ "pages": [{ "title": "A", "handle":\n".." }] }', "store.json:2:1: 'pages[0].handle' must be a handle"],
    [
      '{ "pages": [{ "title": "A", "published_at":\n"2025-02-31" }] }',
      "store.json:2:1: 'pages[0].published_at' must be a time",
    ],
    [
      '{ "products": [{ "title": "A", "images": [{ "src": "a.jpg", "height":\n0 }] }] }',
      "store.json:2:1: 'products[0].images[0].height' must be 1 or more",
    ],
    [
      '{ "customers": [{ "email": "a@example.com", "addresses": [{ "id":\n"home" }] }] }',
      "store.json:2:1: 'customers[0].addresses[0].id' must be a whole number",
    ],
    ['{ "shop": { "timezone":\n"Mars" } }', "store.json:2:1: 'shop.timezone' must be an IANA zone"],
  ])("names the line of the fault in %j", (text, message) => {
    expect(faultIn("store.json", text).slice(0, message.length)).toBe(message);
  });
});
