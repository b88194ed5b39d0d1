import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { after, mapEach, property, toList, toText } from "@decant/core/values";
import { read } from "../values/shape.js";

const LINE = { product_id: "text", variant_id: "text", quantity: "number" } as const;

/** The lines whose product or variant has the id. */
function linesOf(
  cart: unknown,
  key: "product_id" | "variant_id",
  id: string,
  context: Context,
): MaybePromise<{ item: unknown; quantity: number }[]> {
  const items = after(property(cart, "items", context), (list) => toList(list, context));
  const lines = after(items, (list) =>
    mapEach(list, (item) => after(read(item, LINE, context), (line) => ({ item, ...line }))),
  );
  return after(lines, (all) =>
    all.filter((line) => id !== "" && line[key] === id).map(({ item, quantity = 0 }) => ({ item, quantity })),
  );
}

export const cartFilters: readonly FilterDefinition[] = [
  defineFilter({
    name: "item_count_for_variant",
    description: "How many of the variant with this id are in the cart.",
    example: ["{{ cart | item_count_for_variant: 42 }}", "0"],
    input: "any",
    parameters: [{ name: "id", type: "any" }],
    returns: "number",
    apply: (cart, id, context) =>
      after(
        after(toText(id, context), (text) => linesOf(cart, "variant_id", text, context)),
        (lines) => lines.reduce((sum, { quantity }) => sum + quantity, 0),
      ),
  }),
  defineFilter({
    name: "line_items_for",
    description: "The lines of the cart that hold a product or a variant.",
    example: ["{{ cart | line_items_for: product | size }}", "0"],
    input: "any",
    parameters: [{ name: "object", type: "any" }],
    returns: "list",
    apply: (cart, object, context) =>
      after(read(object, { id: "text", handle: "boolean" }, context), ({ id, handle }) =>
        after(linesOf(cart, handle ? "product_id" : "variant_id", id, context), (lines) =>
          lines.map(({ item }) => item),
        ),
      ),
  }),
];
