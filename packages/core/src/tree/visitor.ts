import { isNode, type Node } from "./nodes.js";

/** Where a visitor is in the tree. It is valid only during the call. */
export interface Cursor {
  /** From the root down to the node's parent. */
  readonly ancestors: readonly Node[];
  /** While entering a node: leave its children unvisited. */
  skip(): void;
  /** Puts another node in this one's place. After `enter`, the new node's children are visited. */
  replace(node: Node): void;
  /** Takes the node out of the list that holds it. */
  remove(): void;
}

export interface Visitor {
  enter?(node: Node, cursor: Cursor): void;
  exit?(node: Node, cursor: Cursor): void;
}

const REMOVED = Symbol("removed");

/**
 * Visits every node, depth first, and returns the tree with the visitor's changes. The given tree
 * stays as it is, and shares with the result whatever did not change. Children are found by shape,
 * so the nodes and markup of plugins need no registration.
 */
export function visit<Root>(root: Root, visitor: Visitor): Root {
  const ancestors: Node[] = [];
  let current: Node | typeof REMOVED;
  let skips = false;
  const cursor: Cursor = {
    ancestors,
    skip: () => {
      skips = true;
    },
    replace: (node) => {
      current = node;
    },
    remove: () => {
      current = REMOVED;
    },
  };

  function offer(node: Node, phase: keyof Visitor): Node | typeof REMOVED {
    current = node;
    skips = false;
    visitor[phase]?.(node, cursor);
    return current;
  }

  function walk(value: unknown): unknown {
    if (!isNode(value)) return mapChildren(value, walk);
    let node = offer(value, "enter");
    if (node === REMOVED) return node;
    if (!skips) {
      ancestors.push(node);
      node = mapChildren(node, walk) as Node;
      ancestors.pop();
    }
    return offer(node, "exit");
  }

  return kept(walk(root)) as Root;
}

/** Applies the function to each item or field, and copies the container only if one of them changes. */
export function mapChildren(container: unknown, transform: (child: unknown) => unknown): unknown {
  if (typeof container !== "object" || container === null) return container;
  if (Array.isArray(container)) {
    const items = container.map((item) => transform(item));
    return items.every((item, index) => item === container[index])
      ? container
      : items.filter((item) => item !== REMOVED);
  }
  let result = container;
  for (const [key, child] of Object.entries(container)) {
    const transformed = typeof child === "object" ? kept(transform(child)) : child;
    if (transformed !== child) result = { ...result, [key]: transformed };
  }
  return result;
}

function kept(value: unknown): unknown {
  if (value === REMOVED) throw new TypeError("Only a node in a list can be removed. Replace this one instead.");
  return value;
}
