import { type Document, type LiquidError, type Node, type Tag, type TolerantParse, visit } from "@decant/core";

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
    visit(tree, {
      enter: (node, { ancestors }) => {
        this.#parents.set(node, ancestors[ancestors.length - 1]);
        const others = this.#byKind.get(node.kind);
        if (others) others.push(node);
        else this.#byKind.set(node.kind, [node]);
      },
    });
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
    const nodes: Node[] = [];
    visit(markup, {
      enter(node, cursor) {
        nodes.push(node);
        cursor.skip();
      },
    });
    return nodes;
  }
}
