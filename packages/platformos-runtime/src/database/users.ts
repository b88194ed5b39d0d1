import { randomUUID } from "node:crypto";
import type { Columns, Connection } from "./connection.js";
import { DataError } from "./data-error.js";
import { changeProperties, type PropertyChange } from "./properties.js";
import { deletionTime } from "./records.js";
import { sql } from "./sql.js";
import { now } from "./time.js";

export interface UserRow {
  readonly id: number;
  readonly email: string;
  readonly slug: string;
  readonly external_id: string | null;
  readonly name: string | null;
  readonly first_name: string | null;
  readonly middle_name: string | null;
  readonly last_name: string | null;
  readonly language: string | null;
  readonly password_hash: string | null;
  readonly properties: string;
  readonly created_at: string;
  readonly deleted_at: string | null;
}

type Changes = readonly (PropertyChange | null)[] | null;
type TextColumn = "email" | "slug" | "external_id" | "name" | "first_name" | "middle_name" | "last_name" | "deleted_at";

export type UserInput = { readonly [Column in TextColumn]?: string | null } & {
  readonly password_hash?: string | undefined;
  readonly properties?: Changes;
  readonly profiles?: readonly ({ name?: string | null; values?: { properties?: Changes } | null } | null)[] | null;
};

export function createUser(connection: Connection, input: UserInput): UserRow {
  const columns = changedColumns(connection, undefined, { ...input, email: input.email ?? "" });
  const name = columns.name ?? String(columns.email).split("@")[0];
  const user = connection.insert<UserRow>("users", {
    ...columns,
    slug: columns.slug ?? freeSlug(connection, String(name)),
    external_id: columns.external_id ?? randomUUID(),
    created_at: columns.updated_at,
  });
  changeProfiles(connection, user, input);
  return user;
}

export function updateUser(connection: Connection, user: UserRow, input: UserInput): UserRow {
  changeProfiles(connection, user, input);
  return connection.update("users", user.id, changedColumns(connection, user, input));
}

/** A user who is not deleted. */
export function findUser(connection: Connection, id: string | number): UserRow | undefined {
  return connection.first(sql`SELECT * FROM users WHERE id = ${id} AND deleted_at IS NULL`);
}

export function findUserByEmail(connection: Connection, email: string): UserRow | undefined {
  return connection.first(sql`SELECT * FROM users WHERE email = ${normalEmail(email)} AND deleted_at IS NULL`);
}

function changedColumns(connection: Connection, old: UserRow | undefined, input: UserInput): Columns {
  const email = input.email == null ? (old?.email ?? "") : normalEmail(input.email);
  if (email === "") throw new DataError("Email can't be blank");
  if (!/^[^@\s]+@[^@\s]+$/.test(email)) throw new DataError("Email is invalid");
  const deletedAt = deletionTime(input.deleted_at);
  const holder = findUserByEmail(connection, email);
  const isDeleted = deletedAt === undefined ? old?.deleted_at : deletedAt;
  if (holder && holder.id !== old?.id && !isDeleted) throw new DataError("Email has already been taken");
  const { first_name, middle_name, last_name, external_id, password_hash } = input;
  const parts = [first_name, last_name].some((part) => part !== undefined)
    ? [first_name === undefined ? old?.first_name : first_name, last_name === undefined ? old?.last_name : last_name]
    : [];
  return {
    email,
    slug: input.slug || undefined,
    name: input.name ?? (parts.filter(Boolean).join(" ") || undefined),
    first_name,
    middle_name,
    last_name,
    external_id,
    password_hash,
    properties: changeProperties(old?.properties ?? "{}", input.properties),
    updated_at: now(),
    deleted_at: deletedAt,
  };
}

function changeProfiles(connection: Connection, { id }: UserRow, { profiles }: UserInput): void {
  for (const profile of profiles ?? []) {
    if (!profile?.name) throw new DataError("A profile needs a name");
    const old = connection.first<{ properties: string }>(
      sql`SELECT properties FROM profiles WHERE user_id = ${id} AND profile_type = ${profile.name}`,
    );
    const properties = changeProperties(old?.properties ?? "{}", profile.values?.properties);
    connection.run(sql`
      INSERT INTO profiles (user_id, profile_type, properties) VALUES (${id}, ${profile.name}, ${properties})
      ON CONFLICT DO UPDATE SET properties = excluded.properties
    `);
  }
}

function normalEmail(email: string): string {
  return email.trim().toLowerCase();
}

function freeSlug(connection: Connection, name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["user"];
  const slug = words.join("-");
  const isTaken = connection.first(sql`SELECT 1 FROM users WHERE slug = ${slug}`);
  return isTaken ? `${slug}-${randomUUID().slice(0, 8)}` : slug;
}
