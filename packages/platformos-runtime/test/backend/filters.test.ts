import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { open } from "./fixtures.js";
import { add, ask, names, openSample } from "./sample.js";

const backend = openSample();
const client = backend.client();
afterAll(backend.close);

const point = (longitude, latitude) => ({ type: "Point", coordinates: [longitude, latitude] });

beforeAll(async () => {
  await add(client, "tea", {
    name: "Assam",
    grams: 100,
    price: 4.5,
    organic: true,
    tags: ["black", "strong"],
    picked_at: "2024-03-05 10:00:00 +0200",
    garden_id: 5,
  });
  await add(client, "tea", { name: "Żółta", grams: 20, price: 12, organic: false, tags: ["yellow"], garden_id: 6 });
  await add(client, "tea", { name: "100% Black", grams: 9, tags: ["black"], picked_at: "2024-03-05T09:00:00Z" });
  await add(client, "tea", { name: "Plain" });
  await add(client, "garden", { name: "Hill", place: point(21.01, 52.23), tea_ids: ["1", "3"] });
  await add(client, "garden", { name: "Vale", place: point(19.94, 50.06), tea_ids: [2] });
});

const TEA = { table: { value: "tea" } };
const ALL = ["Assam", "Żółta", "100% Black", "Plain"];

test.each([
  ["name", { value: "Assam" }, ["Assam"]],
  ["name", { value: "assam" }, []],
  ["name", { value: "" }, []],
  ["name", { value: null }, ALL],
  ["name", { value_in: ["Plain", "Assam"] }, ["Assam", "Plain"]],
  ["name", { value_in: [..."abcdefghij", "Plain"] }, ["Plain"]],
  ["name", { value_in: [] }, []],
  ["name", { not_value_in: [] }, ALL],
  ["name", { contains: "ŻÓ" }, ["Żółta"]],
  ["name", { contains: "%" }, ["100% Black"]],
  ["name", { contains: "black", case_sensitive: true }, []],
  ["name", { starts_with: "a" }, ["Assam"]],
  ["name", { ends_with: "TA" }, ["Żółta"]],
  ["name", { ends_with: "" }, ALL],
  ["name", { not_contains: "l", not_starts_with: "ż" }, ["Assam"]],
  ["name", { range: { gte: "A", lt: "Q" } }, ["Assam", "Plain"]],
  ["grams", { value: "20" }, ["Żółta"]],
  ["grams", { value_int: 20 }, ["Żółta"]],
  ["grams", { not_value_int: 20 }, ["Assam", "100% Black", "Plain"]],
  ["grams", { range: { gt: "9", lte: "100" } }, ["Assam", "Żółta"]],
  ["grams", { range: { gt: "", lt: "10" } }, ["100% Black"]],
  ["grams", { exists: false }, ["Plain"]],
  ["price", { value_float: 12 }, ["Żółta"]],
  ["price", { range: { lt: "5" } }, ["Assam"]],
  ["organic", { value_boolean: false }, ["Żółta"]],
  ["organic", { value: "true" }, ["Assam"]],
  ["organic", { not_value_boolean: true }, ["Żółta", "100% Black", "Plain"]],
  ["tags", { array_contains: ["black", "strong"] }, ["Assam"]],
  ["tags", { array_overlaps: ["yellow", "strong"] }, ["Assam", "Żółta"]],
  ["tags", { not_array_contains: ["black", "strong"] }, ["Żółta", "100% Black", "Plain"]],
  ["tags", { not_array_overlaps: ["black"] }, ["Żółta", "Plain"]],
  ["tags", { value_array: ["black"] }, ["100% Black"]],
  ["tags", { value_in: ["yellow"] }, ["Żółta"]],
  ["tags", { contains: "stro" }, ["Assam"]],
  ["picked_at", { range: { lt: "2024-03-05 09:30:00 +0100" } }, ["Assam"]],
  ["picked_at", { value: "2024-03-05T08:00:00Z" }, ["Assam"]],
  ["", { value: null }, ALL],
])("the property %s with %j", async (name, operators, expected) => {
  expect(await names(client, { ...TEA, properties: [{ name, ...operators }] })).toEqual(expected);
});

const named = (value) => ({ properties: [{ name: "name", value }] });
const near = (distance_in_km, sort?) => ({
  properties: [{ name: "place", distance_sphere: { center: point(19.9, 50), distance_in_km, sort } }],
});
const related = (join_on_property, foreign_property, name) => ({
  related_records: [{ join: { join_on_property, foreign_property }, filter: named(name) }],
});

