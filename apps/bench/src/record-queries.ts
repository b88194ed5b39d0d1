import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type BackendFile, type Client, openBackend } from "@decant/platformos-runtime/backend";
import { measure, type Task } from "./timing.js";

export interface QueryCost {
  readonly name: string;
  /** Microseconds among 10,000 records, and among 100,000. */
  readonly small: number;
  readonly large: number;
}

const SMALL = 10_000;
const LARGE = 100_000;

const properties = [{ name: "title" }, { name: "slug" }, { name: "parent_id" }, { name: "score", type: "integer" }];
const SCHEMA: BackendFile[] = [{ name: "post", path: "app/schema/post.yml", attributes: { properties }, body: "" }];

function search(filter: string, selection = "", sort = "[]"): string {
  return `query ($id: ID, $text: String) {
    records(per_page: 20, filter: { table: { value: "post" }, ${filter} }, sort: ${sort}) {
      total_entries  results { id  title: property(name: "title")  ${selection} }
    }
  }`;
}

const CHILDREN = 'related_records(table: "post", join_on_property: "id", foreign_property: "parent_id") { id }';

const QUERIES = {
  "by id": search("id: { value: $id }"),
  "by id, with related records": search("id: { value: $id }", CHILDREN),
  "by slug, which has an index": search('properties: { name: "slug", value: $text }'),
  "by title, which has none": search('properties: { name: "title", value: $text }'),
  "a page of all, sorted by a property": search("", "", '{ properties: { name: "score", order: DESC } }'),
};

/** Whole queries, from GraphQL's text to its result, on databases in files. Each asks for another record. */
export async function recordQueries(milliseconds: number): Promise<QueryCost[]> {
  const folder = mkdtempSync(join(tmpdir(), "decant-bench-"));
  const app = { files: () => SCHEMA };
  const sets = [SMALL, LARGE].map((size) => ({ size, backend: openBackend({ app, file: join(folder, `${size}`) }) }));
  try {
    for (const { size, backend } of sets) await fill(backend.client(), size);
    const costs: QueryCost[] = [];
    for (const [name, source] of Object.entries(QUERIES)) {
      const tasks = new Map(sets.map(({ size, backend }) => [size, lookUp(backend.client(), source, size)]));
      const times = await measure(tasks, milliseconds);
      costs.push({ name, small: times.get(SMALL) as number, large: times.get(LARGE) as number });
    }
    return costs;
  } finally {
    for (const { backend } of sets) await backend.close();
    rmSync(folder, { recursive: true });
  }
}

async function fill(client: Client, size: number): Promise<void> {
  const records = Array.from({ length: size }, (_, index) => ({
    table: "post",
    properties: { title: `post-${index + 1}`, slug: `post-${index + 1}`, parent_id: index, score: (index * 37) % 1000 },
  }));
  const source = "mutation ($records: [RecordsCreateInputType!]!) { records_create_rc(records: $records) { id } }";
  const { errors } = await client.graphql(source, { records });
  if (errors) throw new Error(JSON.stringify(errors));
}

function lookUp(client: Client, source: string, size: number): Task {
  let id = 0;
  return {
    isAsync: true,
    async run() {
      // A prime step visits the whole table, so no cache holds the answer.
      id = ((id + 7918) % size) + 1;
      const result = await client.graphql(source, { id, text: `post-${id}` });
      if (!(result.records as { results: unknown[] } | undefined)?.results.length)
        throw new Error(`A query found nothing: ${JSON.stringify(result)}`);
      return result;
    },
  };
}
