import {
  type Context,
  defineTag,
  type Expression,
  type Match,
  type MaybePromise,
  type Name,
  type NamedArgument,
} from "@decant/core";
import { itemAt, type Sequence, toInteger, toSequence } from "@decant/core/values";
import { argumentValue } from "../arguments.js";
import { ForLoop } from "./drops.js";
import { rules } from "./for.ohm.js";
import { createStops, type Stops } from "./stops.js";

interface Head {
  readonly variable: Name;
  readonly collection: Expression;
  /** `forloop.name`, by which `offset: continue` finds the loop to go on from. */
  readonly loopName: string;
  readonly isReversed: boolean;
}

interface ForMarkup extends Head {
  readonly limit: Expression | undefined;
  readonly offset: Expression | "continue" | undefined;
}

export const forTag = defineTag<ForMarkup>({
  name: "for",
  description:
    "Renders its body for each item of an array, range or hash, and `else` if there is none. `forloop` describes the loop.",
  usage: "for item in collection reversed limit: number offset: number",
  example: ["{% for n in (1..5) limit: 2 offset: 1 %}{{ forloop.index }}:{{ n }} {% endfor %}", "1:2 2:3 "],
  grammar: {
    rules,
    actions: {
      ForLoop: (match, variable: Name, _in, collection: Expression, reversed, options: NamedArgument[]) =>
        withOptions(head(match, variable, collection, reversed), options),
      ForOption: (_match, _comma, _name, option: NamedArgument) => option,
      laxForLoop: (_match, start: Head, options: NamedArgument[]) => withOptions(start, options),
      laxForHead: (match, variable: Name, _before, _in, _after, collection: Expression, _spaces, reversed) =>
        head(match, variable, collection, reversed),
      laxForVariable: ({ start, end }, value: string): Name => ({ kind: "name", value, start, end }),
    },
  },
  markup: { rule: "ForLoop", lax: "laxForLoop" },
  body: "block",
  branches: { else: { isLast: true } },
  blank: "collapse",
  scope: ({ markup }) => ({ binds: [markup.variable.value, "forloop"] }),
  lower({ markup, body, branches: [otherwise] }, ir) {
    const { offset, limit } = markup;
    return ir.loop({
      items:
        offset || limit
          ? ir.call(segment, [
              typeof offset === "object" ? ir.expression(offset) : ir.constant(null),
              ir.expression(markup.collection),
              limit ? ir.expression(limit) : ir.constant(null),
              ir.constant(markup),
            ])
          : ir.call(whole, [ir.expression(markup.collection), ir.constant(markup)]),
      variable: markup.variable.value,
      drop: { name: "forloop", type: ForLoop, argument: ir.constant(markup.loopName) },
      body: () => ir.block(body),
      ...(otherwise && { otherwise: () => ir.block(otherwise.body) }),
    });
  },
});

function head(match: Match, variable: Name, collection: Expression, reversed: string | undefined): Head {
  const text = match.text.slice(collection.start - match.start, collection.end - match.start);
  const unspaced = /\s/.test(text) ? text.replace(/("[^"]*"|'[^']*')|\s+/g, "$1") : text;
  return {
    variable,
    collection,
    loopName: `${variable.value}-${unspaced}`,
    isReversed: reversed !== undefined,
  };
}

function withOptions(
  { variable, collection, loopName, isReversed }: Head,
  options: readonly NamedArgument[],
): ForMarkup {
  const offset = argumentValue(options, "offset");
  const root = offset?.kind === "variable" && offset.path.length === 1 ? offset.path[0] : undefined;
  const continues = root?.kind === "name" && root.value === "continue";
  return {
    variable,
    collection,
    loopName,
    isReversed,
    limit: argumentValue(options, "limit"),
    offset: continues ? "continue" : offset,
  };
}

function whole(collection: unknown, loop: ForMarkup, context: Context): MaybePromise<Sequence> {
  return Array.isArray(collection)
    ? finish(collection, loop, 0, context.state(createStops))
    : segment(null, collection, null, loop, context);
}

function segment(
  offset: unknown,
  collection: unknown,
  limit: unknown,
  loop: ForMarkup,
  context: Context,
): MaybePromise<Sequence> {
  const stopped = context.state(createStops);
  const from = loop.offset === "continue" ? stopped.get(loop.loopName) : Number(toInteger(offset ?? 0, context));
  const to = limit === null || limit === undefined ? Infinity : from + Number(toInteger(limit, context));
  const items = toSequence(collection, context, from, to);
  return items instanceof Promise ? items.then(finisher(loop, from, stopped)) : finish(items, loop, from, stopped);
}

function finisher(loop: ForMarkup, from: number, stopped: Stops): (items?: Sequence) => Sequence {
  return (items) => finish(items, loop, from, stopped);
}

function finish(items: Sequence = [], loop: ForMarkup, from: number, stopped: Stops): Sequence {
  stopped.set(loop.loopName, from + items.length);
  return loop.isReversed ? reversed(items) : items;
}

function reversed(items: Sequence): Sequence {
  return { length: items.length, at: (index) => itemAt(items, items.length - 1 - index) };
}
