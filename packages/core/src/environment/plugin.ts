import type { Layer } from "../grammar/compose.js";
import type { Grammar, Matcher } from "../grammar/grammar.js";
import type { Builder } from "../lower/builder.js";
import type { Operand } from "../lower/ir.js";
import type { Backend } from "../render/program.js";
import type { Expression } from "../tree/nodes.js";
import type { Visitor } from "../tree/visitor.js";
import type { Converter } from "../values/adopt.js";
import type { Operator } from "../values/operators.js";
import type { FilterDefinition } from "./filter.js";
import type { OptionChanges } from "./options.js";
import type { TagDefinition } from "./tag.js";

/** The meaning of expression nodes of one kind: a new kind, or with `overrides` one of core's. */
export interface ExpressionDefinition<Node extends Expression = Expression> {
  readonly name: Node["kind"];
  readonly overrides?: boolean;
  /** Variables that exist only inside the node, for analysis and lint. */
  binds?(node: Node): readonly string[];
  lower(node: Node, ir: Builder): Operand;
}

export function defineExpression<Node extends Expression>(
  definition: ExpressionDefinition<Node>,
): ExpressionDefinition {
  return Object.freeze({ ...definition }) as ExpressionDefinition;
}

/** A named value that adds to an environment. A flavor is a plugin made of plugins and options. */
export interface Plugin {
  readonly name: string;
  readonly plugins?: readonly Plugin[];
  /** Defaults, which the builder's own `options` override. */
  readonly options?: OptionChanges;
  readonly tags?: readonly TagDefinition[];
  readonly filters?: readonly FilterDefinition[];
  readonly operators?: readonly Operator[];
  readonly expressions?: readonly ExpressionDefinition[];
  readonly grammar?: Grammar;
  /** Visitors that rewrite each tree after it is parsed. */
  readonly transforms?: readonly Visitor[];
  readonly converters?: readonly Converter[];
  /** @internal */
  readonly backend?: Backend;
  /** @internal */
  matcher?(layers: readonly Layer[]): Matcher;
}

export function definePlugin(plugin: Plugin): Plugin {
  return Object.freeze({ ...plugin });
}
