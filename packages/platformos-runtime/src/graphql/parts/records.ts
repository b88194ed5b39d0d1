import { DataError } from "../../database/data-error.js";
import { type Filter, Rows } from "../../database/filter.js";
import { createRecord, findRecord, type RecordInput, type RecordRow, updateRecord } from "../../database/records.js";
import { RECORDS } from "../../database/sources.js";
import { sql } from "../../database/sql.js";
import { type Data, entriesOf } from "../../database/stored-values.js";
import { now } from "../../database/time.js";
import { collection, collectionType, type Paging, type Search } from "../collection.js";
import type { Operation, Part, Resolvers } from "../operation.js";
import { TIME_FILTERS, TIME_SORTS } from "./common.js";
import { PROPERTY_FIELDS, propertyResolvers } from "./properties.js";
import { RELATION_FIELDS, relationResolvers } from "./relations.js";

interface Selection {
  readonly table?: string | null | undefined;
  readonly any_table?: boolean | null | undefined;
  readonly filter?: Filter | null | undefined;
}

export const RECORD_FIELDS = `
  id: ID  table: String  name: String  model_schema_name: String  external_id: ID  user_id: ID
  created_at: JSONDate!  updated_at: JSONDate!  deleted_at: JSONDate  ${PROPERTY_FIELDS}  ${RELATION_FIELDS}
`;

export const RECORD_FILTERS = `
  id: UniqIdFilter  user_id: UniqIdFilter  external_id: StringFilter  ${TIME_FILTERS}  deleted_at: DateFilter
  properties: [PropertyFilterInput!]  related_users: [RelatedUsersFilterInput!]
`;

export const RECORD_SORTS = `
  id: StandardSort  external_id: StandardSort  ${TIME_SORTS}  deleted_at: StandardSort
  properties: [PropertySort!]  random_sort: Boolean
`;

const tableName = (record: RecordRow): string => record.table_name;

export const recordResolvers: Resolvers = {
  ...propertyResolvers,
  ...relationResolvers(RECORDS),
  table: tableName,
  name: tableName,
  model_schema_name: tableName,
};

export function search(_: unknown, args: Search & Paging, operation: Operation) {
  return collection(operation, RECORDS, args);
}

export function create(_: unknown, { record }: { record: RecordInput }, { access, tables }: Operation) {
  return access.write((connection) => createRecord(connection, tables, record));
}

export function update(_: unknown, { id, record }: { id: string; record: RecordInput }, { access, tables }: Operation) {
  return access.write((connection) => {
    const deleted = record.deleted_at === undefined ? "not deleted" : "also deleted";
    const row = findRecord(connection, tables, { id, table: record.table }, deleted);
    return updateRecord(connection, tables, row, record);
  });
}

export function remove(_: unknown, args: { id: string; table?: string | null }, { access, tables }: Operation) {
  return access.write((connection) => {
    const row = findRecord(connection, tables, args, "not deleted");
    return updateRecord(connection, tables, row, { deleted_at: now() });
  });
}

export function updateAll(_: unknown, args: Selection & { record: RecordInput }, operation: Operation) {
  const { rows, clauses } = select(args, operation);
  return operation.access.write((connection) => {
    const found = connection.all<RecordRow>(sql`SELECT ${rows.alias}.* ${clauses}`);
    for (const row of found) updateRecord(connection, operation.tables, row, args.record);
    return { count: found.length };
  });
}

export function removeAll(_: unknown, args: Selection, operation: Operation) {
  const { rows, clauses } = select(args, operation);
  const statement = sql`UPDATE records SET deleted_at = ${now()} WHERE id IN (SELECT ${rows.column("id")} ${clauses})`;
  return operation.access.write((connection) => ({ count: connection.run(statement) }));
}

function select({ table, any_table: isAnyTable, filter }: Selection, { tables }: Operation) {
  if (!table && !isAnyTable) throw new DataError("Name a table, or ask for the records of all tables");
  const name = table ? tables.nameOf(table) : undefined;
  const rows = new Rows(RECORDS, { table: { value: name }, ...filter }, tables);
  return { rows, clauses: rows.clauses(name === undefined ? undefined : sql`${rows.column("table")} = ${name}`) };
}

type BulkInput = Omit<RecordInput, "properties"> & { readonly properties?: Data | null };

function createMany(_: unknown, { records }: { records: readonly BulkInput[] }, { access, tables }: Operation) {
  return access.write((connection) =>
    records.map((record) => {
      const properties = entriesOf(record.properties ?? {}).map(([name, value]) => ({ name, value }));
      return createRecord(connection, tables, { ...record, properties });
    }),
  );
}

const COLUMNS =
  "id: ID  table: String  external_id: ID  created_at: JSONDate  updated_at: JSONDate  deleted_at: JSONDate";

export const records: Part = {
  types: `
    type Record implements PropertiesInterface { ${RECORD_FIELDS} }
    ${collectionType("RecordCollection", "Record")}
    input RecordsFilterInput {
      ${RECORD_FILTERS}  table: StringFilter  fulltext: Query
      related_records: [RelatedRecordsFilterInput!]  or: [RecordsFilterInput!]
    }
    input RelatedRecordsFilterInput { join: JoinRecordCollection!  filter: RecordsFilterInput }
    input JoinRecordCollection { join_on_property: PropertyName = "id"  foreign_property: PropertyName!  property_type: String }
    input Query { keyword: String  operator: OperatorEnum = AND  properties: [FullTextQueryField] }
    input FullTextQueryField { name: String!  priority: Int }
    enum OperatorEnum { AND OR }
    input RecordsSortInput { ${RECORD_SORTS} }
    input RecordInputType { ${COLUMNS}  user_id: ID  properties: [PropertyInputType] }
    scalar PropertiesObject
    input RecordsCreateInputType { ${COLUMNS}  properties: PropertiesObject }
    type RecordCreate { id: ID!  table: String! }

    extend type RootQuery {
      records(
        filter: RecordsFilterInput, sort: [RecordsSortInput!], page: Int = 1, per_page: Int = 20, options: QueryOptionsInput
      ): RecordCollection!
    }
    extend type RootMutation {
      record_create(record: RecordInputType!): Record!
      record_update(id: ID!, record: RecordInputType!, _index_update: Boolean): Record!
      record_delete(id: ID!, table: String): Record!
      records_create_rc(records: [RecordsCreateInputType!]!): [RecordCreate!]!
      records_update_all(
        table: String!, filter: RecordsFilterInput, record: RecordInputType!, sync: Boolean, _index_update: Boolean
      ): ObjectCount!
      records_delete_all(table: String, any_table: Boolean, filter: RecordsFilterInput, sync: Boolean): ObjectCount!
    }
  `,
  resolvers: {
    Record: recordResolvers,
    RecordCreate: { table: tableName },
    RootQuery: { records: search },
    RootMutation: {
      record_create: create,
      record_update: update,
      record_delete: remove,
      records_create_rc: createMany,
      records_update_all: updateAll,
      records_delete_all: removeAll,
    },
  },
};
