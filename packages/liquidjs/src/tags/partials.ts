import {
  type Builder,
  type Context,
  defineTag,
  type Expression,
  LiquidError,
  type MaybePromise,
  type Operand,
  type TagDefinition,
  type Template,
} from "@decant/core";
import { adopt, after, forEach, hashFrom, plainValue, toSequence } from "@decant/core/values";
import type { Liquid } from "../liquid.js";
import { type Reference, reference } from "../load/files.js";
import { renderOf } from "../render/render.js";
import type { Binding, PartialCall } from "../syntax/nodes.js";

interface Call {
  /** Those of the named arguments. Their values are followed by one for each binding. */
  readonly names: readonly string[];
  readonly bindings: readonly Binding[];
  readonly enter: Enter;
}

type Enter = (template: Template, names: readonly string[], values: unknown[], context: Context) => MaybePromise<void>;

const NONE: readonly never[] = [];

const include: Enter = (template, names, values, context) =>
  renderOf(context).apart(() => context.include(template, names, values));

const includeAsJekyll: Enter = (template, names, values, context) =>
  include(template, ["include"], [hashFrom(names.map((name, index) => [name, values[index]]))], context);

const render: Enter = (template, names, values, context) =>
  renderOf(context).sealed(() => context.render(template, names, values, NONE));

export function partialTags(liquid: Liquid): TagDefinition[] {
  const define = (name: string, description: string, enter: Enter): TagDefinition =>
    defineTag<PartialCall>({
      name,
      description,
      usage: `${name} 'name' with value as alias, key: value`,
      markup: partialRule(liquid),
      lower({ markup: { partial, bindings, entries } }, ir) {
        const call: Call = { names: entries.map((entry) => entry.name.value), bindings, enter };
        const file = lowerReference(partial, "partials", liquid, ir);
        const values = ir.list([...entries, ...bindings].map(({ value }) => ir.expression(value)));
        return ir.run(ir.call(callPartial, [ir.constant(call), file, values]));
      },
    });
  return [
    define(
      "include",
      "Renders a partial that shares the variables.",
      liquid.options.jekyllInclude ? includeAsJekyll : include,
    ),
    define("render", "Renders a partial that sees only its arguments and the globals.", render),
  ];
}

export function partialRule({ options }: Liquid): string {
  return options.dynamicPartials ? "JsPartial" : "JsNamedPartial";
}

/** A name that is written out is a template itself. */
export function lowerReference(name: Expression, type: Reference["type"], liquid: Liquid, ir: Builder): Operand {
  const from = ir.templateName;
  const resolve = (value: unknown): Reference => {
    const file = plainValue(value);
    if ((typeof file !== "string" && typeof file !== "number") || file === "")
      throw new LiquidError("invalid-template-name", `illegal file path "${typeof file === "object" ? null : file}"`);
    return reference(String(file), type, from);
  };
  if (name.kind !== "literal" || typeof name.value !== "string") return ir.call(resolve, [ir.expression(name)]);
  if (!isInterpolated(name.value, liquid)) return ir.constant(reference(name.value, type, from));
  const pieces = liquid.parse(name.value);
  const interpolate = (context: Context): unknown =>
    context.capture(() => context.include(liquid.engine.compile(pieces, renderOf(context).isStrict)));
  return ir.call(resolve, [ir.call(interpolate, [])]);
}

export function isInterpolated(name: string, { options }: Liquid): boolean {
  return name.includes(options.outputDelimiterLeft) || name.includes(options.tagDelimiterLeft);
}

function callPartial(call: Call, file: Reference, values: unknown[], context: Context): MaybePromise<void> {
  const template = renderOf(context).file(file, context);
  if (call.bindings.length === 0 && !(template instanceof Promise))
    return call.enter(template, call.names, values, context);
  return after(template, (loaded) => bind(call, file, loaded, values, context));
}

function bind(
  call: Call,
  { file }: Reference,
  template: Template,
  values: unknown[],
  context: Context,
): MaybePromise<void> {
  const names = [...call.names, ...call.bindings.map(({ alias }) => alias ?? file)];
  const index = call.bindings.findLastIndex(({ preposition }) => preposition === "for");
  if (index === -1) return call.enter(template, names, values, context);
  const place = call.names.length + index;
  return after(toSequence(values[place], context), (items = []) =>
    forEach(items, (item, turn) =>
      after(adopt(item, context), (value) =>
        call.enter(
          template,
          ["forloop", ...names],
          [forloop(turn, items.length), ...values.with(place, value)],
          context,
        ),
      ),
    ),
  );
}

function forloop(index0: number, length: number): object {
  const rindex = length - index0;
  return { length, index0, index: index0 + 1, rindex, rindex0: rindex - 1, first: index0 === 0, last: rindex === 1 };
}
