import { expect, test } from "vitest";
import { lint } from "./lint.js";

test("UnknownFilter names the filter that was meant", async () => {
  expect(await lint("UnknownFilter", { "a.liquid": "{{ 1 | upcase | downcse }}" })).toEqual([
    "a.liquid:1:17 Unknown filter 'downcse'. Did you mean 'downcase'?",
  ]);
});
