import {
  type Context,
  definePlugin,
  defineTag,
  type Expression,
  type Grammar,
  LiquidError,
  type MaybePromise,
  type Name,
  type NamedArgument,
  type Plugin,
  type Template,
} from "@decant/core";
import { hashFrom } from "@decant/core/values";
import { rules } from "./macros.ohm.js";

interface Signature<Item> {
  readonly name: string;
  readonly list: readonly (Item | NamedArgument)[];
}

interface Macro {
  readonly parameters: readonly string[];
  readonly defaults: readonly unknown[];
  readonly body: Template;
}

const signature = (_match: unknown, name: { value: string }, _comma: unknown, list: unknown[]): unknown => ({
  name: name.value,
  list,
});
const grammar: Grammar = { rules, actions: { MacroHead: signature, MacroCall: signature } };

const parametersOf = ({ list }: Signature<Name>): string[] =>
  list.map((parameter) => (parameter.kind === "name" ? parameter : parameter.name).value);

const macro = defineTag<Signature<Name>>({
  name: "macro",
  description:
    "Defines a piece of template for `call`, for the rest of the render. Like a rendered partial, it has a scope of its own.",
  usage: "macro name parameter, parameter: default",
  example: [
    "{% macro greet who, mark: '!' %}Hello {{ who }}{{ mark }}{% endmacro %}{% call greet 'Ada' %}",
    "Hello Ada!",
  ],
  grammar,
  markup: "MacroHead",
  body: "block",
  blank: "always",
  scope: ({ markup }) => ({ binds: [...parametersOf(markup), "args", "kwargs"] }),
  lower({ markup, body }, ir) {
    const defaults = markup.list.map((parameter) =>
      parameter.kind === "name" ? ir.constant(null) : ir.expression(parameter.value),
    );
    return ir.run(
      ir.call(define, [
        ir.constant(markup.name),
        ir.constant(parametersOf(markup)),
        ir.list(defaults),
        ir.template(body),
      ]),
    );
  },
});

const call = defineTag<Signature<Expression>>({
  name: "call",
  description: "Renders a macro. Arguments that it has no parameter for are in its variables `args` and `kwargs`.",
  usage: "call name value, key: value",
  example: [
    "{% macro list %}{{ args | join: '+' }} {{ kwargs.unit }}{% endmacro %}{% call list 1, 2, unit: 'g' %}",
    "1+2 g",
  ],
  grammar,
  markup: "MacroCall",
  lower({ markup: { name, list } }, ir) {
    const keys = list.map((argument) => (argument.kind === "argument" ? argument.name.value : undefined));
    const values = list.map((argument) => ir.expression(argument.kind === "argument" ? argument.value : argument));
    return ir.run(ir.call(invoke, [ir.constant(name), ir.constant(keys), ir.list(values)]));
  },
});

const plugin = definePlugin({ name: "macros", tags: [macro, call] });

/** The `macro` and `call` tags. */
export function macros(): Plugin {
  return plugin;
}

const definitions = (): Map<string, Macro> => new Map();

function define(
  name: string,
  parameters: readonly string[],
  defaults: readonly unknown[],
  body: Template,
  context: Context,
): void {
  context.renderState(definitions).set(name, { parameters, defaults, body });
}

function invoke(
  name: string,
  keys: readonly (string | undefined)[],
  given: readonly unknown[],
  context: Context,
): MaybePromise<void> {
  const found = context.renderState(definitions).get(name);
  if (!found) throw new LiquidError("undefined-macro", `There is no macro called '${name}'`);
  const { parameters, defaults, body } = found;
  context.work(keys.length * parameters.length);
  const positional = given.filter((_value, index) => keys[index] === undefined).map((value) => value ?? null);
  const values = defaults.map((value, index) => (index < positional.length ? positional[index] : value));
  const others: [string, unknown][] = [];
  for (const [index, key] of keys.entries()) {
    if (key === undefined) continue;
    if (parameters.includes(key)) values[parameters.indexOf(key)] = given[index];
    else others.push([key, given[index]]);
  }
  return context.render(
    body,
    ["args", "kwargs", ...parameters],
    [positional.slice(parameters.length), hashFrom(others), ...values],
  );
}
