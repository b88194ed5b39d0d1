import { distanceTo, type Operators } from "./comparisons.js";
import type { Filter, Rows } from "./filter.js";
import { isKeyProperty } from "./properties.js";
import { join, type Sql, sql } from "./sql.js";

/** The sort argument as GraphQL has checked it. */
export type Sort = readonly (Readonly<Record<string, unknown>> | null)[] | null | undefined;

interface Order {
  readonly name?: string;
  readonly order: "ASC" | "DESC";
  readonly order_by_values?: readonly string[] | null;
}

interface Term {
  readonly value: Sql;
  readonly order: Order["order"];
}

/**
 * The ORDER BY clause. Null counts as the largest value, as in PostgreSQL. The id breaks ties,
 * so that pages never overlap, and records made within one millisecond keep their order.
 */
export function orderBy(rows: Rows, sort: Sort, filter: Filter | null | undefined, isJoined: boolean): Sql {
  const chosen = (sort ?? []).flatMap((entry) => Object.entries(entry ?? {}));
  const terms = [...byDistance(rows, filter), ...chosen.flatMap(([key, value]) => termsOf(rows, key, value))];
  const spelled = terms.map(({ value, order }) =>
    order === "ASC" ? sql`${value} ASC NULLS LAST` : sql`${value} DESC NULLS FIRST`,
  );
  const last = (terms.at(-1) ?? rows.source).order;
  // SQLite would rather walk a whole table in the order of its ids than look keys up and sort. A plus forbids that.
  const hasKey = isJoined || ((filter?.properties ?? []) as Operators[]).some(({ name }) => isKeyProperty(`${name}`));
  const id = hasKey ? sql`+${rows.column("id")}` : rows.column("id");
  return sql`ORDER BY ${join([...spelled, last === "ASC" ? sql`${id} ASC` : sql`${id} DESC`])}`;
}

function termsOf(rows: Rows, key: string, given: unknown): Term[] {
  if (!given) return [];
  if (key === "random_sort") return [{ value: sql`random()`, order: "ASC" }];
  if (key === "properties" || key === "metadata") {
    return (given as Order[]).map(({ name = "", order }) => {
      const { json, path } = rows.member(key, name);
      return { value: sql`${json} ->> ${path}`, order };
    });
  }
  const { order, order_by_values: values } = given as Order;
  const column = rows.column(key);
  if (!values) return [{ value: column, order }];
  const place = sql`(SELECT key FROM json_each(${JSON.stringify(values)}) WHERE value = CAST(${column} AS TEXT))`;
  return [{ value: place, order }];
}

/** A filter by distance also sorts by it. */
function byDistance(rows: Rows, filter: Filter | null | undefined): Term[] {
  return ((filter?.properties ?? []) as Operators[]).flatMap(({ name, distance_sphere: circle }) => {
    const { center, sort } = (circle ?? {}) as Operators;
    if (center == null) return [];
    return { value: distanceTo(rows.member("properties", `${name}`), center), order: sort === "DESC" ? "DESC" : "ASC" };
  });
}
