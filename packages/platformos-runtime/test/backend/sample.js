// A small app, and short ways to query it. Tests and the processes that they start both use it.
import { openBackend } from "@decant/platformos-runtime/backend";

export const file = (name, attributes = {}, body = "") => ({ name, path: `app/${name}`, attributes, body });

const table = (name, types) =>
  file(name, { properties: Object.entries(types).map(([name, type]) => ({ name, type })) });

const TABLES = [
  table("tea", {
    name: "string",
    grams: "integer",
    price: "float",
    organic: "boolean",
    tags: "array",
    picked_at: "datetime",
    sold_on: "date",
    garden_id: "string",
  }),
  table("garden", { name: "string", place: "geojson", tea_ids: "array", photo: "upload" }),
];

export function openSample({ files = {}, ...options } = {}) {
  const byKind = { schema: TABLES, ...files };
  return openBackend({ app: { files: (kind) => byKind[kind] ?? [] }, ...options });
}

/** Gives the value of the query's only field, and throws its errors. */
export async function ask(client, source, variables) {
  const { errors, ...data } = await client.graphql(source, variables);
  if (errors) throw new Error(errors.map(({ message }) => message).join("\n"));
  return Object.values(data)[0];
}

/** Gives the new record's id. */
export async function add(client, table, properties) {
  const source = "mutation ($records: [RecordsCreateInputType!]!) { records_create_rc(records: $records) { id } }";
  return (await ask(client, source, { records: [{ table, properties }] }))[0].id;
}

export async function names(client, filter = {}, sort = [{ id: { order: "ASC" } }]) {
  const source = `query ($filter: RecordsFilterInput, $sort: [RecordsSortInput!]) {
    records(per_page: 10000, filter: $filter, sort: $sort) { results { name: property(name: "name") } }
  }`;
  return (await ask(client, source, { filter, sort })).results.map(({ name }) => name);
}
