import { definePlugin, type Operator, type Plugin } from "@decant/core";
import { after, compareText, toText } from "@decant/core/values";
import { rules } from "./word-operators.ohm.js";

function asText(name: string, description: string, holds: (order: number) => boolean): Operator {
  return {
    name,
    description,
    apply: (left, right, context) =>
      after(toText(left, context), (leftText) =>
        after(toText(right, context), (rightText) => {
          context.work(leftText.length + rightText.length);
          return holds(compareText(leftText, rightText));
        }),
      ),
  };
}

const plugin = definePlugin({
  name: "word-operators",
  grammar: { rules },
  operators: [
    asText("eq", "Equals, as text.", (order) => order === 0),
    asText("ne", "Does not equal, as text.", (order) => order !== 0),
    asText("lt", "Comes before, as text.", (order) => order < 0),
    asText("gt", "Comes after, as text.", (order) => order > 0),
  ],
});

/** `eq`, `ne`, `lt` and `gt`, which compare any two values as text: `1 eq '1'`, `10 lt 9`. */
export function wordOperators(): Plugin {
  return plugin;
}
