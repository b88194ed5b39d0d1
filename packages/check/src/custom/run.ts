import type { CheckContext } from "../check.js";
import type { SourceFile } from "../project/source-file.js";
import { customContext } from "./context.js";
import { dataTree } from "./data-tree.js";
import type { CustomCheck } from "./definition.js";
import type { CustomNode } from "./nodes.js";
import { templateTree } from "./template-tree.js";
import { walk } from "./walk.js";

export async function runCustomCheck(definition: CustomCheck, context: CheckContext, root: string): Promise<void> {
  const tree = await context.file.derive(treeOf);
  const given = customContext(definition, context, root, tree);
  const visitors = (await definition.create(given)) ?? {};
  await visitors.onCodePathStart?.(given.file);
  if (tree instanceof Error) return;
  await walk(tree, visitors);
  await visitors.onCodePathEnd?.(given.file);
}

async function treeOf(file: SourceFile): Promise<CustomNode | Error> {
  if (file.type === "liquid") return templateTree(file);
  return file.type === "graphql" ? { type: "Document", content: file.text } : dataTree(file);
}
