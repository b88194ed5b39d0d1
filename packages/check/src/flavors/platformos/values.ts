import type { Expression, FilterCall, Tag } from "@decant/core";
import type { FileKind } from "@decant/platformos";
import { readJson } from "../../data/json.js";
import type { Data } from "../../data/tree.js";
import { callsOf, targetOf } from "../../liquid/calls.js";
import type { SourceFile } from "../../project/source-file.js";
import { quotedText } from "../../resources/references.js";
import { flowOf } from "../../shapes/follow.js";
import {
  BOOLEAN_SHAPE,
  type Inference,
  NUMBER_SHAPE,
  platformShapes,
  type Shape,
  type Shapes,
  TEXT_SHAPE,
  type Values,
  type Write,
} from "../../shapes/shape.js";
import { placeOf } from "./app.js";
import { type Markup, tagsNamed } from "./markup.js";
import { queryOf } from "./query.js";
import { resultShape } from "./query-shape.js";

const { context } = platformShapes({
  context: `authenticity_token constants cookies csrf_request_valid current_user:user device:device environment exports
    flash globals hcaptcha_site_key headers instance is_xhr language layout location:location modules page:page params
    post_params session useragent version visitor`,
  user: "email first_name id last_name slug",
  device: "bot bot_name device_brand device_name device_type full_version known name os_full_version os_name",
  location: "host href pathname search url",
  page: "enable_profiler id layout layout_name metadata slug",
});

const NOTIFICATION = ["data", "form", "params"];

/** The variables that a kind of file gets besides `context`. */
const GIVEN: Partial<Record<FileKind, readonly string[]>> = {
  layout: ["content_for_layout", ...NOTIFICATION],
  email: NOTIFICATION,
  sms: NOTIFICATION,
  api_call: [...NOTIFICATION, "response"],
  policy: ["object", "params"],
};

export function globalShapes({ path }: SourceFile): Shapes {
  const kind = placeOf(path)?.kind;
  const given = (kind && GIVEN[kind]) ?? [];
  return new Map([["context", context], ...given.map((name) => [name, undefined] as const)]);
}

const PARSING = new Set(["parse_json", "to_hash"]);
const DIGGING = new Set(["hash_dig", "dig", "hash_fetch", "fetch"]);
const RETURNING = new Set(["return", "return_rc"]);

export const values: Values = { globals: globalShapes, expression, filter, write };

/** The flavor's literals, whose kinds it does not export. */
type Literal =
  | { readonly kind: "json-array"; readonly items: readonly Expression[] }
  | { readonly kind: "json-hash"; readonly entries: readonly { key: Expression; value: Expression }[] };

function expression(node: Expression, inference: Inference): Shape | undefined {
  if (node.kind === "pipeline") {
    const [first, ...rest] = node.filters;
    const json = first && PARSING.has(first.name.value) ? quotedText(node.input)?.value : undefined;
    return json === undefined ? undefined : inference.filtered(jsonShape(json), rest);
  }
  const literal = node as unknown as Literal;
  const partOf = (part: Expression): Shape | undefined => inference.shapeOf(part);
  if (literal.kind === "json-array") return listShape(literal.items.map(partOf), inference);
  if (literal.kind !== "json-hash") return undefined;
  const entries = literal.entries.map(({ key, value }) => [quotedText(key)?.value, partOf(value)] as const);
  const properties = new Map(entries.flatMap(([key, shape]) => (key === undefined ? [] : [[key, shape] as const])));
  for (const [key, shape] of entries) if (key === undefined) inference.release(shape);
  // A key without quotes may be a variable, and an empty hash is there to be filled.
  const isWhole = entries.length > 0 && entries.every(([key]) => key !== undefined);
  return { kind: "object", properties, knows: isWhole ? "all" : "some" };
}

/** Only the item of a list that has one is known. */
function listShape(items: readonly (Shape | undefined)[], inference: Inference): Shape {
  if (items.length > 1) for (const item of items) inference.release(item);
  return { kind: "list", item: items.length === 1 ? items[0] : undefined };
}

function jsonShape(json: string): Shape | undefined {
  return dataShape(readJson(json, "strict").root);
}

function dataShape(data: Data | undefined): Shape | undefined {
  if (data?.kind === "list")
    return { kind: "list", item: data.items.length === 1 ? dataShape(data.items[0]) : undefined };
  if (data?.kind === "hash") {
    const properties = new Map(data.entries.map(({ key, value }) => [key, dataShape(value)]));
    return { kind: "object", properties, knows: properties.size > 0 ? "all" : "some" };
  }
  const value = data?.value ?? null;
  if (value === null) return undefined;
  return typeof value === "string" ? TEXT_SHAPE : typeof value === "number" ? NUMBER_SHAPE : BOOLEAN_SHAPE;
}

function filter(
  call: FilterCall,
  input: Shape | undefined,
  inference: Inference,
): { result: Shape | undefined } | undefined {
  if (!DIGGING.has(call.name.value)) return undefined;
  const keys = call.arguments.map((argument) => quotedText(argument as Expression)?.value);
  if (keys.includes(undefined)) return undefined;
  return { result: keys.reduce((shape: Shape | undefined, key) => inference.propertyOf(shape, key as string), input) };
}

function write(tag: Tag, inference: Inference): Write | undefined {
  if (tag.name === "parse_json") {
    const [text, more] = tag.body;
    const value = text?.kind === "text" && !more ? jsonShape(text.value) : undefined;
    return { path: [tag.markup as Extract<Markup["target"], { kind: "name" }>], isAppend: false, value };
  }
  const { target, operator, value, subject, arguments: list = [], filters = [] } = Object(tag.markup) as Markup;
  if (!target || (!operator && tag.name !== "graphql")) return undefined;
  if (subject) inference.shapeOf(subject);
  for (const argument of list) {
    const shape = inference.shapeOf(argument.value);
    // A function gets the hash itself, and a query only a copy.
    if (tag.name !== "graphql") inference.release(shape);
  }
  const result =
    tag.name === "graphql"
      ? inference.filtered(resultShape(queryOf(tag as Tag<Markup>, inference.project)), filters)
      : value
        ? inference.shapeOf(value)
        : returnedShape(tag, inference);
  return { path: target.kind === "name" ? [target] : target.path, isAppend: operator === "<<", value: result };
}

/** What a function returns, if it has one `return`. */
function returnedShape(tag: Tag, { file, project }: Inference): Shape | undefined {
  const call = tag.name.startsWith("function") ? callsOf(file).find((each) => each.tag === tag) : undefined;
  const callee = call && targetOf(call, file, project);
  const [only, more] = callee ? tagsNamed(callee, RETURNING) : [];
  if (!callee || !only || more) return undefined;
  const { heap, operands } = flowOf(callee, project);
  return heap.outcome(operands.get(only)?.[0]);
}
