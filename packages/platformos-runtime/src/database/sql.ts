import { DataError } from "./data-error.js";

export type SqlValue = string | number | bigint | null;

/** SQL text and the values bound to it. Build it with `sql`, so that data never becomes text. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly SqlValue[] = [],
  ) {}
}

/** Puts fragments in place, and binds all else. */
export function sql(pieces: TemplateStringsArray, ...parts: readonly (Sql | SqlValue | undefined)[]): Sql {
  let text = pieces[0] ?? "";
  const values: SqlValue[] = [];
  parts.forEach((part, index) => {
    if (part instanceof Sql) for (const value of part.values) values.push(value);
    else values.push(part ?? null);
    text += (part instanceof Sql ? part.text : "?") + pieces[index + 1];
  });
  return new Sql(text, values);
}

export function identifier(name: string): Sql {
  return new Sql(`"${name.replaceAll('"', '""')}"`);
}

export function join(parts: readonly Sql[], separator: ", " | " AND " | " OR " = ", "): Sql {
  return new Sql(
    parts.map(({ text }) => text).join(separator),
    parts.flatMap(({ values }) => values),
  );
}

/** A condition that may be absent, as it is for a filter whose argument is null. */
export type Condition = Sql | undefined;

/** In one list. SQLite refuses an expression that is 1,000 deep, and each condition adds a level. */
export const MOST_CONDITIONS = 500;

export function all(conditions: readonly Condition[]): Condition {
  return combine(conditions, " AND ");
}

export function any(conditions: readonly Condition[]): Condition {
  return combine(conditions, " OR ");
}

/** Also true where the condition is null, so that a row without a value differs from every value. */
export function not(condition: Condition): Condition {
  return condition && sql`(${condition}) IS NOT TRUE`;
}

/** A long list is bound as one value, since SQLite limits their number. A short one lets it choose an index. */
export function isIn(value: Sql, list: readonly (string | number)[]): Sql {
  if (list.length > 8) return sql`${value} IN (SELECT value FROM json_each(${JSON.stringify(list)}))`;
  return sql`${value} IN (${join(list.map((item) => sql`${item}`))})`;
}

function combine(conditions: readonly Condition[], operator: " AND " | " OR "): Condition {
  const present = conditions.filter((condition) => condition !== undefined);
  if (present.length > MOST_CONDITIONS)
    throw new DataError(`A filter can have at most ${MOST_CONDITIONS} conditions or words in one list`);
  return present.length > 1 ? sql`(${join(present, operator)})` : present[0];
}
