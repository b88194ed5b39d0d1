import { defineFilter, type Plugin } from "@decant/core";
import { after, equals, findIndex } from "@decant/core/values";
import { single } from "./single.js";

export const indexOf: () => Plugin = single(
  defineFilter({
    name: "index",
    description: "The index of the first item that equals the value, or nil.",
    example: ["{{ 'red,blue' | split: ',' | index: 'blue' }}", "1"],
    input: "list",
    parameters: [{ name: "value", type: "any" }],
    returns: "integer",
    apply: (items, value, context) =>
      after(
        findIndex(items, (item) => equals(item, value, context)),
        (index) => (index === -1 ? null : index),
      ),
  }),
);

export default indexOf;
