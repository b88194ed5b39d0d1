import { Float, SafeString } from "@decant/core";
import { buildClientSchema, getIntrospectionQuery, validateSchema } from "graphql";
import { expect, test } from "vitest";
import { open } from "./fixtures.js";
import { add, ask, file, names } from "./sample.js";

const CREATE = `mutation ($properties: [PropertyInputType]) {
  record_create(record: { table: "tea", properties: $properties }) { properties }
}`;

const UPDATE = `mutation ($id: ID!, $record: RecordInputType!) { record_update(id: $id, record: $record) { properties } }`;

test.each([
  ["name", { value_int: 5 }, "5"],
  ["name", { value: "a\0b" }, "a\0b"],
  ["grams", { value: "12" }, 12],
  ["grams", { value: "" }, null],
  ["grams", { value: "90071992547409930" }, 90071992547409930n],
  ["price", { value: "4" }, new Float(4)],
  ["organic", { value: "0" }, false],
  ["organic", { value: "on" }, true],
  ["tags", { value: '["a","b"]' }, ["a", "b"]],
  ["tags", { value: "a" }, ["a"]],
  ["picked_at", { value: "2024-03-05 10:00:00 UTC" }, "2024-03-05T10:00:00.000Z"],
  ["picked_at", { value: "2024-03-05T10:00-05" }, "2024-03-05T15:00:00.000Z"],
  ["picked_at", { value: new Date(0) }, "1970-01-01T00:00:00.000Z"],
  ["sold_on", { value: "2024-03-05T23:00:00-0800" }, "2024-03-05"],
  ["undeclared", { value_json: { deep: [new Float(1)] } }, { deep: [new Float(1)] }],
])("%s stores %o by its type", async (name, change, expected) => {
  const { properties } = await ask(open().client(), CREATE, { properties: [{ name, ...change }] });
  expect(properties[name]).toStrictEqual(expected);
});

test.each([
  ["grams", "heavy", 'Property "grams": "heavy" is not an integer'],
  ["price", "4,5", 'Property "price": "4,5" is not a number'],
  ["picked_at", "2024-02-30", 'Property "picked_at": "2024-02-30" is not a time'],
])("%s refuses %s, and nothing is stored", async (name, value, message) => {
  const client = open().client();
  await expect(ask(client, CREATE, { properties: [{ name, value }] })).rejects.toThrow(message);
  expect(await names(client)).toEqual([]);
});

test("a property reads as any type", async () => {
  const client = open().client();
  await add(client, "garden", { size: 5e9, name: '{"a":1}', open: "false", photo: "https://cdn.test/a/leaf.png?v=1" });
  const { results } = await ask(
    client,
    `{ records(per_page: 1) { results {
      table  property(name: "size")  property_int(name: "size")  property_float(name: "size")
      property_boolean(name: "open")  property_array(name: "tea_ids")  property_object(name: "name")
      inherited: property(name: "constructor")  property_upload(name: "photo") { file_name extension }
    } } }`,
  );
  expect(results[0]).toStrictEqual({
    table: "garden",
    property: "5000000000",
    property_int: 5e9,
    property_float: new Float(5e9),
    property_boolean: false,
    property_array: [],
    property_object: { a: 1 },
    inherited: null,
    property_upload: { file_name: "leaf.png", extension: "png" },
  });
});

test("an update leaves a property whose variable is absent, and clears one whose variable is nil", async () => {
  const client = open().client();
  await add(client, "tea", { name: "Assam", grams: 5 });
  const source = `mutation ($name: String, $grams: Int) { record_update(id: 1, record: {
    properties: [{ name: "name", value: $name }, { name: "grams", value_int: $grams }]
  }) { properties } }`;
  expect((await ask(client, source, { grams: null })).properties).toMatchObject({ name: "Assam", grams: null });
});

test("updates append, remove and count", async () => {
  const client = open().client();
  const id = await add(client, "tea", { tags: ["a", "b"], price: 1 });
  const properties = [
    { name: "tags", array_append: "c" },
    { name: "tags", array_remove: "a" },
    { name: "grams", increment: 3 },
    { name: "price", decrement: 0.25 },
  ];
  const updated = await ask(client, UPDATE, { id, record: { properties } });
  expect(updated.properties).toMatchObject({ tags: ["b", "c"], grams: 3, price: 0.75 });
});

