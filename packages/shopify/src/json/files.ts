import type { Context, MaybePromise, TemplateSource } from "@decant/core";
import { after, memoize } from "@decant/core/values";
import type { Field } from "./field.js";
import { parseThemeJson } from "./parse.js";

/**
 * Makes a reader of the loader's JSON files, which gives `undefined` for one that is missing. It
 * digests a file again only when its text has changed.
 */
export function jsonFiles<T>(
  digest: (root: Field) => T,
): (name: string, context: Context) => MaybePromise<T | undefined> {
  const bySource = new WeakMap<TemplateSource, T>();
  // Most loaders give a new source each time, whatever its text.
  const latest = memoize((_name): { source?: TemplateSource } => ({}), 100);

  const digested = (name: string, source: TemplateSource, context: Context): T => {
    const last = latest(name);
    let value = bySource.get(source);
    if (value === undefined && last.source?.text === source.text && last.source.name === source.name)
      value = bySource.get(last.source);
    if (value === undefined) {
      context.work(16 * source.text.length);
      value = digest(parseThemeJson({ text: source.text, name: source.name ?? name }));
    }
    bySource.set(source, value);
    last.source = source;
    return value;
  };
  return (name, context) => after(context.file(name), (source) => source && digested(name, source, context));
}
