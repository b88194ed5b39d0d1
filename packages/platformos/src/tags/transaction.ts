import { type Context, defineTag, LiquidError, type MaybePromise } from "@decant/core";
import { after, finishing, type Lambda, magnitude, toNumber } from "@decant/core/values";
import { hostOf } from "../host/host-of.js";
import { catching } from "../values/catching.js";
import { type Arguments, lowerArguments, type Operands, SETTINGS } from "./markup.js";
import { deferred } from "./try.js";

const transactions = (): { open: number; isRollingBack: boolean } => ({ open: 0, isRollingBack: false });

export const transaction = defineTag<Operands>({
  name: "transaction",
  description:
    "Keeps all the queries and jobs of its body, or none: an error, a `rollback`, or taking more than `timeout` seconds undoes them. Variables stay as they were set.",
  usage: "transaction timeout: seconds",
  example: ["{% transaction %}{% assign tea = 'poured' %}{% endtransaction %}{{ tea }}", "poured"],
  markup: SETTINGS,
  body: "block",
  blank: "inherit",
  lower: ({ markup, body }, ir) =>
    ir.run(ir.call(transact, [lowerArguments(markup.arguments, ir), deferred(body, ir)])),
});

function transact(settings: Arguments, body: Lambda, context: Context): MaybePromise<void> {
  const state = context.renderState(transactions);
  const timeout = Number(magnitude(toNumber(settings.get("timeout"))));
  const work = (): MaybePromise<void> => {
    const start = performance.now();
    return after(body.call(), (text) => {
      if (timeout > 0 && performance.now() - start > timeout * 1000)
        throw new LiquidError(
          "transaction-timeout",
          `The transaction took more than ${timeout} seconds, and was undone`,
        );
      context.write(String(text));
    });
  };
  const run = (): MaybePromise<void> =>
    catching(
      () => hostOf(context).transaction(work),
      (error) => {
        if (!state.isRollingBack) throw error;
        state.isRollingBack = false;
      },
    );
  state.open++;
  return finishing(run, () => state.open--);
}

export const rollback = defineTag({
  name: "rollback",
  description: "Undoes the innermost transaction, and goes on after its end.",
  example: ["{% transaction %}{% rollback %}never{% endtransaction %}after", "after"],
  blank: "always",
  render(_markup, context) {
    const state = context.renderState(transactions);
    if (state.open === 0) throw new LiquidError("invalid-argument", "There is no transaction to roll back");
    state.isRollingBack = true;
    // With this code it passes through functions, `try` and inline errors alike.
    throw new LiquidError("aborted", "The transaction was rolled back");
  },
});
