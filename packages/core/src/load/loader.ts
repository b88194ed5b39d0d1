import type { Backend } from "../render/program.js";
import type { Document } from "../tree/nodes.js";
import { after, findIndex, type MaybePromise } from "../values/maybe-promise.js";

export interface TemplateSource {
  readonly text: string;
  /** The name for errors, such as a file's path. By default it is the name that was asked for. */
  readonly name?: string;
  /** Asked once in each render that uses the cached template. Without it, the template never goes stale. */
  isCurrent?(): MaybePromise<boolean>;
  /** @internal What an ahead-of-time build made of the text. */
  readonly precompiled?: { readonly tree: Document; readonly backend: Backend };
}

/** The second gate: templates reach other templates through a loader alone. */
export interface Loader {
  /** The name comes from a template, so it may be any text. Gives `undefined` if there is no such template. */
  load(name: string): MaybePromise<TemplateSource | undefined>;
}

/** Serves templates from an object or a Map, and notices when an entry changes. */
export function memoryLoader(templates: Readonly<Record<string, string>> | ReadonlyMap<string, string>): Loader {
  const read = (name: string): string | undefined => {
    if (templates instanceof Map) return templates.get(name);
    return Object.hasOwn(templates, name) ? (templates as Record<string, string>)[name] : undefined;
  };
  return {
    load(name) {
      const text = read(name);
      return text === undefined ? undefined : { text, isCurrent: () => read(name) === text };
    },
  };
}

/** Asks each loader in turn. */
export function chainLoader(...loaders: Loader[]): Loader {
  return {
    load(name) {
      let found: TemplateSource | undefined;
      const finds = (loader: Loader): unknown =>
        after(loader.load(name), (source) => {
          found = source;
          return source;
        });
      return after(findIndex(loaders, finds), (index) => found && shadowable(found, name, loaders.slice(0, index)));
    },
  };
}

/** A template also goes stale when an earlier loader comes to have its name. */
function shadowable(source: TemplateSource, name: string, earlier: readonly Loader[]): TemplateSource {
  const isCurrent = (): MaybePromise<boolean> =>
    after(
      findIndex(earlier, (loader) => loader.load(name)),
      (index) => index === -1 && (source.isCurrent?.() ?? true),
    );
  return earlier.length === 0 ? source : { ...source, isCurrent };
}
