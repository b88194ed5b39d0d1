import {
  type Context,
  defineTag,
  type Expression,
  LiquidError,
  type MaybePromise,
  type TagDefinition,
} from "@decant/core";
import { adopt, after, isHash, mapEach, unwrapSafe } from "@decant/core/values";
import type { GraphQLRequest } from "../host/host.js";
import { hostOf } from "../host/host-of.js";
import { toJson } from "../values/json.js";
import { readJson, readJsonOrNil } from "../values/parse-json.js";
import { type Arguments, lowerArguments, OPERANDS, type Operands, type Query } from "./markup.js";
import { partialName } from "./partial-calls.js";

export const graphql = defineTag<Query>({
  name: "graphql",
  description:
    "Runs a stored query, or without `=` the query in its body, and stores the result after any filters. `args` gives variables as a hash or as JSON. A query that fails gives a hash with `errors`.",
  usage: "graphql name = 'query', key: value, args: hash | filter",
  example: ["{% graphql result, id: 1 %}query { nothing }{% endgraphql %}{{ result.errors.size }}", "1"],
  markup: "GraphqlMarkup",
  body: "block",
  standsAlone: ({ subject }) => subject !== undefined,
  blank: "always",
  scope: ({ markup }) => ({ assigns: [markup.target] }),
  lower({ markup: { target, subject, arguments: list, filters }, body }, ir) {
    const query = subject ? ir.call(stored, [ir.expression(subject)]) : ir.call(inline, [ir.capture(ir.block(body))]);
    const result = ir.call(execute, [query, lowerArguments(list, ir)]);
    if (filters.length === 0) return ir.assign(target.value, result);
    // No template can spell this name, so it hides no variable from the filters' arguments.
    const name = { ...target, value: "graphql result" };
    const { start, end } = target;
    const input: Expression = { kind: "variable", path: [name], start, end };
    return ir.let(name.value, result, () =>
      ir.assign(target.value, ir.expression({ kind: "pipeline", input, filters, start, end })),
    );
  },
});

function stored(name: unknown): GraphQLRequest["query"] {
  return { name: partialName(name) };
}

function inline(text: unknown, context: Context): GraphQLRequest["query"] {
  return { text: String(text), origin: `${context.templateName ?? "<template>"}:${context.line}` };
}

function execute(query: GraphQLRequest["query"], given: Arguments, context: Context): MaybePromise<unknown> {
  const named = new Map(given);
  named.delete("args");
  context.work(100_000);
  const copies = mapEach([bulkArguments(given.get("args"), context), named], (part) =>
    after(toJson(part, context, null), (json) => readJson(json, context) as object),
  );
  const result = after(copies, ([bulk, single]) =>
    hostOf(context).graphql({ query, variables: { ...bulk, ...single } }),
  );
  return adopt(result, context);
}

function bulkArguments(input: unknown, context: Context): unknown {
  const value = unwrapSafe(input);
  const hash = (typeof value === "string" ? readJsonOrNil(value, context) : value) ?? {};
  if (isHash(hash)) return hash;
  throw new LiquidError("invalid-argument", "'args' must be a hash, or the JSON of one");
}

function olderQueryTag(name: string): TagDefinition {
  const resultName = ({ arguments: list }: Operands): Expression | undefined =>
    list.findLast((argument) => argument.name.value === "result_name")?.value;
  return defineTag<Operands>({
    name,
    description: "Runs a stored query, and stores the result in `g` or under `result_name`. Deprecated: use `graphql`.",
    deprecated: { replacement: "graphql", advice: "It names the result first: graphql name = 'query'." },
    usage: `${name} 'query', result_name: 'name', key: variable`,
    example: [`{% ${name} 'teas', result_name: 'found' %}{{ found.errors.size }}`, "1"],
    markup: OPERANDS,
    blank: "always",
    scope({ markup, start, end }) {
      const given = resultName(markup) ?? { kind: "literal", value: "g", start, end };
      return given.kind === "literal" ? { assigns: [{ ...given, kind: "name", value: String(given.value) }] } : {};
    },
    lower({ markup }, ir) {
      const list = markup.arguments.filter((argument) => argument.name.value !== "result_name");
      const result = ir.call(execute, [
        ir.call(stored, [ir.expression(markup.subject as Expression)]),
        lowerArguments(list, ir),
      ]);
      const variable = resultName(markup);
      return ir.run(ir.call(assignTo, [variable ? ir.expression(variable) : ir.constant("g"), result]));
    },
  });
}

function assignTo(name: unknown, value: unknown, context: Context): void {
  context.assign(partialName(name), value);
}

export const olderQueryTags = ["execute_query", "query_graph"].map(olderQueryTag);
