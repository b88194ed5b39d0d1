import type { FilterDefinition } from "../environment/filter.js";
import type { Context } from "../render/context.js";
import { escapedText } from "../render/escaping.js";
import { after, mapEach } from "../values/maybe-promise.js";
import { SafeString } from "../values/safe-string.js";
import { toText } from "../values/text.js";
import { CONVERSIONS } from "./conversions.js";
import type { Stage } from "./ir.js";

/** Under auto-escaping: a stage that gets its text operands unconverted, and applies the filter's `safety`. */
export function safeStage(stage: Stage, { input, parameters = [], safety }: FilterDefinition): Stage {
  const isText = [input === "string", ...parameters.map(({ type, rest }) => type === "string" && !rest)];
  const filter = stage.apply as (...operands: unknown[]) => unknown;

  function apply(...operands: unknown[]): unknown {
    const context = operands.pop() as Context;
    // What is safe in HTML need not be safe under another escaper.
    const isSafe =
      safety === "preserves"
        ? operands.some((operand, index) => isText[index] && operand instanceof SafeString)
        : context.options.autoEscape === true;
    const convert = isSafe && safety !== "escapes" ? escapedText : toText;
    const texts = mapEach(operands, (operand, index) => (isText[index] ? convert(operand, context) : operand));
    const result = after(texts, (values) => filter(...values, context));
    return after(result, (text) => (isSafe && typeof text === "string" ? new SafeString(text) : text));
  }

  return { ...stage, input: isText[0] ? CONVERSIONS.any : stage.input, apply };
}
