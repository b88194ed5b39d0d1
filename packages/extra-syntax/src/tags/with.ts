import { definePlugin, defineTag, type Instruction, type NamedArgument, type Plugin } from "@decant/core";
import { rules } from "./with.ohm.js";

const tag = defineTag<readonly NamedArgument[]>({
  name: "with",
  description: "Binds variables for the length of its body. Each value is computed before any is bound.",
  usage: "with name: value, name: value",
  example: ["{% with a: 1, b: 2 %}{{ a | plus: b }}{% endwith %}[{{ a }}]", "3[]"],
  grammar: { rules, actions: { WithBinding: (_match, binding: NamedArgument) => binding } },
  markup: "WithBindings",
  body: "block",
  blank: "collapse",
  scope: ({ markup }) => ({ binds: markup.map(({ name }) => name.value) }),
  lower: ({ markup, body }, ir) =>
    ir.let(undefined, ir.list(markup.map(({ value }) => ir.expression(value))), (values) => {
      const bind = (index: number): Instruction => {
        const name = markup[index]?.name.value;
        return name === undefined
          ? ir.block(body)
          : ir.let(name, ir.call(itemAt, [values, ir.constant(index)]), () => bind(index + 1));
      };
      return bind(0);
    }),
});

const plugin = definePlugin({ name: "with", tags: [tag] });

/** The `with` tag. */
export function withTag(): Plugin {
  return plugin;
}

function itemAt(values: readonly unknown[], index: number): unknown {
  return values[index];
}
