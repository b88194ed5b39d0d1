import { isBuiltin } from "node:module";
import { isForNode, rowOf, SCOPE } from "./order.js";
import { type Package, packageNameIn, readWorkspace, relativeTarget, type Workspace } from "./workspace.js";

/** Each way in which the packages under the root depart from docs/architecture.md, as a sentence. */
export function violations(root: string): string[] {
  const workspace = readWorkspace(root);
  return [...workspace.values()].flatMap((each) => [
    ...inManifest(each),
    ...inImports(each, workspace),
    ...inMainEntry(each, workspace),
  ]);
}

function isAbove(name: string, importer: Package): boolean {
  return (rowOf(name) ?? Infinity) < (rowOf(importer.name) ?? Infinity);
}

function inManifest(owner: Package): string[] {
  if (rowOf(owner.name) === undefined) return [`${owner.name} has no place in tools/architecture/src/order.ts`];
  return owner.dependencies
    .filter((name) => name.startsWith(SCOPE) && !isAbove(name, owner))
    .map((name) => `${owner.folder}/package.json depends on ${name}, which is not above it`);
}

function inImports(owner: Package, workspace: Workspace): string[] {
  function objection(file: string, specifier: string): string | undefined {
    if (relativeTarget(file, specifier)?.startsWith(`${owner.folder}/`) === false) return "lies outside its package";
    const name = packageNameIn(specifier);
    if (name === undefined) return undefined;
    if (!isAbove(name, owner)) return "is not above it";
    if (!workspace.get(name)?.entries.has(specifier)) return "that package does not export";
    return owner.dependencies.includes(name) ? undefined : "is not among its dependencies";
  }
  return [...owner.modules].flatMap(([file, { imports }]) =>
    imports.flatMap(({ specifier }) => {
      const reason = objection(file, specifier);
      return reason ? `${file} imports ${specifier}, which ${reason}` : [];
    }),
  );
}

/** Follows all that the entry can load, lazily too, through our other packages. */
function inMainEntry(owner: Package, workspace: Workspace): string[] {
  const main = owner.entries.get(owner.name);
  if (main === undefined || isForNode(owner.name)) return [];
  const found: string[] = [];
  // Iteration also visits the files that are added on the way.
  const reached = new Map([[main, owner]]);
  for (const [file, home] of reached) {
    const { imports = [], nodeGlobals = [] } = home.modules.get(file) ?? {};
    const specifiers = imports.filter(({ isTypeOnly }) => !isTypeOnly).map(({ specifier }) => specifier);
    for (const api of [...specifiers.filter(isBuiltin), ...nodeGlobals])
      found.push(`${file} uses ${api}, and the main entry of ${owner.name} loads it`);
    for (const specifier of specifiers) {
      const other = workspace.get(packageNameIn(specifier) ?? "");
      const target = other ? other.entries.get(specifier) : relativeTarget(file, specifier);
      if (target !== undefined) reached.set(target, other ?? home);
    }
  }
  return found;
}
