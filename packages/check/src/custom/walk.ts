import type { CustomNode } from "./nodes.js";

export type Visitors = Readonly<Record<string, ((...values: unknown[]) => unknown) | undefined>>;

/** `TextNode` is for the text of the page. That of names, attribute values and code is not visited. */
const NOT_PAGE_TEXT = /^(?:Attr|HtmlComment|RawMarkup|LiquidDoc)/;

/** Calls the visitor of each node's type, and after its children that of `type:exit`, in the order of the source. */
export async function walk(root: CustomNode, visitors: Visitors): Promise<void> {
  const ancestors: CustomNode[] = [];
  const pending = [{ node: root, isLeaving: false, hidesText: false }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, isLeaving } = next;
    if (isLeaving) ancestors.pop();
    const name = isLeaving ? `${node.type}:exit` : node.type;
    if (visitors[name]) await visitors[name](node, [...ancestors]);
    if (isLeaving) continue;
    ancestors.push(node);
    pending.push({ ...next, isLeaving: true });
    const hidesText = next.hidesText || NOT_PAGE_TEXT.test(node.type);
    for (const [field, value] of Object.entries(node).reverse()) {
      for (const child of Array.isArray(value) ? value.toReversed() : [value]) {
        if (!isNode(child) || (child.type === "TextNode" && (hidesText || field === "name"))) continue;
        pending.push({ node: child, isLeaving: false, hidesText });
      }
    }
  }
}

function isNode(value: unknown): value is CustomNode {
  return typeof (value as Partial<CustomNode> | null)?.type === "string";
}
