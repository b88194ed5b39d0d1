import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { launchChromium } from "./browser.js";
import { folderWith, root, serving } from "./support.js";

test("in Chromium, the example theme is a shop that needs no other host", async () => {
  const folder = folderWith({});
  cpSync(join(root, "examples/shop-theme"), folder, { recursive: true });
  const origin = await serving(folder);
  const browser = await launchChromium();
  const page = await browser.newPage();
  const problems = [];
  await page.route(
    (url) => url.origin !== origin,
    (route) => problems.push(route.request().url()) && route.abort(),
  );
  page.on("response", (response) => response.status() >= 400 && problems.push(response.url()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && problems.push(message.text()));

  await page.goto(origin);
  await page.getByRole("link", { name: "Catalog" }).click();
  await page.waitForURL(/collections\/all/);
  const cards = await page
    .locator(".card img")
    .evaluateAll((images) => images.map((image) => [image.naturalWidth > 0, image.getBoundingClientRect().top]));
  expect([cards.length, cards.every(([isLoaded]) => isLoaded), cards[0][1] === cards[1][1]]).toEqual([24, true, true]);

  await page.getByRole("link", { name: "Alder Mug" }).click();
  await page.waitForURL(/products\/alder-mug/);
  await page.getByLabel("Color, Size").selectOption({ label: "Moss / Large" });
  await page.locator(".price", { hasText: "$30.00" }).waitFor();
  expect(await page.locator(".product img").getAttribute("src")).toContain("mug-moss");
  await page.getByRole("button", { name: "Add to cart" }).click();
  await page.getByRole("link", { name: "1 item" }).click();
  await page.getByLabel("Alder Mug - Moss / Large").fill("3");
  await page.getByRole("button", { name: "Update" }).click();
  await page.getByText("$90.00 USD").waitFor();

  const stranger = await browser.newPage();
  await stranger.goto(`${origin}/cart`);
  expect(await stranger.textContent(".cart-link")).toBe("0 items");

  writeFileSync(join(folder, "templates/cart.liquid"), "<h1>Still {{ cart.item_count }}</h1>");
  await page.getByText("Still 3").waitFor();
  expect(problems).toEqual([]);
});

test("in Chromium, an older theme's page of addresses shows their countries and deletes one", async () => {
  const origin = await serving(
    folderWith({
      "layout/theme.liquid": "{{ 'shopify_common.js' | shopify_asset_url | script_tag }}{{ content_for_layout }}",
      "templates/customers/addresses.liquid": `{% for address in customer.addresses %}
        <p>{{ 'Delete' | delete_customer_address_link: address.id, 'Drop "it"?' }}</p>
      {% endfor %}
      <select id="country" data-default="Norway">{{ all_country_option_tags }}</select><select id="province"></select>
      <script>
        new Shopify.CountryProvinceSelector("country", "province");
        Shopify.CustomerAddress = {
          destroy: (id, question) =>
            confirm(question) && Shopify.postLink("/account/addresses/" + id, { parameters: { _method: "delete" } }),
        };
      </script>`,
    }),
  );
  const page = await (await launchChromium()).newPage();
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.message()) && dialog.accept());
  await page.goto(`${origin}/account/addresses`);
  expect([await page.inputValue("#country"), await page.isVisible("#province")]).toEqual(["Norway", false]);

  const links = page.getByRole("link", { name: "Delete" });
  expect(await links.count()).toBe(2);
  await Promise.all([page.waitForEvent("load"), links.last().click()]);
  expect([questions, await links.count()]).toEqual([['Drop "it"?'], 1]);
});
