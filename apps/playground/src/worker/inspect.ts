// What the engine can tell of a template besides its output.
import { compileModule } from "@decant/compiler";
import {
  analyze,
  type Document,
  type Environment,
  type Node,
  type Occurrence,
  type Template,
  visit,
} from "@decant/core";
import { closerOf } from "@decant/core/tooling";
import type { TreeRow, Use, Uses, Vocabulary, Word } from "../report.js";
import type { DraftFiles } from "./draft-files.js";

export function treeOf(tree: Document): TreeRow[] {
  const rows: TreeRow[] = [];
  let depth = 0;
  visit(tree, {
    enter(node) {
      rows.push({ depth: depth++, kind: node.kind, detail: detailOf(node), start: node.start, end: node.end });
    },
    exit() {
      depth--;
    },
  });
  return rows;
}

function detailOf(node: Node): string {
  switch (node.kind) {
    case "tag":
    case "branch":
    case "keyword":
      return node.name;
    case "text":
    case "literal":
      return JSON.stringify(node.value);
    case "name":
      return node.value;
    case "number":
      return node.text;
    case "comparison":
      return node.operator;
    case "logical":
      return node.connectives.join(" ");
    default:
      return "";
  }
}

export async function usesOf(template: Template, files: DraftFiles): Promise<Uses> {
  const counted = (occurrences: readonly Occurrence[]): Use[] => {
    const uses = new Map<string, Use>();
    for (const { name, templateName, start, end } of occurrences) {
      const { count, place } = uses.get(name) ?? { count: 0, place: files.place(templateName, start, end) };
      uses.set(name, { name, count: count + 1, place });
    }
    return [...uses.values()];
  };
  const { variables, locals, filters, tags, partials } = await analyze(template);
  return {
    variables: counted(variables.map((use) => ({ ...use, name: use.path }))),
    locals: counted(locals),
    filters: counted(filters),
    tags: counted(tags),
    partials: counted(partials),
  };
}

/** The synchronous form. The module also holds the source, the tree, and the same code as a generator. */
export function codeOf(template: Template): string {
  const module = compileModule(template);
  return /^ {4}sync: .*\n([\s\S]*?)\n {4}\} \},\n {4}async: /m.exec(module)?.[1] ?? module;
}

export function vocabularyOf({ tags, filters }: Environment, variables: readonly string[]): Vocabulary {
  const described = ([name, { description }]: [string, { readonly description: string }]): Word => ({
    name,
    description,
  });
  const parts = [...tags.values()].flatMap((tag) => [closerOf(tag) ?? [], Object.keys(tag.branches ?? {})].flat());
  return {
    tags: [...Array.from(tags, described), ...Array.from(new Set(parts), (name) => ({ name }))],
    filters: Array.from(filters, described),
    variables: variables.map((name) => ({ name })),
  };
}
