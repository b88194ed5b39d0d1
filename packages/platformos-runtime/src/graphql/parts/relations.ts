// The fields by which a record, a user or a profile reaches others.
import type { Filter } from "../../database/filter.js";
import { asList } from "../../database/properties.js";
import type { Sort } from "../../database/sort.js";
import { RECORDS, type Source, USERS } from "../../database/sources.js";
import { all, isIn } from "../../database/sql.js";
import { asText, type Data } from "../../database/stored-values.js";
import { findAll } from "../collection.js";
import type { Operation, Resolvers } from "../operation.js";
import { type Owner, propertyOf } from "./properties.js";

interface Relation {
  readonly join_on_property: string;
  readonly foreign_property?: string | null;
  readonly table?: readonly (string | null)[];
  readonly model_schema_name?: readonly (string | null)[];
  readonly model_name?: readonly (string | null)[];
  readonly filter?: Filter | null;
  readonly sort?: Sort;
  readonly limit?: number | null;
}

const ONE = 'join_on_property: String!, foreign_property: String = "id"';
const MANY = "join_on_property: String!, foreign_property: String!, limit: Int";
const OWNER = 'join_on_property: String = "user_id", foreign_property: String = "id"';
const OF_RECORDS = "table: [String]!, filter: RecordsFilterInput, sort: [RecordsSortInput!]";
const OF_MODELS = "filter: ModelsFilterInput, sort: [ModelsSortInput!]";
const OF_USERS = "filter: UsersFilterInput, sort: [UsersSortInput!]";

export const RELATION_FIELDS = `
  related_record(${ONE}, ${OF_RECORDS}): Record
  related_records(${MANY}, ${OF_RECORDS}): [Record!]
  related_model(${ONE}, model_schema_name: [String]!, ${OF_MODELS}): Model
  related_models(${MANY}, model_schema_name: [String]!, ${OF_MODELS}): [Model!]
  model(${ONE}, model_name: [String]!, ${OF_MODELS}): Model
  models(${MANY}, model_name: [String]!, ${OF_MODELS}): [Model!]
  related_user(${OWNER}, ${OF_USERS}): User
  related_users(${MANY}, ${OF_USERS}): [User!]
  user(${OWNER}, ${OF_USERS}): User
  users(${MANY}, ${OF_USERS}): [User!]
`;

/** For the rows of `own`. */
export function relationResolvers(own: Source): Resolvers {
  const many = (source: Source) => async (owner: Owner, relation: Relation, operation: Operation) => {
    const name = relation.join_on_property;
    const value = own.joinColumns?.includes(name) ? (owner as unknown as Data)[name] : propertyOf(owner, name);
    const keys = asList(value).flatMap((key) => (key === null ? [] : asText(key)));
    if (keys.length === 0) return [];
    const tables = (relation.table ?? relation.model_schema_name ?? relation.model_name)?.filter(
      (name) => name !== null,
    );
    return findAll(
      operation,
      source,
      {
        filter: tables ? { table: { value_in: tables }, ...relation.filter } : relation.filter,
        sort: relation.sort,
        join: (rows) =>
          all([tables && isIn(rows.column("table"), tables), rows.joinedTo(relation.foreign_property ?? "id", keys)]),
      },
      relation.limit,
    );
  };
  const one = (source: Source) => async (owner: Owner, relation: Relation, operation: Operation) =>
    (await many(source)(owner, { ...relation, limit: 1 }, operation))[0];
  return {
    related_record: one(RECORDS),
    related_records: many(RECORDS),
    related_model: one(RECORDS),
    related_models: many(RECORDS),
    model: one(RECORDS),
    models: many(RECORDS),
    related_user: one(USERS),
    related_users: many(USERS),
    user: one(USERS),
    users: many(USERS),
  };
}
