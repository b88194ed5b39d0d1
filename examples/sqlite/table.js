import { Collection } from "@decant/liquid";

/**
 * A table as a collection: `where`, `sort`, `first`, `size`, `limit` and `offset` become SQL.
 * `columns` gives the type of each column that templates may see: text, number or boolean.
 */
export function table(database, name, columns) {
  const isColumn = (property) => Object.hasOwn(columns, property);
  const quoted = (identifier) => `"${identifier.replaceAll('"', '""')}"`;

  /** Liquid converts no types when it compares, and only nil and false are falsy. */
  function condition({ property, value }) {
    const column = quoted(property);
    const type = columns[property];
    if (value === undefined) return { sql: type === "boolean" ? `${column} = 1` : `${column} IS NOT NULL`, values: [] };
    const isComparable = typeof value === (type === "text" ? "string" : type);
    return isComparable ? { sql: `${column} = ?`, values: [value] } : { sql: "0", values: [] };
  }

  function from({ where }) {
    const conditions = where.map(condition);
    const clause = conditions.length > 0 ? ` WHERE ${conditions.map(({ sql }) => sql).join(" AND ")}` : "";
    return { sql: `FROM ${quoted(name)}${clause}`, values: conditions.flatMap(({ values }) => values) };
  }

  function toItem(row) {
    const read = ([column, value]) => [column, columns[column] === "boolean" && value !== null ? value === 1 : value];
    return Object.fromEntries(Object.entries(row).map(read));
  }

  return new Collection({
    // Names come from the template. Only those of listed columns ever reach the SQL.
    supports: ({ where, sort }) => where.every(({ property }) => isColumn(property)) && sort.every(isColumn),

    fetch(query) {
      const { sql, values } = from(query);
      const order = [...query.sort.map((property) => `${quoted(property)} NULLS LAST`), "rowid"].join(", ");
      const select = `SELECT ${Object.keys(columns).map(quoted).join(", ")} ${sql} ORDER BY ${order} LIMIT ? OFFSET ?`;
      return database.all(select, [...values, query.limit ?? -1, query.offset]).map(toItem);
    },

    count(query) {
      const { sql, values } = from(query);
      return database.all(`SELECT count(*) AS count ${sql}`, values)[0].count;
    },
  });
}
