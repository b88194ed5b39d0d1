import { type Context, defineFilter, type FilterDefinition, type MaybePromise } from "@decant/core";
import { borrowFilter } from "@decant/core/internal";
import { after } from "@decant/core/values";
import { json as plainJson } from "@decant/extra-filters/json";

const write = borrowFilter<[value: unknown, indent: undefined, options: object], string>(plainJson(), "json");

/** Shopify escapes slashes, and leaves apostrophes. */
export function toJson(value: unknown, context: Context): MaybePromise<string> {
  return after(write(value, undefined, {}, context), (text) =>
    text.replace(/\\\\|\\u0027|\//g, (found) => (found === "/" ? "\\/" : found === "\\\\" ? found : "'")),
  );
}

export const json: FilterDefinition = defineFilter({
  name: "json",
  description:
    "The value as JSON that is safe inside `<script>`. A product, a variant or a cart has the form of the Ajax API.",
  example: ["{{ '</b>' | json }}", '"\\u003c\\/b\\u003e"'],
  input: "any",
  returns: "string",
  safety: "escapes",
  apply: toJson,
});
