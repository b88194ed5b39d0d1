import { LiquidError } from "@decant/core";
import type { Check, Severity } from "../check.js";
import type { FileType } from "../project/source-file.js";
import type { Visitors } from "./walk.js";

/** A check in the shape that platformOS Check defines. */
export interface CustomCheck {
  readonly meta: {
    readonly code: string;
    readonly name?: string;
    readonly type: string;
    readonly severity?: number | string;
    readonly docs?: { readonly description?: string; readonly recommended?: boolean };
    readonly schema?: Readonly<Record<string, { readonly options?: { readonly defaultValue?: unknown } } | undefined>>;
    readonly targets?: readonly string[];
  };
  create(context: object): Visitors | Promise<Visitors> | undefined;
}

const TYPES = new Map<unknown, FileType>([
  ["LiquidHtml", "liquid"],
  ["JSON", "json"],
  ["YAML", "yaml"],
  ["GraphQL", "graphql"],
]);

const SEVERITIES: readonly Severity[] = ["error", "warning", "info"];

/**
 * Turns a check that was written for platformOS Check into one of ours. Its files have URIs under
 * `root`. It throws if the definition lacks something.
 */
export function adaptCustomCheck(definition: unknown, root = "file:///"): Check {
  const { meta, create } = (definition ?? {}) as Partial<CustomCheck>;
  if (typeof meta?.code !== "string" || !meta.code) throw fault("A check needs a name in meta.code");
  const { code, name = code, docs, severity: given = 1 } = meta;
  const type = TYPES.get(meta.type);
  const severity = SEVERITIES.find((level, index) => given === index || given === level);
  if (typeof create !== "function") throw fault(`${code} needs a function 'create'`);
  if (!type) throw fault(`meta.type of ${code} must be one of ${[...TYPES.keys()].join(", ")}`);
  if (!severity) throw fault(`meta.severity of ${code} must be 0 (error), 1 (warning) or 2 (info)`);
  return {
    name: code,
    description: docs?.description ?? name,
    severity,
    isRecommended: docs?.recommended === true || meta.targets?.includes("recommended") === true,
    types: [type],
    run: async (context) => (await import("./run.js")).runCustomCheck(definition as CustomCheck, context, root),
  };
}

function fault(message: string): LiquidError {
  return new LiquidError("configuration", message);
}
