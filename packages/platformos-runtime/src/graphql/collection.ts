import { DataError } from "../database/data-error.js";
import { type Filter, Rows } from "../database/filter.js";
import { orderBy, type Sort } from "../database/sort.js";
import type { Source } from "../database/sources.js";
import { type Condition, type Sql, sql } from "../database/sql.js";
import type { Operation } from "./operation.js";

export interface Search {
  readonly filter?: Filter | null | undefined;
  readonly sort?: Sort;
  /** What ties the rows to the parent of a relation. */
  readonly join?: (rows: Rows) => Condition;
}

export interface Paging {
  readonly page?: number | null | undefined;
  readonly per_page?: number | null | undefined;
}

export const PAGING = "page: Int = 1, per_page: Int = 20";
const MOST_ROWS = 100_000;

export function collectionType(name: string, item: string, more = ""): string {
  return `type ${name} {
    results: [${item}!]  total_entries: Int!  total_pages: Int!  current_page: Int!  per_page: Int!
    has_next_page: Boolean!  has_previous_page: Boolean!  ${more}
  }`;
}

/** One page of the rows. They are read, and counted, only if the query selects that. */
export function collection<Row>(operation: Operation, source: Source, search: Search & Paging) {
  const rows = new Rows(source, search.filter, operation.tables);
  const clauses = rows.clauses(search.join?.(rows));
  const order = orderBy(rows, search.sort, search.filter, search.join !== undefined);
  return pageOf<Row>(operation, search, sql`${rows.alias}.*`, clauses, order);
}

/** `clauses` are FROM and WHERE. */
export function pageOf<Row>(operation: Operation, paging: Paging, columns: Sql, clauses: Sql, order: Sql) {
  const page = Math.max(paging.page ?? 1, 1);
  const size = paging.per_page ?? 20;
  if (size < 0) throw new DataError("per_page and limit cannot be negative");
  let counted: Promise<number> | undefined;
  const count = (): Promise<number> => {
    const query = sql`SELECT count(*) AS count ${clauses}`;
    counted ??= operation.access.read((connection) => connection.first<{ count: number }>(query)?.count ?? 0);
    return counted;
  };
  return {
    results: (): Promise<Row[]> =>
      operation.access.read((connection) => {
        const limit = Math.max(Math.min(size, MOST_ROWS + 1 - operation.rowsRead), 0);
        const offset = BigInt(page - 1) * BigInt(size);
        const found = connection.all<Row>(sql`SELECT ${columns} ${clauses} ${order} LIMIT ${limit} OFFSET ${offset}`);
        operation.rowsRead += found.length;
        if (operation.rowsRead > MOST_ROWS) throw new DataError(`One query can read at most ${MOST_ROWS} rows`);
        return found;
      }),
    total_entries: count,
    total_pages: async () => (size === 0 ? 0 : Math.ceil((await count()) / size)),
    current_page: page,
    per_page: size,
    has_next_page: async () => size > 0 && page * size < (await count()),
    has_previous_page: page > 1,
  };
}

export function findAll<Row>(operation: Operation, source: Source, search: Search, limit?: number | null) {
  return collection<Row>(operation, source, { ...search, page: 1, per_page: limit ?? MOST_ROWS + 1 }).results();
}

export async function findOne<Row>(operation: Operation, source: Source, search: Search): Promise<Row | undefined> {
  return (await findAll<Row>(operation, source, search, 1))[0];
}
