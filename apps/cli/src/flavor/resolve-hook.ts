// A module hook of Node's. It may run on a thread of its own, and serves as a sync and as an async hook.
import { existsSync } from "node:fs";

interface ResolveContext {
  readonly parentURL?: string | undefined;
}

/** Values and errors are told apart by class, and the compiler fits one version of core, so there is one copy of each. */
const SINGLE_COPIES = ["@decant/core", "@decant/compiler"];

/** `decant:?specifier=S&parent=P` stands for `S` as the module at `P` would import it. */
export function resolve<Result>(
  request: string,
  context: ResolveContext,
  next: (specifier: string, context: ResolveContext) => Result,
): Result {
  const query = request.startsWith("decant:?") ? new URL(request).searchParams : undefined;
  const specifier = query?.get("specifier") ?? request;
  const parentURL = query?.get("parent") ?? context.parentURL;
  const name = /^@decant\/[^/]+/.exec(specifier)?.[0];
  const isOurs = name !== undefined && (SINGLE_COPIES.includes(name) || !isInstalled(name, parentURL));
  return next(specifier, { ...context, parentURL: isOurs ? import.meta.url : parentURL });
}

function isInstalled(name: string, parentURL: string | undefined): boolean {
  if (!parentURL?.startsWith("file:")) return false;
  for (let folder = new URL(".", parentURL); ; folder = new URL("..", folder)) {
    if (existsSync(new URL(`node_modules/${name}`, folder))) return true;
    if (new URL("..", folder).href === folder.href) return false;
  }
}
