// The tree is plain data: it survives `JSON.stringify`, and one tree serves rendering and tools.

/** Offsets into the template's source. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Document extends Span {
  readonly kind: "document";
  readonly body: readonly Statement[];
}

export type Statement = Text | Output | Tag;

/** Whitespace control has been applied to both the value and the span. */
export interface Text extends Span {
  readonly kind: "text";
  readonly value: string;
}

export interface Output extends Span {
  readonly kind: "output";
  readonly value: Expression;
}

/** A tag's span runs to the end of its closing tag. */
export interface Tag<Markup = unknown, BranchMarkup = unknown> extends Span {
  readonly kind: "tag";
  readonly name: string;
  /** What the tag's grammar rule yields, or the text after its name if it declares no rule. */
  readonly markup: Markup;
  readonly markupSpan: Span;
  /** What comes before the first branch. A raw body is one text node, or none if it is empty. */
  readonly body: readonly Statement[];
  readonly branches: readonly Branch<BranchMarkup>[];
  /** Set by a tolerant parse where the tag is unknown or its markup is faulty. The markup is then text. */
  readonly isInvalid?: true;
}

/** A part of a block that a tag such as `else` opens. */
export interface Branch<Markup = unknown> extends Span {
  readonly kind: "branch";
  readonly name: string;
  readonly markup: Markup;
  readonly markupSpan: Span;
  readonly body: readonly Statement[];
  readonly isInvalid?: true;
}

/** Expression nodes by kind. A plugin that adds a kind adds it here by declaration merging. */
export interface ExpressionKinds {
  literal: Literal;
  number: NumberLiteral;
  keyword: Keyword;
  range: RangeExpression;
  variable: Variable;
  pipeline: Pipeline;
  comparison: Comparison;
  logical: Logical;
}

export type Expression = ExpressionKinds[keyof ExpressionKinds];

export interface Literal extends Span {
  readonly kind: "literal";
  readonly value: string | boolean | null;
}

/** Kept as text, since JSON cannot hold `4.0` or a large integer. */
export interface NumberLiteral extends Span {
  readonly kind: "number";
  readonly text: string;
}

export interface Keyword extends Span {
  readonly kind: "keyword";
  readonly name: "blank" | "empty";
}

export interface RangeExpression extends Span {
  readonly kind: "range";
  readonly first: Expression;
  readonly last: Expression;
}

/** In the path, a name was written bare or after a dot, and an expression between brackets. */
export interface Variable extends Span {
  readonly kind: "variable";
  readonly path: readonly [Name | Expression, ...(Name | Expression)[]];
}

export interface Name extends Span {
  readonly kind: "name";
  readonly value: string;
}

export interface Pipeline extends Span {
  readonly kind: "pipeline";
  readonly input: Expression;
  readonly filters: readonly FilterCall[];
}

export interface FilterCall extends Span {
  readonly kind: "filter";
  readonly name: Name;
  readonly arguments: readonly (Expression | NamedArgument)[];
}

export interface NamedArgument extends Span {
  readonly kind: "argument";
  readonly name: Name;
  readonly value: Expression;
}

export interface Comparison extends Span {
  readonly kind: "comparison";
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

/** `and` and `or` have no precedence, and group to the right: `a and b or c` is `a and (b or c)`. */
export interface Logical extends Span {
  readonly kind: "logical";
  readonly operands: readonly Expression[];
  /** The one at an index follows the operand at that index. */
  readonly connectives: readonly ("and" | "or")[];
}

export type Node = Document | Statement | Branch | Expression | Name | FilterCall | NamedArgument;

const STRUCTURE = new Set(["document", "text", "output", "tag", "branch", "name", "filter", "argument"]);

export function isNode(value: unknown): value is Node {
  const node = value as Partial<Node> | null;
  return typeof node?.kind === "string" && typeof node.start === "number";
}

export function isExpression(node: Node): node is Expression {
  return !STRUCTURE.has(node.kind);
}
