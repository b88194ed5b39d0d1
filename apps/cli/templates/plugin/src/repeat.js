// @ts-check
import { defineTag } from "@decant/core";
import { Range, toInteger, toSequence } from "@decant/core/values";
import { rules } from "./repeat.ohm.js";

/** @import { Context, Expression, Tag } from "@decant/core" */

export const repeat = defineTag({
  name: "repeat",
  description: "Renders its body a number of times. `round` counts them from 1.",
  usage: "repeat count times",
  example: ["{% repeat 3 times %}{{ round }}{% endrepeat %}", "123"],
  // An action gets one value for each term of its rule. What it returns is the tag's markup.
  grammar: { rules, actions: { RepeatMarkup: (_match, count) => ({ count }) } },
  markup: "RepeatMarkup",
  body: "block",
  scope: () => ({ binds: ["round"] }),
  // The engine's own loop obeys the iteration limit, `break` and `continue`.
  lower: (/** @type {Tag<{ count: Expression }>} */ { markup, body }, ir) =>
    ir.loop({ items: ir.call(rounds, [ir.expression(markup.count)]), variable: "round", body: () => ir.block(body) }),
});

/**
 * @param {unknown} count
 * @param {Context} context
 */
function rounds(count, context) {
  return toSequence(new Range(1, toInteger(count, context)), context);
}
