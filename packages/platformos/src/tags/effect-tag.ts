import { type Context, defineTag, type TagDefinition } from "@decant/core";
import { type Arguments, lowerOperands, type Operands } from "./markup.js";

type Description = Pick<TagDefinition, "name" | "description" | "usage" | "example" | "markup">;

/** A tag without a body that prints nothing, and acts on its first value and its named arguments. */
export function effectTag(
  description: Description,
  act: (subject: unknown, settings: Arguments, context: Context) => unknown,
): TagDefinition {
  return defineTag<Operands>({
    ...description,
    blank: "always",
    lower: ({ markup }, ir) => ir.run(ir.call(act, lowerOperands(markup, ir))),
  });
}
