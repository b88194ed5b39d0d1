import { fileURLToPath } from "node:url";
import { openTheme } from "@decant/shopify/theme";
import { folderWith } from "../../liquid/test/support.js";

export const EXAMPLE = fileURLToPath(new URL("../../../examples/shop-theme", import.meta.url));

export const schema = (value) => `{% schema %}${JSON.stringify(value)}{% endschema %}`;

/** A shop on a theme's folder or files, with the errors that it reports and a visitor who keeps cookies. */
export function shopWith(theme, options = {}) {
  const files = { "layout/theme.liquid": "{{ content_for_layout }}", ...(typeof theme === "string" ? {} : theme) };
  const errors = [];
  const { handle } = openTheme(typeof theme === "string" ? theme : folderWith(files), {
    onError: (error) => errors.push(error),
    ...options,
  });
  const visitor = () => {
    let cookie = "";
    const send = async (path, init = {}) => {
      const response = await handle(
        new Request(`http://shop.test${path}`, { ...init, headers: { cookie, ...init.headers } }),
      );
      cookie = response.headers.get("set-cookie")?.split(";")[0] ?? cookie;
      return response;
    };
    return {
      send,
      text: async (path) => (await send(path)).text(),
      json: async (path) => (await send(path)).json(),
      form: (path, fields, headers = {}) => send(path, { method: "POST", body: new URLSearchParams(fields), headers }),
      post: (path, value) =>
        send(path, { method: "POST", body: JSON.stringify(value), headers: { "content-type": "application/json" } }),
    };
  };
  return { ...visitor(), visitor, errors };
}

/** What the Liquid prints as the template of a page. */
export async function printed(source, path = "/", store = undefined) {
  const names =
    "index product collection list-collections blog article page search cart gift_card customers/account customers/order";
  const shop = shopWith(Object.fromEntries(names.split(" ").map((name) => [`templates/${name}.liquid`, source])), {
    store,
  });
  const text = await shop.text(path);
  if (shop.errors[0]) throw shop.errors[0];
  return text;
}

export const STORE = {
  products: [
    {
      title: "Mug",
      vendor: "Ada & Co",
      type: "Cups",
      tags: ["Loose Leaf", "Sale"],
      options: ["Color", "Size"],
      images: ["mug.jpg"],
      variants: [
        { id: 11, options: ["Red", "S"], price: 1000, inventory_quantity: 0 },
        { id: 12, options: ["Red", "L"], price: 1500, compare_at_price: 2000, inventory_quantity: 3 },
        { id: 13, options: ["Blue", "S"], price: 1200, image: "blue.jpg" },
      ],
    },
    {
      title: "Pot",
      type: "Pots",
      tags: ["Sale"],
      description: "<p>Goes with a mug.</p>",
      variants: [{ id: 21, price: "30.00" }],
    },
    { title: "Cosy", type: "Pots", variants: [{ id: 31, price: 500, available: false }] },
  ],
};
