import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { LinkError, readFragment, writeFragment } from "../src/link.js";

const stored = readFileSync(new URL("stored/link-v1.txt", import.meta.url), "utf8")
  .trim()
  .slice(1);
const draft = {
  flavor: "shopify",
  template: "Thé: {% render 'price', cents: 450 %}",
  partials: [{ name: "price", text: "{{ cents | money }}" }],
  data: '{ "shop": { "money_format": "€{{amount_with_comma_separator}}" } }',
};
const holding = (value: unknown) => `v1.${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("a stored link of format 1 opens", async () => {
  expect(await readFragment(stored)).toEqual(draft);
});

test("any draft comes back from its link", async () => {
  const text = fc.string({ unit: "binary" });
  const drafts = fc.record({ template: text, data: text, partials: fc.array(fc.record({ name: text, text })) });
  const property = fc.asyncProperty(drafts, async (files) => {
    const fragment = await writeFragment({ ...draft, ...files });
    expect(fragment).toMatch(/^v1\.[\w-]+$/);
    expect(await readFragment(fragment)).toEqual({ ...draft, ...files });
  });
  await fc.assert(property, { seed: 9, numRuns: 50 });
});

test("a link with a wrong character is refused, unless it still holds the same", async () => {
  for (let at = 0; at < stored.length; at++) {
    const changed = stored.slice(0, at) + (stored[at] === "A" ? "B" : "A") + stored.slice(at + 1);
    const result = await readFragment(changed).catch((error) => error);
    if (!(result instanceof LinkError)) expect(result).toEqual(draft);
  }
});

test.each([
  ["cut short", stored.slice(0, -20), "damaged"],
  ["without a version", "section-2", "damaged"],
  ["of a later format", stored.replace("v1.", "v2."), "format 2"],
  ["to an unknown flavor", holding({ ...draft, flavor: "constructor" }), "something other"],
  ["with a partial that is none", holding({ ...draft, partials: [null] }), "something other"],
  ["that inflates too far", holding({ ...draft, template: "a".repeat(9_000_000) }), "holds more"],
])("a link %s is refused", async (_name, fragment, message) => {
  await expect(readFragment(fragment)).rejects.toThrow(message);
});
