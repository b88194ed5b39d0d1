import { expect, test } from "vitest";
import { lint } from "./lint.js";

test("a partial may lie under any folder, since the host chooses the roots", async () => {
  const files = {
    "views/page.liquid": "{% render 'card' %}{% render 'shop/row' %}{% render '../top' %}{% render 'row/shop' %}",
    "views/partials/_card.liquid": "",
    "themes/a/shop/row.liquid": "",
    "top.liquid": "",
  };
  expect(await lint("MissingPartial", files)).toEqual([expect.stringContaining("1:74 The partial 'row/shop'")]);
});

test("the extended flavor knows its extras", async () => {
  const files = { "a.liquid": "{{ 1 | json }}" };
  expect(await lint("UnknownFilter", files, { flavor: "extended" })).toEqual([]);
  expect(await lint("UnknownFilter", files)).toHaveLength(1);
});