test("a deleted record is hidden, can be asked for, and can come back", async () => {
  const client = open().client();
  const id = await add(client, "tea", { name: "Assam" });
  const remove = (table) => ask(client, `mutation { record_delete(id: 1, table: "${table}") { deleted_at } }`);
  await expect(remove("garden")).rejects.toThrow("Couldn't find Record with 'id'=1 in the table garden");
  expect((await remove("tea")).deleted_at).toMatch(/^\d{4}-.*Z$/);
  await expect(ask(client, UPDATE, { id, record: {} })).rejects.toThrow("Couldn't find");
  expect(await names(client, { deleted_at: { exists: null } })).toEqual([]);
  expect(await names(client, { deleted_at: { exists: true } })).toEqual(["Assam"]);
  await ask(client, UPDATE, { id, record: { deleted_at: null } });
  expect(await names(client)).toEqual(["Assam"]);
});

test("the forms for many records keep to their table and filter", async () => {
  const client = open().client();
  for (const grams of [1, 2, 3]) await add(client, "tea", { name: "old", grams });
  await add(client, "garden", { name: "old", grams: 3 });
  const heavy = '{ properties: { name: "grams", range: { gt: "1" } } }';
  const rename = 'record: { properties: { name: "name", value: "new" } }';
  const mutate = async (call) => (await ask(client, `mutation { ${call} { count } }`)).count;
  expect(await mutate(`records_update_all(table: "tea", filter: ${heavy}, ${rename})`)).toBe(2);
  expect(await names(client)).toEqual(["old", "new", "new", "old"]);
  await expect(mutate("records_delete_all")).rejects.toThrow("Name a table");
  expect(await mutate('records_delete_all(table: "tea", filter: { table: { value: "garden" } })')).toBe(0);
  expect(await mutate(`records_delete_all(table: "tea", filter: ${heavy})`)).toBe(2);
  expect(await mutate("records_delete_all(any_table: true)")).toBe(2);
});

test("updating all can move records to another table, which updating one cannot", async () => {
  const client = open().client();
  const id = await add(client, "tea", { name: "Hill" });
  await expect(ask(client, UPDATE, { id, record: { table: "garden" } })).rejects.toThrow("in the table garden");
  await ask(client, 'mutation { records_update_all(table: "tea", record: { table: "garden" }) { count } }');
  expect(await names(client, { table: { value: "garden" } })).toEqual(["Hill"]);
});

test("an upload keeps its content in its address, which all its versions share", async () => {
  const properties = [{ name: "file", type: "upload", options: { versions: [{ name: "small" }, { name: "large" }] } }];
  const client = open({ files: { schema: [file("report", { properties })] } }).client();
  const upload =
    '{ type: plain, content: "a,é", content_type: "text/csv; charset=utf-8", file_path: "2024/sales.csv" }';
  const source = `mutation { record_create(record: { table: "report", properties: { name: "file", value_upload: ${upload} } }) {
    upload: property_upload(name: "file") { url file_name versions(names: "small") }
  } }`;
  const url = "data:text/csv;charset=utf-8;base64,YSzDqQ==";
  expect(await ask(client, source)).toEqual({ upload: { url, file_name: "sales.csv", versions: { small: url } } });
});

test("a batch with one bad record stores none", async () => {
  const client = open().client();
  const source = 'mutation { records_create_rc(records: [{ table: "tea" }, { table: "coffee" }]) { id } }';
  await expect(ask(client, source)).rejects.toThrow("Could not find Table with name: coffee");
  expect(await names(client)).toEqual([]);
});

test("a table has the name that its file declares, inside its module", async () => {
  const client = open({ files: { schema: [file("modules/shop/boxes", { name: "Gift Box" })] } }).client();
  expect(await add(client, "modules/shop/gift_box", {})).toBe("1");
});

test.each([
  ["grams", '"properties" must be a list'],
  [[{ type: "string" }], "property 1 has no name"],
  [[{ name: "grams", type: "Integer" }], 'property "grams" has the unknown type "Integer"'],
])("a schema file with the properties %j is named in the error", async (properties, message) => {
  const client = open({ files: { schema: [file("tea", { properties })] } }).client();
  await expect(names(client)).rejects.toThrow(`app/tea: ${message}`);
});

