// The little that is certain of a value before rendering.
import { type Expression, type ExpressionKinds, isExpression, type Node, type ValueType } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";
import { callsOf } from "./calls.js";
import { type Assignment, variablesOf } from "./variables.js";

export type StaticType = "string" | "number" | "boolean" | "array" | "nil";

export const TYPE_NAMES: Readonly<Record<StaticType, string>> = {
  string: "a string",
  number: "a number",
  boolean: "a boolean",
  array: "an array",
  nil: "nil",
};

const RESULTS: Readonly<Record<ValueType, StaticType | undefined>> = {
  any: undefined,
  string: "string",
  number: "number",
  integer: "number",
  boolean: "boolean",
  list: "array",
  collection: "array",
};

/** Nothing if the expression may be of several types. */
export function typeOf(expression: Expression, file: SourceFile): StaticType | undefined {
  const origin = originOf(expression, file);
  switch (origin.kind) {
    case "literal":
      return origin.value === null ? "nil" : typeof origin.value === "string" ? "string" : "boolean";
    case "number":
      return "number";
    case "pipeline":
      return resultOf(origin.filters.at(-1)?.name.value ?? "", file);
    default:
      return undefined;
  }
}

export function resultOf(filter: string, { language }: SourceFile): StaticType | undefined {
  return RESULTS[language.filters.get(filter)?.returns ?? "any"];
}

/** The expression that gives the value: itself, or for a variable what the file is certain to have assigned to it. */
export function originOf(expression: Expression, file: SourceFile): Expression {
  if (expression.kind === "pipeline" && expression.filters.length === 0) return originOf(expression.input, file);
  return (expression.kind === "variable" && file.derive(findOrigins).get(expression)) || expression;
}

/** Only for names that are assigned once, in a file whose scope no partial shares. */
function findOrigins(file: SourceFile): Map<ExpressionKinds["variable"], Expression> {
  const { liquid } = file;
  const origins = new Map<ExpressionKinds["variable"], Expression>();
  if (liquid.errors.length > 0 || callsOf(file).some((call) => !call.isIsolated)) return origins;
  const { uses, assignments } = variablesOf(file);
  const sole = new Map<string, Assignment | undefined>();
  for (const assignment of assignments)
    sole.set(assignment.name.value, sole.has(assignment.name.value) ? undefined : assignment);

  for (const { name, node, isBound } of uses) {
    const tag = sole.get(name.value)?.tag;
    if (tag?.name !== "assign" || isBound || node.path.length > 1) continue;
    if (node.start < tag.end || node.start >= endOfBlock(tag, file)) continue;
    let value = liquid.markupOf(tag).findLast(isExpression);
    if (value?.kind === "pipeline" && value.filters.length === 0) value = value.input;
    if (value) origins.set(node, (value.kind === "variable" && origins.get(value)) || value);
  }
  return origins;
}

/** Up to here, whatever follows the statement runs only after it has. */
function endOfBlock(statement: Node, file: SourceFile): number {
  const parent = file.liquid.parentOf(statement) ?? statement;
  if (parent.kind !== "tag") return parent.end;
  if (file.language.tags.get(parent.name)?.body === "lines") return endOfBlock(parent, file);
  return parent.branches[0]?.start ?? parent.end;
}
