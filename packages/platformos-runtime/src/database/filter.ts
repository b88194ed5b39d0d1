import {
  compareColumn,
  compareMember,
  compareTime,
  compareWords,
  type Member,
  type Operators,
  storedForms,
} from "./comparisons.js";
import { propertyPath } from "./properties.js";
import { PROFILES, RECORDS, type Source, USERS } from "./sources.js";
import { all, any, type Condition, identifier, isIn, not, type Sql, sql } from "./sql.js";
import type { Tables } from "./tables.js";

/** A filter as GraphQL has checked it: each key is a column, or one of the keys that `#entry` names. */
export type Filter = Readonly<Record<string, unknown>>;

interface Relation {
  readonly join?: { readonly join_on_property?: string | null; readonly foreign_property: string } | null;
  readonly filter?: Filter | null;
}

/** The rows of a source inside one query, and the conditions on them. */
export class Rows {
  readonly source: Source;
  readonly #tables: Tables;
  readonly #depth: number;
  /** The tables to which the filter confines the records, which tell the types of properties. */
  readonly #named: readonly string[];
  readonly #filter: Filter;

  constructor(source: Source, filter: Filter | null | undefined, tables: Tables, depth = 0) {
    this.source = source;
    this.#filter = filter ?? {};
    this.#tables = tables;
    this.#depth = depth;
    const table = (filter?.table ?? filter?.model_schema_name ?? filter?.name ?? {}) as Operators;
    this.#named = [table.value, table.exact, table.value_in].flat().filter((name) => typeof name === "string");
  }

  get alias(): Sql {
    return identifier(`row${this.#depth}`);
  }

  /** Whether the filter sets any condition. */
  get isFiltered(): boolean {
    return this.#condition(this.#filter) !== undefined;
  }

  /** The FROM and WHERE clauses. */
  clauses(...more: readonly Condition[]): Sql {
    const hidden = this.source.hidesDeleted && !speaksOfDeletion(this.#filter);
    const living = hidden ? sql`${this.column("deleted_at")} IS NULL` : undefined;
    const where = all([...more, this.#condition(this.#filter), living]) ?? sql`TRUE`;
    return sql`FROM ${this.source.from} AS ${this.alias} WHERE ${where}`;
  }

  column(key: string): Sql {
    return sql`${this.alias}.${identifier(this.source.columns?.[key] ?? key)}`;
  }

  member(column: string, name: string): Member {
    return { json: this.column(column), path: propertyPath(name) };
  }

  /** The rows whose column or property of that name has one of the values, or is an array that holds one. */
  joinedTo(name: string, values: readonly string[]): Condition {
    if (this.source.joinColumns?.includes(name)) return isIn(this.column(name), values);
    const member = this.member("properties", name);
    if (this.#typeOf(name) === "array") return compareMember(member, { array_overlaps: values }, "array");
    return isIn(sql`${member.json} ->> ${member.path}`, values.flatMap(storedForms));
  }

  #typeOf(property: string): string | undefined {
    return this.source === RECORDS ? this.#tables.typeOf(property, this.#named) : undefined;
  }

  #condition(filter: Filter): Condition {
    return all(Object.entries(filter).map(([key, value]) => (value == null ? undefined : this.#entry(key, value))));
  }

  #entry(key: string, value: unknown): Condition {
    const list = value as readonly Filter[];
    switch (key) {
      case "or":
        return any(list.map((filter) => this.#condition(filter)));
      case "properties":
        return all(list.map((operators) => this.#property(operators)));
      case "metadata":
        return all(list.map((operators) => this.#metadata(operators)));
      case "related_records":
      case "related_models":
      case "models":
        return all(list.map((relation) => this.#related(RECORDS, relation, "id", "user_id")));
      case "related_users":
      case "users":
        return all(list.map((relation) => this.#related(USERS, relation, "user_id", "id")));
      case "profiles":
        return all(list.map((profile) => this.#profile(profile)));
      case "fulltext":
        return this.#fullText(value as Operators);
      default:
        return (key.endsWith("_at") ? compareTime : compareColumn)(this.column(key), value as Operators);
    }
  }

  #property(operators: Operators): Condition {
    const name = operators.name as string;
    const type = (operators.property_type as string | null | undefined) ?? this.#typeOf(name);
    return compareMember(this.member("properties", name), operators, type);
  }

  #metadata({ attribute, attributes, has_key: key, contains, exclude }: Operators): Condition {
    const compared = [attribute ?? [], attributes ?? [], key == null ? [] : { key, exists: true }].flat();
    const condition = all([
      ...(compared as Operators[]).map((one) => compareMember(this.member("metadata", `${one.key}`), one, undefined)),
      compareColumn(this.column("metadata"), { contains }),
    ]);
    return exclude ? not(condition) : condition;
  }

  #profile({ name, ...filter }: Filter): Condition {
    const named = { ...filter, profile_type: { value: name } };
    return this.#related(PROFILES, { filter: named }, "id", "user_id");
  }

  #fullText({ keyword, operator, properties }: Operators): Condition {
    const names = ((properties ?? []) as (Operators | null)[]).flatMap((field) => field?.name ?? []);
    const chosen = names.length > 0 ? isIn(sql`key`, names as string[]) : sql`TRUE`;
    const text = sql`(SELECT group_concat(value, ' ') FROM json_each(${this.column("properties")}) WHERE ${chosen})`;
    return compareWords(text, (keyword ?? "") as string, operator === "OR" ? "OR" : "AND");
  }

  /** The subquery does not depend on the outer row, so SQLite runs it once. */
  #related(source: Source, { join, filter }: Relation, ownKey: string, foreignKey: string): Sql {
    const others = new Rows(source, filter, this.#tables, this.#depth + 1);
    const theirs = others.#keys(join?.foreign_property ?? foreignKey);
    const found = sql`SELECT keys.value FROM (SELECT ${theirs} AS list ${others.clauses()}), json_each(list) AS keys`;
    const asText = sql`SELECT CAST(value AS TEXT) FROM (${found})`;
    const own = this.#keys(join?.join_on_property ?? ownKey);
    return sql`EXISTS (SELECT 1 FROM json_each(${own}) AS own WHERE CAST(own.value AS TEXT) IN (${asText}))`;
  }

  /** JSON of the value, or the array of values, by which a row joins. */
  #keys(name: string): Sql {
    if (this.source.joinColumns?.includes(name)) return sql`json_array(${this.column(name)})`;
    return sql`${this.column("properties")} -> ${propertyPath(name)}`;
  }
}

function speaksOfDeletion({ deleted_at: operators, or }: Filter): boolean {
  if (Object.values(operators ?? {}).some((argument) => argument != null)) return true;
  return ((or ?? []) as Filter[]).some(speaksOfDeletion);
}
