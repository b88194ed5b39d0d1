import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { STORE, shopWith } from "./support.js";

const FILES = {
  "templates/cart.liquid":
    "{% for item in cart.items %}{{ item.quantity }} {{ item.title }}, {% endfor %}{{ cart.total_price }}",
  "sections/count.liquid": "{{ cart.item_count }} at {{ request.path }}",
};
const shop = (options = {}) => shopWith(FILES, { store: STORE, ...options });
const summary = async (visitor) => (await visitor.json("/cart.js")).items.map(({ id, quantity }) => [id, quantity]);

test("a form adds, changes and updates, and leads to the cart", async () => {
  const { form, send, text } = shop();
  expect((await form("/cart/add", { id: 12, quantity: 2 })).headers.get("location")).toBe("/cart");
  await form("/cart/add", { id: 21 });
  expect(await text("/cart")).toBe("1 Pot, 2 Mug - Red / L, 6000");
  const updates = [
    ["updates[]", "3"],
    ["updates[]", "1"],
    ["checkout", ""],
  ];
  expect((await form("/cart", updates)).headers.get("location")).toBe("/checkout");
  await send("/cart/change?line=2&quantity=0");
  expect(await text("/cart")).toBe("3 Pot, 9000");
  await send("/cart/clear");
  expect(await text("/cart")).toBe("0");
});

test("the Ajax API answers as Shopify's does, with sections", async () => {
  const { post, send } = shop();
  const body = new FormData();
  for (const [name, value] of Object.entries({
    id: "12",
    "properties[Note]": "Hi",
    sections: "count",
    sections_url: "/products/mug",
  }))
    body.append(name, value);
  const line = await (await send("/cart/add.js", { method: "POST", body })).json();
  expect(line).toMatchObject({
    id: 12,
    quantity: 1,
    properties: { Note: "Hi" },
    final_line_price: 1500,
    variant_title: "Red / L",
  });
  expect(line.sections.count).toContain("1 at /products/mug");

  expect(await (await post("/cart/add.js", { items: [{ id: 12, quantity: 2 }] })).json()).toMatchObject({
    items: [{ quantity: 2 }],
  });
  expect(await (await post("/cart/change.js", { id: line.key, quantity: 0 })).json()).toMatchObject({
    item_count: 2,
    total_price: 3000,
  });
  expect(
    await (await post("/cart/update.js", { updates: { 12: 1, 13: 4 }, note: "Soon", attributes: { a: "b" } })).json(),
  ).toMatchObject({ item_count: 5 });
  expect(await (await post("/cart/clear.js", {})).json()).toMatchObject({
    items: [],
    note: "Soon",
    attributes: { a: "b" },
  });
});

test.each([
  ["add", { id: 99 }, 404, "Cannot find variant", []],
  ["add", { items: [{ id: 21 }, { id: 99 }] }, 404, "Cannot find variant", []],
  ["add", {}, 400, "Required parameter", []],
  ["add", { id: 21, quantity: -1 }, 400, "whole number", []],
  ["add", { id: 11 }, 422, "The product 'Mug - Red / S' is already sold out.", []],
  ["add", { id: 12, quantity: 5 }, 422, "You can't add more Mug - Red / L to the cart.", [[12, 3]]],
  ["add", { id: 21, properties: { a: "a".repeat(200_000) } }, 413, "too large", []],
  ["change", { line: 1, quantity: 1 }, 400, "no valid id or line", []],
  ["update", { updates: { 21: 1, 99: 1 } }, 404, "Cannot find variant", []],
])("%s refuses %#", async (action, body, status, description, left) => {
  const visitor = shop();
  const response = await visitor.post(`/cart/${action}.js`, body);
  expect([response.status, (await response.json()).description]).toEqual([
    status,
    expect.stringContaining(description),
  ]);
  expect(await summary(visitor)).toEqual(left);
});

test("a body that is too large or faulty is refused", async () => {
  const { form, send } = shop();
  expect((await form("/cart/add", { id: 21, note: "a".repeat(2_000_000) })).status).toBe(413);
  expect(
    (await send("/cart/add.js", { method: "POST", body: "{", headers: { "content-type": "application/json" } })).status,
  ).toBe(400);
});