test.each([
  [{ id: { value: "2" } }, ["Żółta"]],
  [{ id: { value: "tea" } }, []],
  [{ id: { value_in: [1, 2, 3, 14, 15, 16, 17, 18, 19], not_value_in: [2] } }, ["Assam", "100% Black"]],
  [{ id: { range: { gt: 4, lt: 10 } } }, ["Hill", "Vale"]],
  [{ table: { not_value: "tea" } }, ["Hill", "Vale"]],
  [{ ...TEA, or: [named("Plain"), named("Hill"), { id: { value: 1 } }] }, ["Assam", "Plain"]],
  [{ ...TEA, or: [named(null), named(null)] }, ALL],
  [{ ...TEA, created_at: { gt: "2020-01-01" } }, ALL],
  [{ created_at: { lte: "1 January 2020" } }, []],
  [{ fulltext: { keyword: "STRONG assam" } }, ["Assam"]],
  [{ fulltext: { keyword: "black vale", operator: "OR", properties: [{ name: "name" }] } }, ["100% Black", "Vale"]],
  [near(100), ["Vale"]],
  [near(300), ["Vale", "Hill"]],
  [near(300, "DESC"), ["Hill", "Vale"]],
  [related("garden_id", "id", "Vale"), ["Żółta"]],
  [related("id", "garden_id", "Assam"), ["Hill"]],
  [related("id", "tea_ids", "Hill"), ["Assam", "100% Black"]],
  [related("tea_ids", "id", "Żółta"), ["Vale"]],
])("the filter %j", async (filter, expected) => {
  expect(await names(client, filter)).toEqual(expected);
});

test.each([
  [[], ["Plain", "100% Black", "Żółta", "Assam"]],
  [[{ created_at: { order: "ASC" } }], ALL],
  [[{ properties: { name: "grams", order: "ASC" } }], ["100% Black", "Żółta", "Assam", "Plain"]],
  [
    [{ properties: { name: "price", order: "DESC" } }, { id: { order: "ASC" } }],
    ["100% Black", "Plain", "Żółta", "Assam"],
  ],
  [[{ id: { order: "ASC", order_by_values: ["3", "1"] } }], ["100% Black", "Assam", "Żółta", "Plain"]],
])("the sort %j", async (sort, expected) => {
  expect(await names(client, TEA, sort)).toEqual(expected);
});

test("pages", async () => {
  const source = `query ($page: Int, $size: Int!) { records(page: $page, per_page: $size) {
    total_entries total_pages current_page per_page has_next_page has_previous_page results { id }
  } }`;
  expect(await ask(client, source, { page: "2", size: 4 })).toEqual({
    total_entries: 6,
    total_pages: 2,
    current_page: 2,
    per_page: 4,
    has_next_page: false,
    has_previous_page: true,
    results: [{ id: "2" }, { id: "1" }],
  });
  expect(await ask(client, source, { page: 0, size: 5 })).toMatchObject({ current_page: 1, has_next_page: true });
  expect(await ask(client, source, { page: 2e9, size: 2e9 })).toMatchObject({ results: [] });
  await expect(ask(client, source, { size: -1 })).rejects.toThrow("cannot be negative");
});

test("related records join by a column, a property or the items of an array", async () => {
  const { results } = await ask(
    client,
    `{ records(per_page: 1, filter: { id: { value: 1 } }) { results {
      none: related_record(table: "tea", join_on_property: "garden_id") { id }
      listed: related_records(table: "garden", join_on_property: "id", foreign_property: "tea_ids") { id }
      garden: related_record(table: "garden", join_on_property: "garden_id") {
        own: related_records(table: "tea", join_on_property: "id", foreign_property: "garden_id") { id }
        first: related_records(table: "tea", join_on_property: "tea_ids", foreign_property: "id", limit: 1,
          sort: { id: { order: ASC } }) { id }
        light: related_records(table: "tea", join_on_property: "tea_ids", foreign_property: "id",
          filter: { properties: { name: "grams", range: { lt: "50" } } }) { id }
      }
    } } }`,
  );
  expect(results).toEqual([
    { none: null, listed: [{ id: "5" }], garden: { own: [{ id: "1" }], first: [{ id: "1" }], light: [{ id: "3" }] } },
  ]);
});

test.each([
  [{ created_at: { gt: "01/02/2024" } }, '"01/02/2024" is not a time'],
  [{ properties: [{ name: "grams", range: { gt: "many" } }] }, 'The bound "many" of a range is not a number'],
  [named("Assam\0 and more"), "U+0000"],
])("the filter %j is refused", async (filter, message) => {
  await expect(names(client, filter)).rejects.toThrow(message);
});

test("any text is only text, as a property's name and as its value", async () => {
  const client = open().client();
  const piece = fc.constantFrom("'", '"', "\\", "%", "_", "?", "$.", "[0]", "--", ";", " OR 1", "a", "É", "😀", "\n");
  const text = fc.string({ unit: piece, minLength: 1, maxLength: 5 });
  const stored = [];
  const property = fc.asyncProperty(text, text, async (key, value) => {
    stored.push({ name: `${stored.length}`, [key]: value });
    await add(client, "tea", stored.at(-1));
    for (const [operator, holds] of Object.entries({
      value: (text) => text === value,
      not_value: (text) => text !== value,
      contains: (text) => text?.includes(value),
      ends_with: (text) => text?.endsWith(value),
    })) {
      const found = await names(client, { properties: [{ name: key, [operator]: value }] });
      expect(found).toEqual(stored.filter((record) => holds(record[key])).map(({ name }) => name));
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 150 });
});
