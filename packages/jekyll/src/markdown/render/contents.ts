import { branch, type Node } from "../document.js";
import type { Page } from "./page.js";

/** Holds the place of the table of contents until all headings are written. No input keeps a null character. */
export const CONTENTS_PLACE = "\0contents\0";

/** A heading's spans without links and footnotes, which cannot stand inside the entry's own link. */
function entryText(nodes: readonly Node[] | null): Node[] {
  return (nodes ?? []).flatMap((node): Node[] => {
    if (node.type === "footnote") return [];
    if (!node.children) return [node];
    const children = entryText(node.children);
    if (node.type === "span" && node.tag === "a") return children;
    return [Object.assign(branch(node.type, node.tag, children), { attrs: node.attrs })];
  });
}

/** The nested lists that stand in for `list`. */
export function writeContents(list: Node, page: Page): string {
  const root = branch("container", list.tag);
  root.attrs = list.attrs;
  const listId = root.attrGet("id") ?? "markdown-toc";
  root.attrSet("id", listId);

  const open: { level: number; children: Node[] }[] = [];
  for (const heading of page.headings) {
    const id = heading.attrGet("id");
    const link = branch("span", "a", entryText(heading.children));
    link.attrSet("href", `#${id}`);
    link.attrSet("id", `${listId}-${id}`);
    const text = branch("paragraph", "p", [link]);
    text.hidden = true;
    const item = branch("item", "li", [text]);

    while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop();
    const parent = open.at(-1)?.children;
    if (parent?.length === 1) parent.push(branch("container", list.tag));
    (parent?.[1]?.children ?? root.children).push(item);
    open.push({ level: heading.level, children: item.children });
  }
  return root.children.length > 0 ? page.write([root]) : "";
}
