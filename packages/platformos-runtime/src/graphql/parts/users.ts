import type { Operators } from "../../database/comparisons.js";
import { hashPassword } from "../../database/credentials.js";
import { DataError } from "../../database/data-error.js";
import { type Filter, Rows } from "../../database/filter.js";
import { PROFILES, USERS } from "../../database/sources.js";
import { sql } from "../../database/sql.js";
import { now } from "../../database/time.js";
import { createUser, findUser, type UserInput, type UserRow, updateUser } from "../../database/users.js";
import { collection, collectionType, findAll, findOne, PAGING, type Paging, type Search } from "../collection.js";
import type { Operation, Part } from "../operation.js";
import { TIME_FILTERS, TIME_SORTS } from "./common.js";
import { PROPERTY_FIELDS, propertyResolvers } from "./properties.js";
import { RELATION_FIELDS, relationResolvers } from "./relations.js";

type Input = UserInput & { readonly password?: string | null };

interface Selection {
  readonly filter?: Filter | null;
  readonly all_users?: boolean | null;
}

async function withHash({ password, ...input }: Input): Promise<UserInput> {
  return { ...input, password_hash: password ? await hashPassword(password) : undefined };
}

async function create(_: unknown, { user }: { user: Input }, { access }: Operation) {
  const input = await withHash(user);
  return access.write((connection) => createUser(connection, input));
}

async function update(_: unknown, args: { id?: string | null; user: Input }, { access }: Operation) {
  const input = await withHash(args.user);
  const id = args.id ?? "";
  return access.write((connection) => {
    const anyUser = () => connection.first<UserRow>(sql`SELECT * FROM users WHERE id = ${id}`);
    const user = input.deleted_at === undefined ? findUser(connection, id) : anyUser();
    if (!user) throw new DataError(`Couldn't find User with 'id'=${id}`);
    return updateUser(connection, user, input);
  });
}

async function updateAll(_: unknown, args: Selection & { user: Input }, { access, tables }: Operation) {
  const rows = new Rows(USERS, args.filter, tables);
  if (!rows.isFiltered && !args.all_users) throw new DataError("Give a filter, or all_users: true");
  const input = await withHash(args.user);
  return access.write((connection) => {
    const found = connection.all<UserRow>(sql`SELECT ${rows.alias}.* ${rows.clauses()}`);
    for (const user of found) updateUser(connection, user, input);
    return { count: found.length };
  });
}

function single(_: unknown, { is_deleted: isDeleted, options: _options, ...keys }: Operators, operation: Operation) {
  const given = Object.entries(keys).filter(([, value]) => value !== null);
  if (given.length === 0) return null;
  const filter = Object.fromEntries(given.map(([key, value]) => [key, { value }]));
  return findOne(operation, USERS, { filter: { ...filter, deleted_at: { exists: isDeleted } } });
}

function profiles(user: UserRow, { profile_type: type }: Operators, operation: Operation) {
  return findAll(operation, PROFILES, { filter: { user_id: { value: user.id }, profile_type: { value: type } } });
}

const NAMES = ["email", "slug", "name", "first_name", "last_name"];
const namesAs = (type: string): string => NAMES.map((name) => `${name}: ${type}`).join("  ");

export const users: Part = {
  types: `
    type User implements PropertiesInterface {
      id: ID  ${namesAs("String")}  middle_name: String  external_id: String  language: String
      created_at: JSONDate  updated_at: JSONDate  deleted_at: JSONDate
      profile(profile_type: String!): Profile  profiles(profile_type: String): [Profile!]!
      ${PROPERTY_FIELDS}  ${RELATION_FIELDS}
    }
    type Profile implements PropertiesInterface { id: ID  profile_type: String!  ${PROPERTY_FIELDS}  ${RELATION_FIELDS} }
    ${collectionType("UserCollection", "User")}
    input UsersFilterInput {
      id: UniqIdFilter  external_id: UniqIdFilter  ${namesAs("StringFilter")}  ${TIME_FILTERS}  deleted_at: DateFilter
      properties: [PropertyFilterInput!]  profiles: [ProfileFilterInput!]  or: [UsersFilterInput!]
      related_records: [RelatedRecordsFilterInput!]  related_models: [RelatedModelsFilterInput!]
      related_users: [RelatedUsersFilterInput!]
    }
    input ProfileFilterInput { name: String  name_filter: StringFilter  properties: [PropertyFilterInput!] }
    input RelatedUsersFilterInput { join: JoinModelCollection  filter: UsersFilterInput }
    input UsersSortInput {
      id: StandardSort  external_id: StandardSort  ${namesAs("StandardSort")}  ${TIME_SORTS}  deleted_at: StandardSort
      properties: [PropertySort!]
    }
    input UserInputType {
      ${namesAs("String")}  middle_name: String  password: String  external_id: ID  deleted_at: JSONDate
      properties: [CustomAttributeInputType]  profiles: [UserProfileInputType]
    }
    input UserProfileInputType { name: String  values: DefaultProfileInputType }
    input DefaultProfileInputType { properties: [CustomAttributeInputType] }

    extend type RootQuery {
      users(filter: UsersFilterInput, sort: [UsersSortInput!], ${PAGING}, options: QueryOptionsInput): UserCollection!
      user(id: ID, email: String, slug: String, external_id: String, is_deleted: Boolean, options: QueryOptionsInput): User
    }
    extend type RootMutation {
      user_create(user: UserInputType!): User
      user_update(id: ID, user: UserInputType!): User
      user_delete(id: ID!): User
      users_update_all(filter: UsersFilterInput, all_users: Boolean, user: UserInputType!, sync: Boolean): ObjectCount!
      users_delete_all(filter: UsersFilterInput, all_users: Boolean, sync: Boolean): ObjectCount!
    }
  `,
  resolvers: {
    User: {
      ...propertyResolvers,
      ...relationResolvers(USERS),
      profiles,
      profile: async (user: UserRow, args: Operators, operation: Operation) =>
        (await profiles(user, args, operation))[0],
    },
    Profile: { ...propertyResolvers, ...relationResolvers(PROFILES) },
    RootQuery: {
      users: (_: unknown, args: Search & Paging, operation: Operation) => collection(operation, USERS, args),
      user: single,
    },
    RootMutation: {
      user_create: create,
      user_update: update,
      user_delete: (_: unknown, { id }: { id: string }, operation: Operation) =>
        update(_, { id, user: { deleted_at: now() } }, operation),
      users_update_all: updateAll,
      users_delete_all: (_: unknown, args: Selection, operation: Operation) =>
        updateAll(_, { ...args, user: { deleted_at: now() } }, operation),
    },
  },
};
