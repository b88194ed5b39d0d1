import { defineFilter, LiquidError } from "@decant/core";
import {
  after,
  asCollection,
  forEach,
  mapEach,
  type Numeric,
  TextBuilder,
  toList,
  toNumber,
  toText,
} from "@decant/core/values";
import { total } from "../math/operations.js";
import { isNil, select, selectEach } from "./select.js";

export const map = defineFilter({
  name: "map",
  description: "The property of each item.",
  example: ["{{ 'tea,milk' | split: ',' | map: 0 | join }}", "t m"],
  input: "list",
  parameters: [{ name: "property", type: "any" }],
  returns: "list",
  apply: (items, property, context) =>
    property === "to_liquid" ? items : mapEach(items, (item, index) => select(item, property, index, context)),
});

export const compact = defineFilter({
  name: "compact",
  description: "Leaves out the items that are nil, or whose property is.",
  example: ["{{ 'tea,a' | split: ',' | map: 2 | compact | size }}", "1"],
  input: "list",
  parameters: [{ name: "property", type: "any", optional: true }],
  returns: "list",
  apply: (items, property, context) =>
    after(
      isNil(property) ? items : selectEach(items, property, context),
      (keys) => keys && items.filter((_item, index) => !isNil(keys[index])),
    ),
});

export const reverse = defineFilter({
  name: "reverse",
  description: "The items in the opposite order. Text is a single item.",
  example: ["{{ (1..3) | reverse | join }}", "3 2 1"],
  input: "list",
  returns: "list",
  apply: (items) => [...items].reverse(),
});

export const concat = defineFilter({
  name: "concat",
  description: "The items, followed by those of another array.",
  example: ["{% assign more = 'b,c' | split: ',' %}{{ 'a' | concat: more | join }}", "a b c"],
  input: "list",
  parameters: [{ name: "array", type: "any" }],
  returns: "list",
  apply: (items, other, context) =>
    after(asCollection(other, context)?.fetch(context) ?? other, (more) => {
      if (!Array.isArray(more)) throw new LiquidError("invalid-argument", "concat filter requires an array argument");
      context.reserveItems(items.length + more.length);
      return items.concat(more);
    }),
});

export const join = defineFilter({
  name: "join",
  description: "The items as text, with the separator between them.",
  example: ["{{ (1..3) | join: ', ' }}", "1, 2, 3"],
  input: "list",
  parameters: [{ name: "separator", type: "string", default: " " }],
  returns: "string",
  apply(items, separator, context) {
    const text = new TextBuilder(context);
    const add = (piece: string): void => text.add(piece);
    const added = forEach(items, (item, index) => {
      if (index > 0) text.add(separator);
      return typeof item === "string" ? add(item) : after(toText(item, context), add);
    });
    return after(added, () => text.toString());
  },
});

export const sum = defineFilter({
  name: "sum",
  description: "Adds up the items, or a property of theirs. What is no number counts as 0.",
  example: ["{{ (1..4) | sum }}", "10"],
  input: "list",
  parameters: [{ name: "property", type: "any", optional: true }],
  returns: "number",
  apply(items, property, context) {
    const values = isNil(property)
      ? items
      : after(
          mapEach(items, (item, index) => select(item, property, index, context)),
          (selected) => toList(selected, context),
        );
    return after(
      values,
      (list): Numeric =>
        total(
          list.map((value) => toNumber(value, context)),
          context,
        ),
    );
  },
});
