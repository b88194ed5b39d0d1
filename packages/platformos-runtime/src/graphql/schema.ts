import { isHash } from "@decant/core/values";
import {
  buildASTSchema,
  type GraphQLObjectType,
  type GraphQLScalarType,
  type GraphQLSchema,
  isScalarType,
  isSpecifiedScalarType,
  parse,
  valueFromASTUntyped,
} from "graphql";
import { asStructure } from "../database/properties.js";
import { toData } from "../database/stored-values.js";
import type { Part } from "./operation.js";
import { activities } from "./parts/activities.js";
import { authentication } from "./parts/authentication.js";
import { common } from "./parts/common.js";
import { constants } from "./parts/constants.js";
import { files } from "./parts/files.js";
import { jobs } from "./parts/jobs.js";
import { models } from "./parts/models.js";
import { notifications } from "./parts/notifications.js";
import { properties } from "./parts/properties.js";
import { records } from "./parts/records.js";
import { users } from "./parts/users.js";

const PARTS = [
  common,
  properties,
  records,
  models,
  users,
  authentication,
  constants,
  activities,
  notifications,
  files,
  jobs,
];

const HASHES = new Set(["HashObject", "PropertiesObject", "ActivityStreamsPayload", "GeometryJSON"]);
const TEXTS = new Set(["JSONDate", "ISO8601DateTime", "PropertyName"]);

/** The part of platformOS's schema that we serve. It is the same for every app, since tables are named in arguments. */
export const schema: GraphQLSchema = buildSchema(PARTS);

function buildSchema(parts: readonly Part[]): GraphQLSchema {
  const document = parse(parts.map(({ types }) => types).join("\n"), { noLocation: true });
  // A test validates it, so no process need do so as it starts.
  const built = buildASTSchema(document, { assumeValid: true });
  for (const [type, resolvers] of parts.flatMap(({ resolvers }) => Object.entries(resolvers))) {
    const fields = (built.getType(type) as GraphQLObjectType).getFields();
    for (const [name, resolve] of Object.entries(resolvers)) Object.assign(fields[name] as object, { resolve });
  }
  for (const type of Object.values(built.getTypeMap())) {
    if (isScalarType(type) && !isSpecifiedScalarType(type)) defineScalar(type);
  }
  return built;
}

function defineScalar(type: GraphQLScalarType): void {
  // Templates change hashes in place, so each gets its own copy.
  type.serialize = (value) => toData(value);
  type.parseValue = (value) => parseScalar(type.name, value);
  type.parseLiteral = (node, variables) => parseScalar(type.name, toData(valueFromASTUntyped(node, variables)));
}

function parseScalar(type: string, given: unknown): unknown {
  if (TEXTS.has(type) && typeof given !== "string") throw new TypeError("It must be a string.");
  if (type === "Any" || TEXTS.has(type)) return given;
  const value = asStructure(given);
  if (HASHES.has(type) && !isHash(value)) throw new TypeError("It must be a hash, or the JSON of one.");
  return value;
}
