import type { Document, LiquidError, Node, Tag, TolerantParse } from "@decant/core";
import { addToGroup } from "../grouping.js";
import { childrenOf, outermostNodes } from "../liquid/children.js";

/** A template's tree, indexed in one walk so that no check needs a walk of its own. */
export class ParsedLiquid {
  readonly tree: Document;
  readonly errors: readonly LiquidError[];
  /** Markup that only the lax rules could read. */
  readonly warnings: readonly LiquidError[];
  readonly #byKind = new Map<string, Node[]>();
  readonly #parents = new Map<Node, Node | undefined>();

  /** @internal */
  constructor({ tree, errors, warnings }: TolerantParse) {
    this.tree = tree;
    this.errors = errors;
    this.warnings = warnings;
    this.#index(tree, undefined);
  }

  #index(node: Node, parent: Node | undefined): void {
    this.#parents.set(node, parent);
    addToGroup(this.#byKind, node.kind, node);
    for (const child of childrenOf(node)) this.#index(child, node);
  }

  /** The nodes of a kind, each before those inside it. */
  nodes<Kind extends Node["kind"]>(kind: Kind): readonly Extract<Node, { kind: Kind }>[] {
    return (this.#byKind.get(kind) ?? []) as Extract<Node, { kind: Kind }>[];
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node);
  }

  /** The outermost nodes in a tag's own markup. */
  markupOf({ markup }: Tag): Node[] {
    return outermostNodes(markup);
  }
}