test("no shape of a parameter makes a request fail", async () => {
  const values = ['{ "toString": 1 }', '[{ "toString": 1 }]', '{ "a": [99999999999999999999] }', "1.5", "null"];
  const { send, errors } = shop();
  for (const action of ["add", "change", "update"])
    for (const name of ["id", "line", "quantity", "items", "updates", "properties", "attributes", "sections"])
      for (const value of values) {
        const body = `{ ${name === "id" ? "" : '"id": 21,'} "${name}": ${value} }`;
        const headers = { "content-type": "application/json" };
        expect((await send(`/cart/${action}.js`, { method: "POST", body, headers })).status, body).toBeLessThan(500);
      }
  expect(errors).toEqual([]);
});

test("an empty quantity is the usual one, and an upload is its name", async () => {
  const visitor = shop();
  const body = new FormData();
  body.set("id", "21");
  body.set("quantity", "");
  body.set("properties[Photo]", new File(["a"], "cat.png"));
  const line = await (await visitor.send("/cart/add.js", { method: "POST", body })).json();
  await visitor.form("/cart", { "updates[]": "" });
  expect([line.properties, await summary(visitor)]).toEqual([{ Photo: "cat.png" }, [[21, 1]]]);
});

test("a discount code is kept, and does not apply", async () => {
  const { post, json } = shop();
  await post("/cart/update.js", { discount: "TEN" });
  expect((await json("/cart.js")).discount_codes).toEqual([{ code: "TEN", applicable: false }]);
});

test("a line knows its index, by which a theme changes it", async () => {
  const source = "{% for item in cart.items %}{{ item.id }}={{ item.index | plus: 1 }} {% endfor %}";
  const visitor = shopWith({ "templates/cart.liquid": source }, { store: STORE });
  await visitor.post("/cart/add.js", { items: [{ id: 13 }, { id: 21 }] });
  expect(await visitor.text("/cart")).toBe("21=1 13=2 ");
  await visitor.post("/cart/change.js", { line: 2, quantity: 0 });
  expect(await summary(visitor)).toEqual([[21, 1]]);
});

test("a line has what the store says of its product and variant", async () => {
  const variant = { id: 1, taxable: false, unit_price: 250 };
  const { post, text } = shopWith(
    { "templates/cart.liquid": "{% assign i = cart.items[0] %}{{ i.gift_card }} {{ i.taxable }} {{ i.unit_price }}" },
    { store: { products: [{ title: "A", "gift_card?": true, variants: [variant] }] } },
  );
  await post("/cart/add.js", { id: 1 });
  expect(await text("/cart")).toBe("true false 250");
});

test("the carts of visitors never mix", async () => {
  const steps = fc.array(
    fc.record({ who: fc.nat(3), id: fc.constantFrom(13, 21), quantity: fc.integer({ min: 1, max: 9 }) }),
    { maxLength: 20 },
  );
  const { visitor } = shop();
  await fc.assert(
    fc.asyncProperty(steps, async (list) => {
      const visitors = Array.from({ length: 4 }, visitor);
      await Promise.all(visitors.map((each) => each.post("/cart/clear.js", {})));
      await Promise.all(
        list.map(({ who, ...item }) => visitors[who].post("/cart/add.js", { ...item, sections: "count" })),
      );
      for (const [index, each] of visitors.entries()) {
        const count = list.reduce((sum, { who, quantity }) => sum + (who === index ? quantity : 0), 0);
        expect(await each.text("/?section_id=count")).toContain(`>${count} at`);
      }
    }),
    { seed: 1, numRuns: 20 },
  );
});

test("a cookie that the shop did not give names no cart, and nor does the cart's token", async () => {
  const { post, send, json } = shop();
  const chosen = { headers: { cookie: "decant_cart=chosen" } };
  await send("/cart/add?id=21", chosen);
  await post("/cart/add.js", { id: 21 });
  const { token, item_count: count } = await json("/cart.js");
  const others = [chosen, { headers: { cookie: `decant_cart=${token}` } }].map(
    async (init) => (await (await send("/cart.js", init)).json()).item_count,
  );
  expect([count, ...(await Promise.all(others))]).toEqual([2, 0, 0]);
});

test("a cart outlives the theme, without the variants that have gone", async () => {
  const sessions = new Map();
  const cookie = (await shop({ sessions }).post("/cart/update.js", { updates: { 12: 1, 21: 2 } })).headers
    .get("set-cookie")
    .split(";")[0];
  const later = shop({ sessions, store: { products: STORE.products.slice(0, 1) } });
  const changed = await later.send("/cart/change.js?line=1&quantity=2", { headers: { cookie } });
  expect((await changed.json()).items).toMatchObject([{ id: 12, quantity: 2 }]);
});

