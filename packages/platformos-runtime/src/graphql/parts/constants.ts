import { writeConstant } from "../../database/key-values.js";
import { tableSource } from "../../database/sources.js";
import { sql } from "../../database/sql.js";
import { now } from "../../database/time.js";
import { collection, collectionType, findOne, PAGING, type Paging, type Search } from "../collection.js";
import type { Operation, Part } from "../operation.js";
import { TIME_FILTERS, TIME_SORTS } from "./common.js";

const CONSTANTS = tableSource("constants");

export const constants: Part = {
  types: `
    type EncryptedConstant { name: String!  value: String!  created_at: JSONDate!  updated_at: JSONDate!  deleted_at: JSONDate }
    ${collectionType("EncryptedConstantCollection", "EncryptedConstant")}
    input EncryptedConstantFilterInput { id: UniqIdFilter  name: String  ${TIME_FILTERS} }
    input EncryptedConstantsFilterInput { id: UniqIdFilter  name: StringFilter  ${TIME_FILTERS} }
    input EncryptedConstantsSortInput { id: StandardSort  name: StandardSort  ${TIME_SORTS} }

    extend type RootQuery {
      constant(filter: EncryptedConstantFilterInput): EncryptedConstant
      constants(
        filter: EncryptedConstantsFilterInput, sort: [EncryptedConstantsSortInput!], ${PAGING}
      ): EncryptedConstantCollection!
    }
    extend type RootMutation {
      constant_set(name: String!, value: String!): EncryptedConstant!
      constant_unset(name: String!): EncryptedConstant
    }
  `,
  resolvers: {
    RootQuery: {
      constant: (_: unknown, { filter }: Search, operation: Operation) =>
        findOne(operation, CONSTANTS, { filter: { ...filter, name: { value: filter?.name } } }),
      constants: (_: unknown, args: Search & Paging, operation: Operation) => collection(operation, CONSTANTS, args),
    },
    RootMutation: {
      constant_set: (_: unknown, { name, value }: { name: string; value: string }, { access }: Operation) =>
        writeConstant(access, name, value),
      constant_unset: (_: unknown, { name }: { name: string }, { access }: Operation) =>
        access.write((connection) =>
          connection.first(sql`DELETE FROM constants WHERE name = ${name} RETURNING *, ${now()} AS deleted_at`),
        ),
    },
  },
};
