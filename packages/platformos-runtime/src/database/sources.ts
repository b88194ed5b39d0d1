import { identifier, type Sql, sql } from "./sql.js";

/** Rows that queries can filter, sort and page. Which keys a filter may have is up to the GraphQL schema. */
export interface Source {
  readonly from: Sql;
  /** The columns of keys that are named otherwise. Any other key is its column's name. */
  readonly columns?: Readonly<Record<string, string>>;
  /** The columns that a join can name in place of a property. */
  readonly joinColumns?: readonly string[];
  /** Rows with a `deleted_at` are left out, unless the filter speaks of it. */
  readonly hidesDeleted?: true;
  /** The order where a query gives none. */
  readonly order: "ASC" | "DESC";
}

export function tableSource(table: string): Source {
  return { from: identifier(table), order: "DESC" };
}

export const RECORDS: Source = {
  from: sql`records`,
  columns: { table: "table_name", name: "table_name", model_schema_name: "table_name" },
  joinColumns: ["id", "user_id", "external_id"],
  hidesDeleted: true,
  order: "DESC",
};

export const USERS: Source = {
  from: sql`users`,
  joinColumns: ["id", "email", "slug", "external_id"],
  hidesDeleted: true,
  order: "DESC",
};

export const PROFILES: Source = {
  from: sql`profiles`,
  columns: { name_filter: "profile_type" },
  joinColumns: ["id", "user_id"],
  order: "ASC",
};