test.each(["https://other.test/", "//other.test/", "/\\other.test", "/.//other.test", "javascript:a()"])(
  "return_to cannot be %s",
  async (target) => {
    const location = (await shop().form("/cart/add", { id: 21, return_to: target })).headers.get("location");
    expect(new URL(location, "http://shop.test").origin).toBe("http://shop.test");
  },
);

describe("the other forms", () => {
  const outcome = (type) =>
    `{% capture html %}{% form '${type}' %}{% assign done = form.posted_successfully? %}{% assign errors = form.errors | default_errors | strip_html %}{% endform %}{% endcapture %}{{ done }} {{ errors }}`;
  const files = {
    "templates/page.liquid": outcome("contact"),
    "templates/customers/login.liquid": outcome("customer_login"),
    "templates/customers/addresses.liquid":
      "{{ customer.addresses | map: 'city' | join }} {{ customer.default_address.country.iso_code }}",
    "templates/index.liquid": "{{ customer.email }}{{ localization.country.iso_code }}",
    "locales/fr.json": "{}",
  };
  const store = { customers: [{ email: "a@example.com", password: "secret", addresses: [{ city: "Oslo" }] }] };

  test("a contact form tells the next page alone what became of it", async () => {
    const { form, text } = shopWith(files);
    const from = { referer: "http://shop.test/pages/contact" };
    expect((await form("/contact", { "contact[email]": "a" }, from)).headers.get("location")).toBe("/pages/contact");
    expect([await text("/pages/contact"), await text("/pages/contact")]).toEqual(["false Email is invalid.", "false "]);
    await form("/contact", { "contact[email]": "a@example.com" }, from);
    expect(await text("/pages/contact")).toBe("true ");
  });

  test("a customer signs in with their password, and out", async () => {
    const { form, text, send } = shopWith(files, { store });
    await form("/account/login", { "customer[email]": "a@example.com", "customer[password]": "wrong" });
    expect([await text("/account/login"), await text("/")]).toEqual(["false Incorrect email or password.", "US"]);
    await form("/account/login", { "customer[email]": "A@example.com", "customer[password]": "secret" });
    expect(await text("/")).toBe("a@example.comUS");
    await send("/account/logout");
    expect(await text("/")).toBe("US");
  });

  test("accounts and addresses are one visitor's own", async () => {
    const { form, text, visitor } = shopWith(files, { store });
    await form("/account/addresses", {
      "address[city]": "Bern",
      "address[country]": "Switzerland",
      "address[default]": "1",
    });
    expect([await text("/account/addresses"), await visitor().text("/account/addresses")]).toEqual([
      "Bern Oslo CH",
      "Oslo ",
    ]);
    await form("/account/addresses/1", { _method: "delete" });
    expect(await text("/account/addresses")).toBe("Bern CH");
    await form("/account", { "customer[email]": "b@example.com", "customer[password]": "secret" });
    expect(await text("/")).toBe("b@example.comUS");
  });

  test.each(["email", "first_name", "last_name"])("a new customer's %s cannot hold markup", async (name) => {
    const { form, text } = shopWith(files);
    const fields = { "customer[email]": "b@example.com", "customer[password]": "secret" };
    const response = await form("/account", { ...fields, [`customer[${name}]`]: "<b>@example.com" });
    expect([response.headers.get("location"), await text("/")]).toEqual(["/account/register", "US"]);
  });

  test("an edited address keeps its province while it stays in the country", async () => {
    const { form, text } = shopWith({ "templates/customers/addresses.liquid": "{{ customer.addresses[0].province }}" });
    const movedTo = async (country) => {
      await form("/account/addresses/1", { "address[country]": country, "address[province]": "" });
      return text("/account/addresses");
    };
    expect([await movedTo("United States"), await movedTo("Canada")]).toEqual(["Oregon", ""]);
  });

  test("the localization form changes the prefix and the country", async () => {
    const { form, text } = shopWith(files);
    const moved = async (fields) => (await form("/localization", fields)).headers.get("location");
    expect(await moved({ language_code: "fr", country_code: "DE", return_to: "/cart?a=1" })).toBe("/fr/cart?a=1");
    expect([await moved({ locale_code: "en", return_to: "/fr" }), await text("/")]).toEqual(["/", "DE"]);
  });
});
