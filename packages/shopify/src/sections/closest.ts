import { type Context, Drop } from "@decant/core";
import { after, member } from "@decant/core/values";
import type { SettingDefinition } from "./schema.js";

export const RESOURCE_TYPES: ReadonlySet<unknown> = new Set([
  "product",
  "collection",
  "article",
  "blog",
  "page",
  "metaobject",
]);

type Nearby = (type: string, context: Context) => unknown;

/** The `closest` object: for each type of resource, the one that is nearest up the tree of blocks. */
export class Closest extends Drop {
  readonly #find: Nearby;

  /** Outside all sections, that is the template's own. */
  constructor(find: Nearby = (type, context) => context.getGlobal(type)) {
    super();
    this.#find = find;
  }

  override liquidMethodMissing(type: unknown, context: Context): unknown {
    return RESOURCE_TYPES.has(type) ? this.#find(type as string, context) : undefined;
  }
}

/** With the resources that `content_for` passes down. Nil among them hides those further up. */
export function withResources(outer: Closest, resources: ReadonlyMap<string, unknown>): Closest {
  if (resources.size === 0) return outer;
  return new Closest((type, context) => (resources.has(type) ? resources.get(type) : member(outer, type, context)));
}

/** With the resources that the settings of a section or block choose. */
export function withSettings(outer: Closest, definitions: readonly SettingDefinition[], settings: object): Closest {
  if (!definitions.some(({ type }) => RESOURCE_TYPES.has(type))) return outer;
  return new Closest((type, context) => {
    const id = definitions.find((definition) => definition.type === type)?.id;
    return after(id && member(settings, id, context), (chosen) => chosen || member(outer, type, context));
  });
}
