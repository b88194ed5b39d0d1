import {
  type DocumentNode,
  GraphQLError,
  getNullableType,
  isListType,
  Kind,
  NoUnusedFragmentsRule,
  NoUnusedVariablesRule,
  parse,
  specifiedRules,
  TypeInfo,
  type VariableDefinitionNode,
  validate,
  visit,
  visitWithTypeInfo,
} from "graphql";
import { schema } from "./schema.js";

export type Prepared = { readonly document: DocumentNode } | { readonly errors: readonly GraphQLError[] };

const RULES = specifiedRules.filter((rule) => rule !== NoUnusedVariablesRule && rule !== NoUnusedFragmentsRule);
const CACHED_DOCUMENTS = 2000;
/** Bounds the work of validation, and the depth of its recursion. */
const MOST_TOKENS = 20_000;
const UNKNOWN = /^(?:Cannot query field|Unknown (?:argument|type)|Field "\w+" is not defined by type)/;

const cache = new Map<string, Prepared>();

/** Parses and validates a query once. */
export function prepare(source: string): Prepared {
  let prepared = cache.get(source);
  if (!prepared) {
    if (cache.size >= CACHED_DOCUMENTS) cache.clear();
    prepared = check(source);
    cache.set(source, prepared);
  }
  return prepared;
}

function check(source: string): Prepared {
  try {
    const document = widenVariables(parse(source, { maxTokens: MOST_TOKENS }));
    const errors = validate(schema, document, RULES);
    for (const error of errors) {
      if (UNKNOWN.test(error.message)) error.message += " If platformOS has it, Decant does not serve it.";
    }
    return errors.length > 0 ? { errors } : { document };
  } catch (error) {
    if (error instanceof RangeError) return { errors: [new GraphQLError("The query nests too deep.")] };
    if (error instanceof GraphQLError) return { errors: [error] };
    throw error;
  }
}

/** Older apps declare `$tags: String` for a place that takes a list. Declared as a list, it takes the same values. */
function widenVariables(document: DocumentNode): DocumentNode {
  const types = new TypeInfo(schema);
  const isAlwaysList = new Map<string, boolean>();
  const noteUses = visitWithTypeInfo(types, {
    VariableDefinition: () => false,
    Variable({ name: { value: name } }) {
      isAlwaysList.set(name, isListType(getNullableType(types.getInputType())) && (isAlwaysList.get(name) ?? true));
    },
  });
  visit(document, noteUses);
  return visit(document, {
    VariableDefinition(node): VariableDefinitionNode | false {
      const named = node.type.kind === Kind.NON_NULL_TYPE ? node.type.type : node.type;
      if (named.kind !== Kind.NAMED_TYPE || !isAlwaysList.get(node.variable.name.value)) return false;
      const list = { kind: Kind.LIST_TYPE, type: { kind: Kind.NON_NULL_TYPE, type: named } } as const;
      return { ...node, type: named === node.type ? list : { kind: Kind.NON_NULL_TYPE, type: list } };
    },
  });
}
