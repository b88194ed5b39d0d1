import { isRecord } from "@decant/core/internal";
import type { Host } from "@decant/platformos";
import type { App } from "./app.js";

type Tree = Record<string, unknown>;

/** Reads all the files on the first look-up. A module's keys start with `modules/NAME/`, and the app's own files can override them. */
export function translationsOf(app: App): Host["translation"] {
  let languages: Tree | undefined;
  return (language, key) => {
    languages ??= readAll(app);
    return [language, ...key.split(".")].reduce<unknown>(
      (tree, part) => (isRecord(tree) && Object.hasOwn(tree, part) ? tree[part] : undefined),
      languages,
    );
  };
}

function readAll(app: App): Tree {
  const rank = ({ path }: { path: string }): number => Number(!path.startsWith("modules/"));
  const languages: Tree = Object.create(null);
  for (const { module, attributes } of app.files("translation").toSorted((left, right) => rank(left) - rank(right))) {
    for (const [language, tree] of Object.entries(attributes)) {
      const prefixed = Object.entries(isRecord(tree) ? tree : {}).map(([key, value]) => [
        module === undefined || key.startsWith("modules/") ? key : `modules/${module}/${key}`,
        value,
      ]);
      merge(languages, language, Object.fromEntries(prefixed));
    }
  }
  return languages;
}

/** The trees have no prototype, so every key is an ordinary one. A key with dots stands for nested ones. */
function merge(tree: Tree, key: string, value: unknown): void {
  const dot = key.indexOf(".");
  if (dot > 0) merge(tree, key.slice(0, dot), { [key.slice(dot + 1)]: value });
  else if (isRecord(value)) {
    const inner: Tree = isRecord(tree[key]) ? tree[key] : Object.create(null);
    tree[key] = inner;
    for (const entry of Object.entries(value)) merge(inner, ...entry);
  } else tree[key] = value;
}
