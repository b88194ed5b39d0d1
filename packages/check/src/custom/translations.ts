import type { Project } from "../project/project.js";
import { catalogsOf } from "../resources/translations.js";

interface Texts {
  [key: string]: unknown;
}

/** The default locale's texts, nested by the parts of their keys. */
export function defaultTranslations(project: Project): Texts {
  const root: Texts = {};
  for (const { isDefault, audience, entries } of catalogsOf(project) ?? []) {
    if (!isDefault || audience !== "templates") continue;
    for (const [key, { value }] of entries) {
      if (value.kind === "hash") continue;
      const parts = key.split(".");
      const last = parts.pop() as string;
      const plain =
        value.kind === "list" ? value.items.map((item) => (item.kind === "scalar" ? item.value : null)) : value.value;
      define(parts.reduce(groupIn, root), last, plain);
    }
  }
  return root;
}

function groupIn(outer: Texts, key: string): Texts {
  if (!Object.hasOwn(outer, key) || typeof outer[key] !== "object" || !outer[key]) define(outer, key, {});
  return outer[key] as Texts;
}

/** A key may be `__proto__`. */
function define(texts: Texts, key: string, value: unknown): void {
  Object.defineProperty(texts, key, { value, enumerable: true, writable: true, configurable: true });
}
