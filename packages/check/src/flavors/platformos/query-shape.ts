import type { FragmentDefinitionNode, SelectionSetNode } from "graphql";
import type { ObjectShape, Shape } from "../../shapes/shape.js";
import { operationOf, type Query } from "./query.js";

/** What the `graphql` tag gives: the fields that the query selects, or `errors`. */
export function resultShape(query: Query | undefined): Shape | undefined {
  const operation = operationOf(query);
  if (!operation) return undefined;
  const fragments = new Map(
    query?.document?.definitions.flatMap((each) =>
      each.kind === "FragmentDefinition" ? [[each.name.value, each]] : [],
    ),
  );
  const { properties, knows } = selectionShape([operation.selectionSet], fragments, new Set());
  return { kind: "object", properties: new Map([["errors", undefined], ...properties]), knows, origin: "its query" };
}

/** A field that is selected several times has all the selections. */
function selectionShape(
  sets: readonly SelectionSetNode[],
  fragments: ReadonlyMap<string, FragmentDefinitionNode>,
  outerSpreads: ReadonlySet<string>,
): ObjectShape {
  const fields = new Map<string, SelectionSetNode[]>();
  const spreads = new Set(outerSpreads);
  let knows: ObjectShape["knows"] = "all";
  const pending = [...sets];
  for (const { selections } of pending) {
    for (const selection of selections) {
      if (selection.kind === "Field") {
        const { value: name } = selection.alias ?? selection.name;
        fields.set(name, [...(fields.get(name) ?? []), ...(selection.selectionSet ? [selection.selectionSet] : [])]);
      } else if (selection.kind === "InlineFragment") pending.push(selection.selectionSet);
      else {
        const { value: name } = selection.name;
        const fragment = spreads.has(name) ? undefined : fragments.get(name);
        spreads.add(name);
        if (fragment) pending.push(fragment.selectionSet);
        else knows = "some";
      }
    }
  }
  const properties = new Map(
    [...fields].map(([name, inner]) => [
      name,
      inner.length > 0 ? selectionShape(inner, fragments, spreads) : undefined,
    ]),
  );
  const item: ObjectShape = { kind: "object", properties, knows, origin: "its query" };
  return { ...item, item };
}
