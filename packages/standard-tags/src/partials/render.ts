import { type Context, defineTag, LiquidError, type MaybePromise, type Template } from "@decant/core";
import { adopt, after, forEach, type Sequence, toSequence, unwrapSafe } from "@decant/core/values";
import { argumentEntries } from "../arguments.js";
import { ForLoop } from "../loops/drops.js";
import { grammar, type PartialCall, partialScope, subjectName } from "./partial-call.js";

export const render = defineTag<PartialCall>({
  name: "render",
  description:
    "Renders a partial that sees only its arguments and the render's data. With `for`, it does so for each item.",
  usage: "render 'name' with value as alias, key: value",
  example: ["{% render 'cup' for (1..2) as n, drink: 'tea' %}", "1 tea, 2 tea, ", { cup: "{{ n }} {{ drink }}, " }],
  grammar,
  markup: { rule: "RenderCall", strict: "laxRenderCall", lax: "laxRenderCall" },
  scope: ({ markup }) => partialScope(markup, true),
  lower({ markup: { partial, subject, alias, arguments: list } }, ir) {
    if (partial.kind !== "literal" || typeof partial.value !== "string") {
      throw new LiquidError("syntax", "The name of the partial must be a quoted string");
    }
    const entries = argumentEntries(list);
    const names = entries.map(([name]) => name);
    const call: Call = {
      partial: partial.value,
      names,
      namesWithSubject: [...names, alias ?? subjectName(partial.value)],
    };
    const value = subject ? ir.expression(subject.value) : ir.constant(null);
    const values = ir.list(entries.map(([, argument]) => ir.expression(argument)));
    return ir.run(
      ir.call(subject?.preposition === "for" ? renderEach : renderOnce, [ir.constant(call), value, values]),
    );
  },
});

interface Call {
  readonly partial: string;
  readonly names: readonly string[];
  readonly namesWithSubject: readonly string[];
}

/** An included partial could reach into the scope that `render` seals. */
const DISABLED_TAGS = ["include"];

function renderOnce(call: Call, subject: unknown, values: unknown[], context: Context): MaybePromise<void> {
  const names = subject === null || subject === undefined ? call.names : call.namesWithSubject;
  if (names !== call.names) values.push(subject);
  const template = context.partial(call.partial);
  return template instanceof Promise
    ? renderLoaded(template, names, values, context)
    : context.render(template, names, values, DISABLED_TAGS);
}

async function renderLoaded(
  loading: Promise<Template>,
  names: readonly string[],
  values: unknown[],
  context: Context,
): Promise<void> {
  await context.render(await loading, names, values, DISABLED_TAGS);
}

function renderEach(call: Call, subject: unknown, values: unknown[], context: Context): MaybePromise<void> {
  return after(context.partial(call.partial), (template) =>
    after(typeof unwrapSafe(subject) === "string" ? undefined : toSequence(subject, context), (items) =>
      items ? renderItems(call, template, items, values, context) : renderOnce(call, subject, values, context),
    ),
  );
}

function renderItems(
  call: Call,
  template: Template,
  items: Sequence,
  values: unknown[],
  context: Context,
): MaybePromise<void> {
  const loop = { index: 0, length: items.length, parent: undefined, drop: undefined };
  const forloop = new ForLoop(loop, call.partial);
  const names = ["forloop", ...call.names];
  const namesWithSubject = ["forloop", ...call.namesWithSubject];
  const renderItem = (item: unknown): MaybePromise<void> =>
    context.render(template, item === null ? names : namesWithSubject, [forloop, ...values, item], DISABLED_TAGS);

  return forEach(items, (item, index) => {
    loop.index = index;
    return after(adopt(item, context), renderItem);
  });
}
