import {
  type Builder,
  type Context,
  defineTag,
  isFatal,
  LiquidError,
  type Name,
  type Operand,
  type Statement,
} from "@decant/core";
import { after, type Lambda } from "@decant/core/values";
import { catching } from "../values/catching.js";
import { isMissingPartial } from "./partial-calls.js";

/** Yields a `Lambda` that runs the statements where they stand, and gives what they printed. */
export function deferred(body: readonly Statement[], ir: Builder): Operand {
  return ir.lambda([], () => ir.capture(ir.block(body)));
}

export const tryTag = defineTag<string, Name | null>({
  name: "try",
  description:
    "Renders its body. If that fails, it renders the `catch` branch in its place, where the named variable has the error's `message`. A limit that was passed cannot be caught.",
  usage: "try",
  example: ["{% try %}{{ 1 | divided_by: 0 }}{% catch error %}{{ error.message }}{% endtry %}", "divided by 0"],
  body: "block",
  branches: { catch: { markup: "CatchMarkup", usage: "catch name", isLast: true } },
  blank: "inherit",
  scope: ({ branches: [branch] }) => ({ binds: branch?.markup ? [branch.markup.value] : [], bindsInBranches: true }),
  lower: ({ body, branches: [branch] }, ir) =>
    ir.let(undefined, ir.call(attempt, [deferred(body, ir)]), (error) => {
      // The body may have raised an interrupt, which the enclosing block must learn of.
      const passed = ir.run(ir.constant(null));
      const name = branch?.markup?.value;
      const handling = [...(name ? [ir.assign(name, error)] : []), ir.block(branch?.body ?? [])];
      return ir.branch([{ condition: error, body: ir.sequence(handling) }], passed);
    }),
});

/** Gives nil, or the error as templates see it. */
function attempt(body: Lambda, context: Context): unknown {
  return catching<unknown>(
    () => after(body.call(), (text) => context.write(String(text))),
    (error) => {
      // What is no LiquidError yet is the host's own exception, or JavaScript's at one of its limits.
      if (error instanceof LiquidError ? isFatal(error) : error instanceof RangeError) throw error;
      context.work(20_000);
      return describe(error, context);
    },
  );
}

function describe(error: unknown, context: Context): object {
  if (!(error instanceof LiquidError) || error.code === "host-error") {
    context.warn(error instanceof LiquidError ? error : new LiquidError("host-error", String(error), { cause: error }));
    return { message: "internal", type: "host-error" };
  }
  // Apps look for platformOS's own words in this message.
  const message = isMissingPartial(error)
    ? error.reason.replace("No such template", "can't find partial")
    : error.reason;
  return { message, type: error.code };
}
