import {
  type Expression,
  type ExpressionKinds,
  type FilterCall,
  isExpression,
  type Name,
  type NamedArgument,
  type Span,
  visit,
} from "@decant/core";
import { type CustomNode, NodeMaker } from "./nodes.js";

/** The fields of the literals that flavors add. */
interface Added {
  readonly items?: readonly Expression[];
  readonly entries?: readonly { readonly key: Expression | Name; readonly value: Expression }[];
  readonly text?: string;
}

export class ExpressionMaker extends NodeMaker {
  /** An expression with its filters, even if it has none. */
  variable(value: Expression): CustomNode {
    const [input, filters] = value.kind === "pipeline" ? [value.input, value.filters] : [value, []];
    const inner = this.expression(input);
    const isCondition = input.kind === "comparison" || input.kind === "logical";
    return this.node("LiquidVariable", value, {
      expression: isCondition ? this.node("BooleanExpression", input, { condition: inner }) : inner,
      filters: this.filters(filters),
      rawSource: this.slice(value),
    });
  }

  filters(filters: readonly FilterCall[] = []): CustomNode[] {
    return filters.map(({ name, arguments: given, start, end }) => {
      // A filter starts with the space before its bar, so that a fix can remove it cleanly.
      let from = start;
      while (/\s/.test(this.source[from - 1] ?? "")) from--;
      return this.node("LiquidFilter", { start: from, end }, { name: name.value, args: this.list(given) });
    });
  }

  list(values: readonly (Expression | Name | NamedArgument)[] = []): CustomNode[] {
    return values.map((value) => this.expression(value));
  }

  expression(value: Expression | Name | NamedArgument): CustomNode {
    switch (value.kind) {
      case "name":
        return this.node("VariableLookup", value, { name: value.value, lookups: [] });
      case "argument":
        return this.node("NamedArgument", value, { name: value.name.value, value: this.expression(value.value) });
      case "variable": {
        const [first, ...rest] = value.path;
        const [name, keys] = first.kind === "name" ? [first.value, rest] : [null, value.path];
        return this.node("VariableLookup", value, { name, lookups: keys.map((key) => this.#key(key)) });
      }
      case "literal":
        return typeof value.value === "string"
          ? this.#string(value, value.value)
          : this.node("LiquidLiteral", value, { keyword: this.slice(value), value: value.value });
      case "keyword":
        return this.node("LiquidLiteral", value, { keyword: value.name, value: "" });
      case "number":
        return this.node("Number", value, { value: value.text });
      case "range":
        return this.node("Range", value, { start: this.expression(value.first), end: this.expression(value.last) });
      case "pipeline":
        return value.filters.length > 0 ? this.variable(value) : this.expression(value.input);
      case "comparison": {
        const [left, right] = this.list([value.left, value.right]);
        return this.node("Comparison", value, { comparator: value.operator, left, right });
      }
      case "logical":
        return this.#logical(value);
      default:
        return this.#added(value);
    }
  }

  /** The outermost expressions and named arguments in something of a shape that only its plugin knows. */
  operands(holder: unknown): CustomNode[] {
    const found: CustomNode[] = [];
    visit(holder, {
      enter: (node, cursor) => {
        if (node.kind !== "argument" && !isExpression(node)) return;
        found.push(this.expression(node));
        cursor.skip();
      },
    });
    return found;
  }

  #key(key: Expression | Name): CustomNode {
    return key.kind === "name" ? { ...this.#string(key, key.value), unquoted: true } : this.expression(key);
  }

  #string(span: Span, value: string): CustomNode {
    return this.node("String", span, { value, single: this.source[span.start] === "'" });
  }

  #logical({ operands, connectives, end }: ExpressionKinds["logical"]): CustomNode {
    return this.list(operands).reduceRight((right, left, index) => {
      const span = { start: (left.position as Span).start, end };
      return this.node("LogicalExpression", span, { relation: connectives[index], left, right });
    });
  }

  #added(value: Span & { readonly kind: string }): CustomNode {
    const { kind, ...fields } = value;
    const { items, entries, text } = fields as Added;
    if (kind === "bare-key") return this.node("VariableLookup", value, { name: text, lookups: [] });
    if (kind === "json-array") return this.node("JsonArrayLiteral", value, { elements: this.list(items) });
    if (kind === "json-hash") {
      const pairs = (entries ?? []).map(({ key, value }) =>
        this.node(
          "JsonKeyValuePair",
          { start: key.start, end: value.end },
          { key: this.#key(key), value: this.expression(value) },
        ),
      );
      return this.node("JsonHashLiteral", value, { entries: pairs });
    }
    const operands = this.operands(fields);
    if (kind === "interpolation") return { ...this.#string(value, this.slice(value).slice(1, -1)), operands };
    // A flavor may wrap an expression, to give it another meaning.
    const [only] = operands;
    const inner = only?.position as Span | undefined;
    if (only && inner?.start === value.start && inner.end === value.end) return only;
    return this.node("PluginExpression", value, { kind, operands });
  }
}
