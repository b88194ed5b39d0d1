import { isHash, isNumeric } from "@decant/core/values";
import {
  type GraphQLType,
  getNullableType,
  isInputObjectType,
  isListType,
  type OperationDefinitionNode,
  typeFromAST,
} from "graphql";
import { asNumber, asStructure } from "../database/properties.js";
import { type Data, entriesOf, ownValue, toData } from "../database/stored-values.js";
import { schema } from "./schema.js";

/** The variables that the operation declares. Liquid cannot leave an argument out, so nil gets the default. */
export function variablesFor(operation: OperationDefinitionNode, given: Readonly<Data>): Data {
  const variables: Data = Object.create(null);
  for (const { variable, type, defaultValue } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    if (!Object.hasOwn(given, name)) continue;
    const value = convert(toData(given[name]), typeFromAST(schema, type));
    if (value !== null || !defaultValue) variables[name] = value;
  }
  return variables;
}

/** A form gives text where a number is meant, and Liquid a number for text. What cannot convert is left to be refused. */
function convert(value: unknown, declared: GraphQLType | undefined): unknown {
  const type = getNullableType(declared);
  if (value === null || !type) return value;
  if (isListType(type))
    return Array.isArray(value) ? value.map((item) => convert(item, type.ofType)) : convert(value, type.ofType);
  if (isInputObjectType(type)) {
    const hash = asStructure(value);
    if (!isHash(hash)) return value;
    const typeOf = (key: string) => (ownValue(type.getFields(), key) as { type: GraphQLType } | undefined)?.type;
    return Object.fromEntries(entriesOf(hash).map(([key, item]) => [key, convert(item, typeOf(key))]));
  }
  switch (String(type)) {
    case "String":
    case "ID":
      return isNumeric(value) || typeof value === "boolean" ? String(value) : value;
    case "Int":
    case "Float":
      return value === "" ? null : (asNumber(value) ?? value);
    case "Boolean":
      return value === "" ? null : value === "true" ? true : value === "false" ? false : value;
    default:
      return value;
  }
}
