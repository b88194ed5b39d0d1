import { float, hashFrom, isHash } from "@decant/core/values";
import { asBoolean, asList, asNumber, asStructure } from "../../database/properties.js";
import { asText, type Data, ownValue, readHash } from "../../database/stored-values.js";
import type { Operation, Part, Resolver, Resolvers } from "../operation.js";

/** The row of a record, a user or a profile. */
export interface Owner {
  readonly properties: string;
  readonly table_name?: string;
}

const parsed = new WeakMap<Owner, Data>();

export function propertyOf(owner: Owner, name: string): unknown {
  const values = parsed.get(owner) ?? readHash(owner.properties);
  parsed.set(owner, values);
  return ownValue(values, name) ?? null;
}

export const PROPERTY_FIELDS = `
  properties: HashObject
  property(name: String!): String
  property_array(name: String!): [String!]
  property_boolean(name: String!): Boolean
  property_int(name: String!): LiquidInteger
  property_float(name: String!): LiquidFloat
  property_json(name: String!): JSONPayload
  property_object(name: String!): HashObject
  property_upload(name: String!, expires_in: Int): PropertyUpload
`;

function typed(convert: (value: unknown) => unknown): Resolver {
  return (owner: Owner, { name }: { name: string }) => {
    const value = propertyOf(owner, name);
    return value === null ? null : convert(value);
  };
}

export const propertyResolvers: Resolvers = {
  /** Declared properties that were never set are there too, as null. */
  properties(owner: Owner, _: unknown, { tables }: Operation) {
    const declared = [...tables.typesOf(owner.table_name ?? "").keys()];
    return { ...hashFrom(declared.map((name) => [name, null])), ...readHash(owner.properties) };
  },
  property: typed(asText),
  property_array: (owner: Owner, { name }: { name: string }) =>
    asList(propertyOf(owner, name)).flatMap((item) => (item === null ? [] : asText(item))),
  property_boolean: typed((value) => (value === "" ? null : asBoolean(value))),
  property_int: typed((value) => (typeof value === "bigint" ? value : numeric(value, Math.trunc))),
  property_float: typed((value) => numeric(value, float)),
  property_json: typed(asStructure),
  property_object: typed(asStructure),
  property_upload: typed(upload),
};

function numeric(value: unknown, convert: (number: number) => unknown): unknown {
  const number = asNumber(value);
  return number === undefined ? null : convert(number);
}

/** An upload is the address that the app stored. No file is fetched, so it has no versions. */
function upload(stored: unknown): Data | null {
  const value = asStructure(stored);
  const url = isHash(value) ? ((value as Data).url ?? (value as Data).path) : value;
  if (typeof url !== "string" || url === "") return null;
  const name =
    url
      .replace(/[?#].*/s, "")
      .split("/")
      .at(-1) ?? "";
  return { url, file_name: name, extension: /\.(\w+)$/.exec(name)?.[1] ?? null, versions: {} };
}

const CHANGES = `
  name: String!  value: String  value_int: Int  value_float: Float  value_boolean: Boolean  value_array: [String]
  value_json: JSONPayload  array_append: String  array_remove: String  increment: Float  decrement: Float
`;

export const properties: Part = {
  types: `
    # Unlike Int and Float, these keep integers past 32 bits, and 4.0 apart from 4.
    scalar LiquidInteger
    scalar LiquidFloat
    input PropertyInputType { ${CHANGES} }
    input CustomAttributeInputType { ${CHANGES} }
    interface PropertiesInterface { ${PROPERTY_FIELDS} }
    type PropertyUpload { url: String  file_name: String  extension: String  versions(names: [String!]): HashObject }
  `,
  resolvers: {},
};
