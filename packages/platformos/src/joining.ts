// What the standard filters make of safe text, by the rules of Rails.
import { type Context, type FilterDefinition, type MaybePromise, SafeString } from "@decant/core";
import { after, escapeHtml, mapEach } from "@decant/core/values";
import { standardFilters } from "@decant/standard-filters";
import { textOf } from "./values/printing.js";

/**
 * Apps build JSON and addresses from pieces, of which some are safe, so no filter may escape the others.
 * It gives plain text, which is escaped when it is printed. Only what is appended to safe text is escaped at once.
 */
export function plainTextFilters(replaced: readonly FilterDefinition[]): FilterDefinition[] {
  const taken = new Set(replaced.flatMap(({ name, aliases = [] }) => [name, ...aliases]));
  return (standardFilters().filters ?? [])
    .filter(({ name, safety }) => safety === "preserves" && !taken.has(name))
    .map((filter) => ({
      ...filter,
      safety: undefined,
      overrides: true,
      ...(/^(?:ap|pre)pend$/.test(filter.name) && joining(filter)),
    }));
}

/** A hash or an array is joined as JSON. */
function joining({ name, parameters = [], apply }: FilterDefinition): Partial<FilterDefinition> {
  const join = apply as (input: string, added: string, context: Context) => string;
  return {
    input: "any",
    parameters: parameters.map((parameter) => ({ ...parameter, type: "any" })),
    apply: (input: unknown, added: unknown, context: Context): MaybePromise<unknown> =>
      after(
        mapEach([input, added], (value) => textOf(value, context)),
        ([left = "", right = ""]) =>
          name === "append" && input instanceof SafeString
            ? new SafeString(join(left, added instanceof SafeString ? right : escapeHtml(right, context), context))
            : join(left, right, context),
      ),
  };
}
