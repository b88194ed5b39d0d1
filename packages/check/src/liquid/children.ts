import type { Node } from "@decant/core";

/**
 * The outermost nodes inside a node, or in markup of any shape. They are found as `visit` finds
 * them, which costs several times as much since it is ready to rebuild the tree.
 */
export function childrenOf(holder: object, found: Node[] = []): Node[] {
  for (const key in holder) outermostNodes((holder as Record<string, unknown>)[key], found);
  return found;
}

/** The value itself if it is a node, and otherwise the outermost nodes that it holds. */
export function outermostNodes(value: unknown, found: Node[] = []): Node[] {
  if (typeof value !== "object" || value === null) return found;
  const node = value as Node;
  if (Array.isArray(value)) for (const item of value) outermostNodes(item, found);
  else if (typeof node.kind === "string" && typeof node.start === "number") found.push(node);
  else childrenOf(value, found);
  return found;
}
