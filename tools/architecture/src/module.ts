import { parse } from "@babel/parser";

export interface Import {
  readonly specifier: string;
  /** `import type` and its like leave nothing in the built code. */
  readonly isTypeOnly: boolean;
}

/** What a source file needs from outside itself. */
export interface Module {
  readonly imports: readonly Import[];
  /** Reading one through `globalThis` does not count, since that is how code asks whether it runs on Node. */
  readonly nodeGlobals: ReadonlySet<string>;
}

interface Node {
  readonly type: string;
  readonly [field: string]: unknown;
}

const NODE_GLOBALS = new Set(["Buffer", "process", "require", "setImmediate", "__dirname", "__filename"]);
/** An identifier in one of these fields names a member, unless the node is `computed`. */
const MEMBER_FIELDS = new Set(["key", "property"]);

export function readModule(text: string): Module {
  const imports: Import[] = [];
  const nodeGlobals = new Set<string>();

  function visit(node: Node): void {
    const isImportType = node.type === "TSImportType";
    const source = (isImportType ? node.argument : node.source) as Node | null | undefined;
    if (source?.type === "StringLiteral") {
      const isTypeOnly = isImportType || (node.importKind ?? node.exportKind) === "type";
      imports.push({ specifier: source.value as string, isTypeOnly });
    }
    if (node.type === "Identifier" && NODE_GLOBALS.has(node.name as string)) nodeGlobals.add(node.name as string);
    for (const [field, value] of Object.entries(node)) {
      if (MEMBER_FIELDS.has(field) && !node.computed) continue;
      for (const child of Array.isArray(value) ? value : [value]) if (typeof child?.type === "string") visit(child);
    }
  }

  const { program } = parse(text, {
    sourceType: "module",
    plugins: ["typescript"],
    createImportExpressions: true,
    attachComment: false,
  });
  visit(program as unknown as Node);
  return { imports, nodeGlobals };
}
