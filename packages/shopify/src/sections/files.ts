import { type Context, LiquidError, type MaybePromise, type Template } from "@decant/core";
import type { Instance } from "./instance.js";

export function sectionPath(type: string): string {
  return `sections/${type}.liquid`;
}

export function blockPath(type: string): string {
  return `blocks/${type}.liquid`;
}

/** The Liquid of a section or block. If it is missing, the error points at the JSON that names it. */
export function loadFileOf({ field }: Instance, path: string, context: Context): MaybePromise<Template> {
  const explain = (error: unknown): never => {
    if (!(error instanceof LiquidError && error.code === "template-not-found" && error.line === 0)) throw error;
    const reason = `Could not find asset ${path}`;
    const type = field?.get("type");
    throw type?.isPresent ? type.origin.fault(type.path, reason) : new LiquidError("template-not-found", reason);
  };
  try {
    const template = context.partial(path);
    return template instanceof Promise ? template.catch(explain) : template;
  } catch (error) {
    return explain(error);
  }
}
