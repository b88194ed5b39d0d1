import { randomUUID } from "node:crypto";
import type { Columns, Connection } from "./connection.js";
import { DataError } from "./data-error.js";
import { changeProperties, type PropertyChange } from "./properties.js";
import { sql } from "./sql.js";
import type { Tables } from "./tables.js";
import { now, storedTime } from "./time.js";

export interface RecordRow {
  readonly id: number;
  readonly table_name: string;
  readonly properties: string;
  readonly deleted_at: string | null;
}

export interface RecordInput {
  readonly table?: string | null | undefined;
  readonly id?: string | null;
  readonly external_id?: string | null;
  readonly user_id?: string | null;
  readonly properties?: readonly (PropertyChange | null)[] | null;
  readonly created_at?: string | null;
  readonly updated_at?: string | null;
  readonly deleted_at?: string | null;
}

export function createRecord(connection: Connection, tables: Tables, input: RecordInput): RecordRow {
  if (!input.table) throw new DataError("A new record needs the name of its table");
  const table = tables.nameOf(input.table);
  const columns = changedColumns(tables, { table_name: table, properties: "{}" }, input);
  return connection.insert("records", {
    ...columns,
    id: input.id == null ? undefined : freeId(connection, input.id),
    table_name: table,
    external_id: input.external_id ?? randomUUID(),
    created_at: columns.created_at ?? columns.updated_at,
  });
}

/** A table in the input moves the record there. */
export function updateRecord(connection: Connection, tables: Tables, row: RecordRow, input: RecordInput): RecordRow {
  const table_name = input.table ? tables.nameOf(input.table) : row.table_name;
  return connection.update("records", row.id, { table_name, ...changedColumns(tables, { ...row, table_name }, input) });
}

/** A table, if one is given, keeps an id that a visitor chose from reaching the records of another. */
export function findRecord(
  connection: Connection,
  tables: Tables,
  { id, table }: Pick<RecordInput, "id" | "table">,
  deleted: "also deleted" | "not deleted",
): RecordRow {
  const row = connection.first<RecordRow>(sql`SELECT * FROM records WHERE id = ${id}`);
  const isInTable = table == null || row?.table_name === tables.nameOf(table);
  if (row && isInTable && (row.deleted_at === null || deleted === "also deleted")) return row;
  throw new DataError(`Couldn't find Record with 'id'=${id}${table == null ? "" : ` in the table ${table}`}`);
}

function changedColumns(tables: Tables, row: Omit<RecordRow, "id" | "deleted_at">, input: RecordInput): Columns {
  return {
    external_id: input.external_id,
    user_id: input.user_id,
    properties: changeProperties(row.properties, input.properties, tables.typesOf(row.table_name)),
    created_at: input.created_at ? storedTime(input.created_at) : undefined,
    updated_at: input.updated_at ? storedTime(input.updated_at) : now(),
    deleted_at: deletionTime(input.deleted_at),
  };
}

/** Null brings a deleted row back, and `undefined` leaves it as it is. */
export function deletionTime(given: string | null | undefined): string | null | undefined {
  if (given === undefined) return undefined;
  return given ? storedTime(given) : null;
}

function freeId(connection: Connection, id: string): number {
  if (!/^[1-9]\d{0,14}$/.test(id)) throw new DataError(`The id ${JSON.stringify(id)} is not a positive integer`);
  if (connection.first(sql`SELECT 1 FROM records WHERE id = ${id}`)) throw new DataError(`The id ${id} is taken`);
  return Number(id);
}
