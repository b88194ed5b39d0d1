// The JSON column in which records, users and profiles keep their properties.
import { parseJson } from "@decant/core";
import { float, hashFrom, integer, isNumeric, magnitude } from "@decant/core/values";
import type { Connection } from "./connection.js";
import { DataError } from "./data-error.js";
import { identifier, Sql, sql } from "./sql.js";
import { asText, entriesOf, readHash, writeJson } from "./stored-values.js";
import type { PropertyTypes, Tables } from "./tables.js";
import { storedDate, storedTime } from "./time.js";
import { storedUpload, type UploadInput } from "./uploads.js";

/** A member that is absent changes nothing, and one that is null clears the property. */
export interface PropertyChange {
  readonly name: string;
  readonly value?: unknown;
  readonly value_array?: unknown;
  readonly value_boolean?: unknown;
  readonly value_float?: unknown;
  readonly value_int?: unknown;
  readonly value_json?: unknown;
  readonly value_upload?: UploadInput | null;
  readonly array_append?: string | null;
  readonly array_remove?: string | null;
  readonly increment?: number | null;
  readonly decrement?: number | null;
}

const VALUES = ["value", "value_array", "value_boolean", "value_float", "value_int", "value_json"] as const;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const PLAIN_NAME = /^\w+$/;

/** The stored JSON after the changes. A property that the table does not declare is kept as it was given. */
export function changeProperties(
  json: string,
  changes: readonly (PropertyChange | null)[] | null | undefined,
  types: PropertyTypes = new Map(),
): string {
  const properties = new Map(entriesOf(readHash(json)));
  for (const change of changes ?? []) {
    if (change === null) continue;
    try {
      const value = changedValue(properties.get(change.name), change);
      if (value !== undefined) properties.set(change.name, cast(value, types.get(change.name)));
    } catch (error) {
      throw error instanceof DataError ? new DataError(`Property "${change.name}": ${error.message}`) : error;
    }
  }
  return writeJson(hashFrom([...properties]));
}

function changedValue(old: unknown, change: PropertyChange): unknown {
  const given = VALUES.map((key) => change[key]).filter((value) => value !== undefined);
  let value = given.length > 0 ? (given.find((value) => value !== null) ?? null) : old;
  if (change.value_upload) return storedUpload(change.name, change.value_upload);
  const { array_append: appended, array_remove: removed, increment, decrement } = change;
  if (appended != null) value = [...asList(value), appended];
  if (removed != null) value = asList(value).filter((item) => asText(item) !== removed);
  if (increment != null || decrement != null) {
    const start = asNumber(value ?? 0);
    if (start === undefined) throw new DataError(`${writeJson(value)} is not a number`);
    value = start + (increment ?? 0) - (decrement ?? 0);
  }
  return value;
}

/** The value as a property of the type holds it. */
export function cast(value: unknown, type: string | undefined): unknown {
  if (value === null || type === undefined) return value;
  if (type === "string" || type === "text") return typeof value === "object" && !isNumeric(value) ? value : `${value}`;
  if (value === "") return type === "array" ? [] : null;
  switch (type) {
    case "integer": {
      if (/^[+-]?\d+$/.test(asText(value))) return integer(BigInt(asText(value)));
      return Math.trunc(asNumber(value) ?? refuse(value, "an integer"));
    }
    case "float":
    case "decimal":
      return float(asNumber(value) ?? refuse(value, "a number"));
    case "boolean":
      return asBoolean(value);
    case "date":
      return storedDate(asText(value));
    case "datetime":
      return storedTime(asText(value));
    case "array":
      return asList(value);
    case "geojson":
    case "upload":
      return asStructure(value);
    default:
      return value;
  }
}

export function asNumber(value: unknown): number | undefined {
  const number = isNumeric(value)
    ? Number(magnitude(value))
    : typeof value === "string" && NUMBER.test(value.trim())
      ? Number(value)
      : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** As Rails reads a form's value. */
export function asBoolean(value: unknown): boolean {
  return !/^(?:false|f|0|off)$/i.test(asText(value));
}

export function asList(value: unknown): unknown[] {
  const list = asStructure(value) ?? [];
  return Array.isArray(list) ? list : [value];
}

/** Text that spells a JSON object or array gives that, and all else stays as it is. */
export function asStructure(value: unknown): unknown {
  if (typeof value !== "string" || !/^\s*[[{]/.test(value)) return value;
  try {
    return parseJson(value);
  } catch {
    return value;
  }
}

/** SQLite uses an index on an expression only if the path is spelled out, so a name of word characters is. */
export function propertyPath(name: string): Sql {
  return PLAIN_NAME.test(name) ? new Sql(`'$.${name}'`) : sql`${`$.${JSON.stringify(name)}`}`;
}

/** Whether it is one of those by which apps join and look up. */
export function isKeyProperty(name: string): boolean {
  return /^(?:\w+_id|(?:\w+_)?uuid|slug|email)$/.test(name);
}

/** These indexes follow the app and are no part of the format: a query finds the same without them. */
export function indexKeyProperties(connection: Connection, tables: Tables): void {
  for (const name of tables.propertyNames()) {
    if (!isKeyProperty(name)) continue;
    const value = sql`properties ->> ${propertyPath(name)}`;
    const index = identifier(`records_by_property_${name}`);
    connection.execute(
      sql`CREATE INDEX IF NOT EXISTS ${index} ON records (table_name, ${value}) WHERE ${value} IS NOT NULL`.text,
    );
  }
}

function refuse(value: unknown, expected: string): never {
  throw new DataError(`${writeJson(value)} is not ${expected}`);
}
