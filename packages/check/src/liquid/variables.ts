// Where a file reads and assigns variables. Tags and expressions declare their effects themselves.
import type { Expression, ExpressionKinds, Name, Node, Tag } from "@decant/core";
import type { SourceFile } from "../project/source-file.js";

export interface Use {
  /** The first part of the path. */
  readonly name: Name;
  readonly node: ExpressionKinds["variable"];
  /** A block around it, such as a loop, binds the name. */
  readonly isBound: boolean;
  /** The file may have assigned the name by then: before it, or on an earlier turn of a loop. */
  readonly isAssigned: boolean;
}

export interface Assignment {
  readonly name: Name;
  readonly tag: Tag;
}

export interface Variables {
  readonly uses: readonly Use[];
  readonly assignments: readonly Assignment[];
  /** The names that it assigns or binds anywhere. */
  readonly defined: ReadonlySet<string>;
  /** The names that it may read from the scope. */
  readonly read: ReadonlySet<string>;
  /** It reads a variable by a computed name, as in `[name]`. */
  readonly readsAny: boolean;
}

const WORD = /[\p{L}_][\p{L}\p{N}_-]*/gu;
/** Jekyll's filters of this suffix take an expression as text. */
const TAKES_EXPRESSION = /_exp$/;

export function variablesOf(file: SourceFile): Variables {
  return file.derive(findVariables);
}

function findVariables(file: SourceFile): Variables {
  const { liquid, language } = file;
  const assignments: Assignment[] = [];
  const defined = new Set<string>();
  /** For each name, the offset from which it may be assigned. */
  const assignedFrom = new Map<string, number>();
  for (const tag of liquid.nodes("tag")) {
    const { assigns = [], binds = [] } = language.scopeOf(tag);
    for (const name of binds) defined.add(name);
    for (const name of assigns) {
      assignments.push({ name, tag });
      defined.add(name.value);
      const from = outermostLoop(tag, file)?.markupSpan.end ?? tag.end;
      assignedFrom.set(name.value, Math.min(from, assignedFrom.get(name.value) ?? from));
    }
  }

  const uses: Use[] = [];
  const read = new Set(wordsInText(file));
  let readsAny = false;
  for (const node of liquid.nodes("variable")) {
    const name = rootOf(node);
    readsAny ||= name === undefined;
    if (!name) continue;
    const isAssigned = (assignedFrom.get(name.value) ?? Infinity) <= node.start;
    const use = { name, node, isBound: isBound(name.value, node, file), isAssigned };
    uses.push(use);
    if (!use.isBound) read.add(name.value);
  }
  return { uses, assignments, defined, read, readsAny };
}

/** `self.x` and `['x']` are `x`. */
function rootOf({ path }: ExpressionKinds["variable"]): Name | undefined {
  const root = path[0].kind === "name" && path[0].value === "self" ? path[1] : path[0];
  if (root?.kind !== "literal") return root?.kind === "name" ? root : undefined;
  return { kind: "name", value: String(root.value), start: root.start, end: root.end };
}

/** Any block that binds names is taken to run its body more than once. */
function outermostLoop(node: Node, { liquid, language }: SourceFile): Tag | undefined {
  let loop: Tag | undefined;
  for (let outer = liquid.parentOf(node); outer; outer = liquid.parentOf(outer))
    if (outer.kind === "tag" && language.scopeOf(outer).binds?.length) loop = outer;
  return loop;
}

function isBound(name: string, node: Node, file: SourceFile): boolean {
  const { liquid } = file;
  for (let inner = node, outer = liquid.parentOf(node); outer; inner = outer, outer = liquid.parentOf(outer))
    if (boundBy(outer, inner, file).includes(name)) return true;
  return false;
}

/** The names that a block or an expression binds for one of its children. */
export function boundBy(outer: Node, inner: Node, { language }: SourceFile): readonly string[] {
  if (outer.kind !== "tag") return language.expressions.get(outer.kind)?.binds?.(outer as Expression) ?? [];
  const { binds = [], bindsInBranches } = language.scopeOf(outer);
  return (inner.kind === "branch" ? bindsInBranches : inner.start >= outer.markupSpan.end) ? binds : [];
}

/** Words that may be variables, in what the tree holds as text or lacks. */
function wordsInText({ liquid, text }: SourceFile): string[] {
  const parts: string[] = [];
  for (const { name, arguments: list } of liquid.nodes("filter")) {
    if (!TAKES_EXPRESSION.test(name.value)) continue;
    for (const argument of list) if (argument.kind === "literal") parts.push(String(argument.value));
  }
  for (const node of [...liquid.nodes("tag"), ...liquid.nodes("branch")])
    if (node.isInvalid) parts.push(String(node.markup));
  for (const { offset = 0 } of [...liquid.errors, ...liquid.warnings])
    parts.push(text.slice(Math.max(0, offset - 200), offset + 200));
  return parts.flatMap((part) => part.match(WORD) ?? []);
}
