// @ts-check
import { defineFilter, LiquidError } from "@decant/core";

export const shout = defineFilter({
  name: "shout",
  description: "The text in capitals, with exclamation marks.",
  example: ["{{ 'tea' | shout: 2 }}", "TEA!!"],
  input: "string",
  parameters: [{ name: "marks", type: "integer", default: 1 }],
  returns: "string",
  // The engine converts the operands to the types above, and TypeScript infers them.
  apply(text, marks, context) {
    if (marks < 0) throw new LiquidError("invalid-argument", "The number of marks cannot be negative");
    // A template chooses the size, so the budget is asked before the text is built.
    context.reserve(text.length + marks);
    return text.toUpperCase() + "!".repeat(marks);
  },
});
