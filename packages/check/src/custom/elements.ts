import type { Span } from "@decant/core";
import { addToGroup } from "../grouping.js";
import { OPTIONAL_END_TAGS } from "../html/tokens.js";
import { type CustomNode, positionOf } from "./nodes.js";

interface OpenElement {
  readonly node: CustomNode;
  readonly name: string;
  readonly children: CustomNode[];
}

/**
 * Puts what stands between a start tag and its end tag into the element. An element ends with the
 * Liquid branch that holds it, and an end tag for one that began elsewhere stays as it is.
 */
export function nested(nodes: readonly CustomNode[]): CustomNode[] {
  const outermost: CustomNode[] = [];
  const open: OpenElement[] = [];
  /** For each name, the indexes in `open` of its elements. */
  const depths = new Map<string, number[]>();
  const add = (node: CustomNode): unknown => (open.at(-1)?.children ?? outermost).push(node);
  const close = (endTag?: CustomNode): void => {
    const { node, name, children } = open.pop() as OpenElement;
    depths.get(name)?.pop();
    const { end } = spanOf(endTag ?? children.at(-1) ?? node);
    const blockEndPosition = endTag ? positionOf(spanOf(endTag)) : { start: end, end };
    add({ ...node, children, blockEndPosition, position: { start: spanOf(node).start, end } });
  };
  for (const node of nodes) {
    if (node.type === "HtmlElement" && !node.children) {
      const name = nameOf(node);
      if (OPTIONAL_END_TAGS.has(name) && open.at(-1)?.name === name) close();
      addToGroup(depths, name, open.length);
      open.push({ node, name, children: [] });
      continue;
    }
    const index = node.type === "HtmlDanglingMarkerClose" ? depths.get(nameOf(node))?.at(-1) : undefined;
    if (index === undefined) add(node);
    else while (open.length > index) close(open.length === index + 1 ? node : undefined);
  }
  while (open.length > 0) close();
  return outermost;
}

function spanOf(node: CustomNode): Span {
  return node.position as Span;
}

function nameOf({ name, source }: CustomNode): string {
  const parts = (name as CustomNode[]).map(spanOf).map(({ start, end }) => (source as string).slice(start, end));
  return parts.join("").replace(/\s/g, "").toLowerCase();
}
