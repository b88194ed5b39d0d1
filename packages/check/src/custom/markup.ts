import type { Branch, Expression, FilterCall, Name, NamedArgument, Span, Tag } from "@decant/core";
import type { ExpressionMaker } from "./expressions.js";
import { type CustomNode, type Fields, positionOf } from "./nodes.js";

/** The fields that the tags of the standard and platformOS flavors have between them. */
interface Parts {
  readonly kind?: string;
  readonly name?: Name;
  readonly target?: Name | Expression;
  readonly operator?: string;
  readonly value?: Expression;
  readonly variable?: Name;
  readonly variables?: readonly Expression[];
  readonly collection?: Expression;
  readonly isReversed?: boolean;
  readonly limit?: Expression;
  readonly offset?: Expression | "continue";
  readonly options?: readonly NamedArgument[];
  readonly group?: Expression;
  readonly values?: readonly Expression[];
  readonly partial?: Expression;
  readonly subject?: Expression | { readonly kind?: never; readonly preposition: string; readonly value: Expression };
  readonly alias?: string;
  readonly arguments?: readonly NamedArgument[];
  readonly filters?: readonly FilterCall[];
}

/** Gives nothing for markup of another shape, as when a flavor has its own tag of that name. */
type Shape = (parts: Parts, make: ExpressionMaker, span: Span) => CustomNode | CustomNode[] | undefined;

const subjectOf = ({ subject }: Parts, make: ExpressionMaker): CustomNode | undefined =>
  subject?.kind ? make.expression(subject) : undefined;

const expression: Shape = (parts, make) => (parts.kind ? make.expression(parts as Expression) : subjectOf(parts, make));

const variable: Shape = (parts, make) => (parts.kind ? make.variable(parts as Expression) : undefined);

const argumentList: Shape = (parts, make) => make.operands(parts);

const operands =
  (type: string, subjectField: string): Shape =>
  (parts, make, span) => {
    const subject = subjectOf(parts, make);
    return subject && make.node(type, span, { [subjectField]: subject, args: make.list(parts.arguments) });
  };

const assignment: Shape = ({ name, target = name, operator = "=", value }, make, span) => {
  if (!target || !value) return undefined;
  const { name: root, lookups } = make.expression(target);
  const fields = { name: root, lookups, targetPosition: positionOf(target), operator, value: make.variable(value) };
  return make.node("AssignMarkup", span, fields);
};

const loop: Shape = ({ variable, collection, isReversed = false, limit, offset, options }, make, span) => {
  if (!variable || !collection) return undefined;
  const bounds = Object.entries({ limit, offset }).flatMap(([name, value]) => {
    if (!value) return [];
    const start = Math.max(span.start, make.source.lastIndexOf(name, value === "continue" ? span.end : value.start));
    const at = value === "continue" ? make.source.indexOf(value, start) : 0;
    const given: Expression | Name = value === "continue" ? { kind: "name", value, start: at, end: at + 8 } : value;
    return make.node("NamedArgument", { start, end: given.end }, { name, value: make.expression(given) });
  });
  return make.node("ForMarkup", span, {
    variableName: variable.value,
    collection: make.expression(collection),
    reversed: isReversed,
    args: [...bounds, ...make.list(options)],
  });
};

const render: Shape = ({ partial, subject, alias, arguments: given }, make, span) => {
  if (!partial?.kind) return undefined;
  const passed = subject?.kind === undefined ? subject : undefined;
  const aliasAt = alias ? make.source.indexOf(alias, make.source.indexOf("as", (passed?.value ?? partial).end) + 2) : 0;
  return make.node("RenderMarkup", span, {
    partial: make.expression(partial),
    variable: passed
      ? make.node("RenderVariableExpression", passed.value, {
          kind: passed.preposition,
          name: make.expression(passed.value),
        })
      : null,
    alias: alias
      ? make.node("RenderAliasExpression", { start: aliasAt, end: aliasAt + alias.length }, { value: alias })
      : null,
    args: make.list(given),
  });
};

const callFields = (parts: Parts, make: ExpressionMaker): Fields => ({
  args: make.list(parts.arguments),
  filters: make.filters(parts.filters),
});

const SHAPES: Readonly<Record<string, Shape>> = {
  ...alike(expression, "if unless elsif case capture increment decrement parse_json catch"),
  ...alike(expression, "yield response_headers response_status"),
  ...alike(variable, "echo print return"),
  ...alike(argumentList, "when form context sign_in transaction"),
  ...alike(loop, "for tablerow"),
  ...alike(render, "render include theme_render_rc"),
  assign: assignment,
  cache: operands("CacheMarkup", "key"),
  content_for: operands("ContentForMarkup", "contentForType"),
  include_form: operands("IncludeFormMarkup", "form"),
  log: operands("LogMarkup", "value"),
  redirect_to: operands("RedirectToMarkup", "url"),
  spam_protection: operands("SpamProtectionMarkup", "version"),
  cycle: ({ group, values }, make, span) =>
    make.node("CycleMarkup", span, { groupName: group ? make.expression(group) : null, args: make.list(values) }),
  hash_assign: ({ target, value }, make, span) =>
    target &&
    value &&
    make.node("HashAssignMarkup", span, { target: make.expression(target), value: make.variable(value) }),
  session: ({ target, value }, make, span) =>
    target && value && make.node("SessionMarkup", span, { name: make.slice(target), value: make.variable(value) }),
  export: ({ variables, arguments: given }, make, span) =>
    variables &&
    make.node("ExportMarkup", span, { variables: make.list(variables), namespace: make.list(given)[0] ?? null }),
  function: (parts, make, span) =>
    parts.target &&
    make.node("FunctionMarkup", span, {
      name: make.expression(parts.target),
      operator: parts.operator,
      partial: subjectOf(parts, make),
      ...callFields(parts, make),
    }),
  graphql(parts, make, span) {
    const graphql = subjectOf(parts, make);
    // Only this tag's arguments take filters.
    const args = (parts.arguments ?? []).map((given) => ({
      ...make.expression(given),
      value: make.variable(given.value),
    }));
    const fields = parts.target && { name: make.slice(parts.target), graphql, ...callFields(parts, make), args };
    return fields && make.node(graphql ? "GraphQLMarkup" : "GraphQLInlineMarkup", span, fields);
  },
  background(parts, make, span) {
    if (!parts.target) return make.node("BackgroundInlineMarkup", span, { args: make.list(parts.arguments) });
    const fields = { jobId: make.slice(parts.target), partial: subjectOf(parts, make), ...callFields(parts, make) };
    return make.node("BackgroundMarkup", span, fields);
  },
};

function alike(shape: Shape, names: string): Record<string, Shape> {
  return Object.fromEntries(names.split(" ").map((name) => [name, shape]));
}

/** A tag that platformOS Check does not know has its markup as text, and its expressions as `operands`. */
export function markupFields({ name, markup, markupSpan }: Tag | Branch, make: ExpressionMaker): Fields {
  const span = make.trimmed(markupSpan);
  if (name === "return" && span.start === span.end) return { markup: null };
  if (typeof markup !== "object" || markup === null) return { markup: make.slice(span) };
  const shaped = Object.hasOwn(SHAPES, name) ? SHAPES[name]?.(markup, make, span) : undefined;
  return shaped ? { markup: shaped } : { markup: make.slice(span), operands: make.operands(markup) };
}