test("models and customizations are the same records", async () => {
  const client = open().client();
  const grams = (value) => `properties: [{ name: "grams", value_int: ${value} }]`;
  await ask(client, `mutation { model_create(model: { model_schema_name: "tea", ${grams(1)} }) { id } }`);
  await ask(client, `mutation { customization_create(customization: { custom_model_type_name: "tea" }) { id } }`);
  await ask(client, `mutation { customization_update(id: 2, customization: { ${grams(2)} }) { id } }`);
  await add(client, "tea", { grams: 3 });
  const listing = `{ customizations(name: "tea", properties: { name: "grams", value: "3", exclude: true },
    sort: { name: "properties.grams", order: "asc" }) { total_entries results { id } } }`;
  expect(await ask(client, listing)).toEqual({ total_entries: 2, results: [{ id: "1" }, { id: "2" }] });
  await ask(client, "mutation { model_delete(id: 1) { id } }");
  const update = `mutation { models_update_all(model_schema_name: "tea", model: { ${grams(9)} }) { count } }`;
  expect(await ask(client, update)).toEqual({ count: 2 });
  const search = `{ models(per_page: 1, filter: { model_schema_name: { value: "tea" }, ${grams(9)} }) { total_entries } }`;
  expect(await ask(client, search)).toEqual({ total_entries: 2 });
  expect(await ask(client, "{ model(id: 2) { name } }")).toEqual({ name: "tea" });
  expect(await ask(client, 'mutation { models_delete_all(model_schema_name: "tea") { count } }')).toEqual({ count: 2 });
});

test("Liquid's values arrive as the types that a query declares", async () => {
  const client = open().client();
  await add(client, "tea", { name: "5", tags: ["a"] });
  const source = `query ($name: String, $size: Int = 20, $tag: String, $unused: ID, $ids: Boolean!) {
    records(per_page: $size, filter: { properties: [{ name: "name", value: $name }, { name: "tags", array_contains: $tag }] }) {
      per_page results @include(if: $ids) { id }
    }
  }`;
  const variables = { name: 5, size: null, tag: new SafeString("a"), ids: "true", extra: 1 };
  expect(await ask(client, source, variables)).toEqual({ per_page: 20, results: [{ id: "1" }] });
  await expect(ask(client, source, { ...variables, name: { a: 1 } })).rejects.toThrow('Variable "$name"');
  const loop = [];
  loop.push(loop);
  await expect(ask(client, source, { ...variables, name: loop })).rejects.toThrow("holds itself");
});

test("__proto__ is an ordinary key", async () => {
  const client = open().client();
  const properties = [{ name: "__proto__", value_json: JSON.parse('{ "__proto__": { "polluted": 1 } }') }];
  const created = await ask(client, CREATE, { properties });
  expect(JSON.stringify(created)).toContain('"__proto__":{"__proto__":{"polluted":1}}');
  expect([{}.polluted, created.properties.polluted]).toEqual([undefined, undefined]);
});

test.each([
  ["{ embeddings_rc { total_entries } }", "1:3", "embeddings_rc"],
  ['mutation {\n  record_create(form_name: "a", record: {}) { id } }', "2:17", "form_name"],
  ["{ records(filter: { table_id: { value: 1 } }) { total_entries } }", "1:21", "table_id"],
])("what is not served is named, and logged with its place: %s", async (source, place, name) => {
  const logged = [];
  const client = open().client({ log: (message, type) => logged.push([type, message]) });
  const { errors } = await client.graphql(source, {}, "search");
  expect(errors[0].message).toMatch(new RegExp(`"${name}".*Decant does not serve it`));
  expect(logged).toEqual([["error", `search:${place}: ${errors[0].message}`]]);
});

test("relations that multiply stop at a limit", async () => {
  const client = open().client();
  for (let count = 0; count < 50; count++) await add(client, "tea", { garden_id: "1" });
  const same = 'related_records(table: "tea", join_on_property: "garden_id", foreign_property: "garden_id")';
  const { errors } = await client.graphql(`{ records(per_page: 50) { results { ${same} { ${same} { id } } } } }`);
  expect(errors.map(({ message }) => message)).toEqual(["One query can read at most 100000 rows"]);
});

test("the schema is valid", async () => {
  expect(validateSchema(buildClientSchema(await open().client().graphql(getIntrospectionQuery())))).toEqual([]);
});
