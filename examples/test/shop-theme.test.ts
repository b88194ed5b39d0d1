import { fileURLToPath } from "node:url";
import { openTheme, renderSection, renderSnippet } from "@decant/shopify/theme";
import { expect, test } from "vitest";

const folder = fileURLToPath(new URL("../shop-theme", import.meta.url));
const theme = openTheme(folder, {
  store: {
    products: [
      { title: "Mug", price: 1950 },
      { title: "Pot", price: 4000, available: false },
    ],
  },
});

test("a price shows the earlier one if that was higher", async () => {
  const item = { price: 800, compare_at_price: 1000 };
  expect(await renderSnippet(folder, "price", { data: { item } })).toContain("<s>$10.00</s> $8.00");
});

test("the preset of the product grid shows prices, for as many products as it is set to", async () => {
  const html = await renderSection(theme, "products", { settings: { collection: "all", products_per_page: 1 } });
  expect(html.match(/\$[\d.]+/g)).toEqual(["$19.50"]);
});

test("a product that is sold out cannot be added", async () => {
  expect(await renderSection(theme, "product", { url: "/products/pot" })).toContain("<button disabled>Sold out");
});

test("content is made of the blocks that it is given", async () => {
  const blocks = [{ type: "text", settings: { text: "<p>{{ settings.accent }}</p>" } }];
  const html = await renderSection(theme, "content", { blocks, themeSettings: { accent: "#123456" } });
  expect(html).toContain("<p>#123456</p>");
  expect(html).not.toContain("Welcome");
});

test("a Liquid error fails a test", async () => {
  await expect(renderSection(theme, "products", { settings: { products_per_page: 0 } })).rejects.toThrow(
    "sections/products.liquid:1:1",
  );
  await expect(renderSection(theme, "content", { preset: "None" })).rejects.toThrow("has no preset");
  await expect(renderSnippet(theme, "none")).rejects.toThrow("snippets/none.liquid");
});

test("the blog leads to its articles", async () => {
  const visit = (path: string) => theme.handle(new Request(`http://localhost${path}`));
  const path = "/blogs/news/looking-after-stoneware";
  expect(await (await visit("/blogs/news")).text()).toContain(`href="${path}"`);
  expect(await (await visit(path)).text()).toContain("<h1>Looking after stoneware</h1>");
});
