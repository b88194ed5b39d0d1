import { float, hashFrom } from "@decant/core/values";
import { asBoolean, asList, asNumber, asStructure } from "../../database/properties.js";
import { asText, type Data, ownValue, readHash } from "../../database/stored-values.js";
import { describeUpload, type Upload } from "../../database/uploads.js";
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
  property_upload: (owner: Owner, { name }: { name: string }, { tables }: Operation) =>
    describeUpload(propertyOf(owner, name), tables.versionsOf(owner.table_name ?? "", name)),
};

function numeric(value: unknown, convert: (number: number) => unknown): unknown {
  const number = asNumber(value);
  return number === undefined ? null : convert(number);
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
    input PropertyInputType { ${CHANGES}  value_upload: ValueUploadInput }
    input ValueUploadInput {
      type: ValueUploadInputTypeEnum!  content: String  remote_url: String  file_path: String  content_type: String
      acl: PropertyUploadACL  cache_control: String  content_disposition: String  synchronous: Boolean
    }
    enum ValueUploadInputTypeEnum { plain image }
    enum PropertyUploadACL { private public }
    input CustomAttributeInputType { ${CHANGES} }
    interface PropertiesInterface { ${PROPERTY_FIELDS} }
    type PropertyUpload { url: String  file_name: String  extension: String  versions(names: [String!]): HashObject }
  `,
  resolvers: {
    PropertyUpload: {
      versions: ({ url, versions }: Upload, { names }: { names?: readonly string[] | null }) =>
        hashFrom(versions.filter((name) => names?.includes(name) ?? true).map((name) => [name, url])),
    },
  },
};
