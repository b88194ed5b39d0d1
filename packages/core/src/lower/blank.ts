import type { TagDefinition } from "../environment/tag.js";
import type { Statement } from "../tree/nodes.js";
import { isWhitespace } from "../values/characters.js";

/** Whether the statement can print nothing but whitespace, going by its tags alone. */
export function isBlank(node: Statement, tags: ReadonlyMap<string, TagDefinition>): boolean {
  if (node.kind === "text") return isWhitespace(node.value);
  if (node.kind === "output") return false;
  const definition = tags.get(node.name);
  if (!definition?.blank || definition.blank === "always") return definition?.blank === "always";
  if (definition.body === "raw" || typeof definition.body === "object") return node.body.length === 0;
  const allBlank = (body: readonly Statement[]): boolean => body.every((child) => isBlank(child, tags));
  return allBlank(node.body) && node.branches.every((branch) => allBlank(branch.body));
}
