import { expect, test } from "vitest";
import { open } from "./fixtures.js";
import { ask, file } from "./sample.js";

test("constants are set, found and unset", async () => {
  const client = open().client();
  for (const [name, value] of [
    ["A", "1"],
    ["B", "2"],
    ["A", "3"],
  ])
    await ask(client, `mutation { constant_set(name: "${name}", value: "${value}") { name } }`);
  expect(await ask(client, '{ constant(filter: { name: "A" }) { value } }')).toEqual({ value: "3" });
  await ask(client, 'mutation { constant_unset(name: "B") { name } }');
  expect(await ask(client, "{ constants { results { name } } }")).toEqual({ results: [{ name: "A" }] });
});

test("an activity carries its uuid, and is unread in a feed until that is fetched", async () => {
  const client = open().client();
  const create = "mutation ($payload: ActivityStreamsPayload!) { activity_create(payload: $payload) { uuid payload } }";
  await ask(client, create, { payload: { type: "picked" } });
  const { uuid, payload } = await ask(client, create, { payload: '{ "type": "brewed" }' });
  expect(payload).toEqual({ type: "brewed", uuid });
  expect(await ask(client, `{ activities(uuids: "${uuid}") { results { payload } } }`)).toEqual({
    results: [{ payload }],
  });
  await ask(client, `mutation { activity_publish(uuid: "${uuid}", feed_type: "User", ids: [1, 2]) }`);
  const feed = (id) => ask(client, `{ streams(feed_type: "User", feed_id: ${id}) { unread_count results { uuid } } }`);
  expect(await feed(1)).toEqual({ unread_count: 1, results: [{ uuid }] });
  expect(await feed(1)).toEqual({ unread_count: 0, results: [{ uuid }] });
  expect(await feed(3)).toEqual({ unread_count: 0, results: [] });
});

test("a search of partials by path reads only those that it gives, and gives copies", async () => {
  const unread = Object.defineProperty(file("card"), "attributes", { get: () => expect.unreachable() });
  const partial = [file("consumers/sold/b", { metadata: { delay: 1 } }), unread, file("consumers/sold/a")];
  const client = open({ files: { partial } }).client();
  const source = `{ admin_liquid_partials(filter: { path: { contains: "consumers/sold/" } }, sort: { path: { order: ASC } }) {
    results { path metadata }
  } }`;
  (await ask(client, source)).results[1].metadata.delay = 2;
  expect((await ask(client, source)).results).toEqual([
    { path: "consumers/sold/a", metadata: {} },
    { path: "consumers/sold/b", metadata: { delay: 1 } },
  ]);
});

test.each([
  ["filter: { id: { value: 2 } }", ["b"]],
  ["filter: { format: { value: json } }", ["feed"]],
  ["filter: { searchable: { value: true } }", ["b"]],
  ['filter: { metadata: { has_key: "rank", exclude: true } }', ["feed"]],
  ['filter: { metadata: { attribute: { key: "rank", value: 10 } } }', ["a"]],
  ['filter: { or: [{ slug: { value: "a" } }, { content: { contains: "oolong" } }] }', ["a", "b"]],
  ['sort: { metadata: { name: "rank", order: ASC } }', ["b", "a", "feed"]],
])("pages with %s", async (args, slugs) => {
  const page = [
    file("a", { metadata: { rank: 10 } }),
    file("b", { metadata: { rank: 9 }, searchable: true }, "Oolong"),
    file("c", { slug: "feed", format: "json" }),
  ];
  const { results } = await ask(open({ files: { page } }).client(), `{ admin_pages(${args}) { results { slug } } }`);
  expect(results.map(({ slug }) => slug)).toEqual(slugs);
});

test("tables list their properties", async () => {
  const source =
    '{ admin_tables(filter: { name: { value: "garden" } }) { results { properties { name attribute_type } } } }';
  expect((await ask(open().client(), source)).results[0].properties[1]).toEqual({
    name: "place",
    attribute_type: "geojson",
  });
});
