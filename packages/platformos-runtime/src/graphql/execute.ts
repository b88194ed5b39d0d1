import { execute, GraphQLError, Kind } from "graphql";
import { DataError } from "../database/data-error.js";
import { type Data, toData } from "../database/stored-values.js";
import { prepare } from "./documents.js";
import type { Operation } from "./operation.js";
import { schema } from "./schema.js";
import { variablesFor } from "./variables.js";

/** Gives the fields of the result, and beside them `errors` if there are any. A fault of the machine is thrown. */
export async function executeQuery(
  source: string,
  variables: Readonly<Data>,
  name: string | undefined,
  operation: Operation,
): Promise<Data> {
  const { data, errors: all = [] } = await run(source, variables, operation);
  const result = toData(data ?? {}) as Data;
  if (all.length === 0) return result;
  for (const { originalError: cause, path } of all) {
    if (path && cause && !(cause instanceof DataError || cause instanceof GraphQLError)) throw cause;
  }
  // A field of a list fails once for each item.
  const errors = [...new Map(all.map((error) => [`${error.positions} ${error.message}`, error])).values()];
  // Templates seldom look at `errors`, and would go on with nil.
  for (const { message, locations: [place] = [] } of errors)
    operation.caller.log?.(`${name ?? "GraphQL"}${place ? `:${place.line}:${place.column}` : ""}: ${message}`, "error");
  return { ...result, errors: toData(errors.map((error) => error.toJSON())) };
}

async function run(
  source: string,
  variables: Readonly<Data>,
  contextValue: Operation,
): Promise<{ readonly data?: unknown; readonly errors?: readonly GraphQLError[] }> {
  const prepared = prepare(source);
  if ("errors" in prepared) return prepared;
  const { document } = prepared;
  const first = document.definitions.find((definition) => definition.kind === Kind.OPERATION_DEFINITION);
  try {
    return await execute({ schema, document, contextValue, variableValues: first && variablesFor(first, variables) });
  } catch (error) {
    if (error instanceof DataError) return { errors: [new GraphQLError(error.message)] };
    throw error;
  }
}
