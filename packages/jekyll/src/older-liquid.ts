// Jekyll runs on a Liquid from before 5.13. Sites rely on the differences: `x.first` tells a list
// from text, and a test for `blank` that never held must not start to.
import {
  type Context,
  Drop,
  defineExpression,
  defineFilter,
  definePlugin,
  type Expression,
  type Name,
  type Node,
  type Span,
} from "@decant/core";
import { after, firstOf, lastOf, member, property, unwrapSafe } from "@decant/core/values";

/** A path from its first `.first` or `.last` on, or from `self`. */
interface EndPath extends Span {
  readonly kind: "end-path";
  readonly object: Expression;
  readonly keys: readonly (Name | Expression)[];
}

/** `empty` or `blank` where it is not the empty string. */
interface Marker extends Span {
  readonly kind: "marker";
}

/** `self` as a variable like any other, which is nil unless something sets it. */
interface PlainSelf extends Span {
  readonly kind: "plain-self";
}

declare module "@decant/core" {
  interface ExpressionKinds {
    "end-path": EndPath;
    marker: Marker;
    "plain-self": PlainSelf;
  }
}

class Nothing extends Drop {
  override toString(): string {
    return "";
  }
}

/** What `where` and `find` get for `empty` and `blank`. It equals no other value. */
export const MARKER: Drop = new Nothing();

const isEnd = (key: Name | Expression): boolean => key.kind === "name" && ["first", "last"].includes(key.value);
const isText = (value: unknown): boolean => typeof unwrapSafe(value) === "string";
const marker = ({ start, end }: Span): Marker => ({ kind: "marker", start, end });
const unlessBlank = (node: Expression): Expression =>
  node.kind === "keyword" && node.name === "blank" ? marker(node) : node;

function rewritten(node: Node): Node | undefined {
  switch (node.kind) {
    case "variable": {
      const [root, ...keys] = node.path;
      const { start, end } = node;
      if (root.kind === "name" && root.value === "self")
        return { kind: "end-path", object: { kind: "plain-self", start, end }, keys, start, end };
      const at = keys.findIndex(isEnd);
      if (at === -1) return undefined;
      const object: Expression = { ...node, path: [root, ...keys.slice(0, at)] };
      return { kind: "end-path", object, keys: keys.slice(at), start, end };
    }
    case "comparison":
      return { ...node, left: unlessBlank(node.left), right: unlessBlank(node.right) };
    case "branch":
      return node.name === "when" && Array.isArray(node.markup)
        ? { ...node, markup: node.markup.map(unlessBlank) }
        : undefined;
    case "filter":
      if (node.name.value !== "where" && node.name.value !== "find") return undefined;
      return { ...node, arguments: node.arguments.map((each) => (each.kind === "keyword" ? marker(each) : each)) };
    default:
      return undefined;
  }
}

function propertyOf(object: unknown, name: string, context: Context): unknown {
  return name !== "size" && isText(object) ? null : property(object, name, context);
}

function plainSelf(context: Context): unknown {
  return after(context.get("self"), (value) =>
    value instanceof Drop && `${value}` === "Liquid::SelfDrop" ? null : value,
  );
}

export const olderLiquid = definePlugin({
  name: "older-liquid",
  options: { tagsInOutputs: true },
  transforms: [
    {
      exit(node, cursor) {
        const replacement = rewritten(node);
        if (replacement) cursor.replace(replacement);
      },
    },
  ],
  expressions: [
    defineExpression<Marker>({ name: "marker", lower: (_node, ir) => ir.constant(MARKER) }),
    defineExpression<PlainSelf>({ name: "plain-self", lower: (_node, ir) => ir.call(plainSelf, []) }),
    defineExpression<EndPath>({
      name: "end-path",
      lower: ({ object, keys }, ir) =>
        keys.reduce(
          (value, key) =>
            key.kind === "name"
              ? ir.call(propertyOf, [value, ir.constant(key.value)])
              : ir.call(member, [value, ir.expression(key)]),
          ir.expression(object),
        ),
    }),
  ],
  filters: (
    [
      ["first", firstOf, "3"],
      ["last", lastOf, "5"],
    ] as const
  ).map(([name, read, result]) =>
    defineFilter({
      name,
      description: `The ${name} item of a list. Text has none.`,
      example: [`{{ (3..5) | ${name} }}{{ 'tea' | ${name} }}`, result],
      input: "any",
      returns: "any",
      overrides: true,
      apply: (input, context) => (isText(input) ? null : read(input, context)),
    }),
  ),
});
