import {
  type Context,
  Drop,
  defineTag,
  type Instruction,
  LiquidError,
  type MaybePromise,
  type Template,
} from "@decant/core";
import { adopt, after, asCollection, forEach, unwrapSafe } from "@decant/core/values";
import { argumentEntries } from "../arguments.js";
import { grammar, type PartialCall, partialScope, subjectName } from "./partial-call.js";

export const include = defineTag<PartialCall>({
  name: "include",
  description:
    "Renders a partial that shares the template's variables. If the subject is an array, it does so for each item.",
  usage: "include 'name' with value as alias, key: value",
  example: ["{% assign drink = 'tea' %}{% include 'cup', size: 'big' %}", "big tea", { cup: "{{ size }} {{ drink }}" }],
  grammar,
  markup: { rule: "IncludeCall", strict: "laxIncludeCall", lax: "laxIncludeCall" },
  scope: ({ markup }) => partialScope(markup, false),
  lower({ markup }, ir) {
    const entries = argumentEntries(markup.arguments);
    return ir.let(undefined, ir.call(load, [ir.expression(markup.partial), ir.constant(markup.alias)]), (partial) => {
      const subject = markup.subject ? ir.expression(markup.subject.value) : ir.call(namesake, [partial]);
      return ir.let(undefined, subject, (value) => {
        // Each argument can see the ones before it.
        const bind = (index: number): Instruction => {
          const entry = entries[index];
          if (!entry) return ir.run(ir.call(includeEach, [partial, value]));
          return ir.let(entry[0], ir.expression(entry[1]), () => bind(index + 1));
        };
        return bind(0);
      });
    });
  },
});

interface Included {
  readonly name: string;
  readonly template: Template;
  readonly names: readonly [string];
}

function load(input: unknown, alias: string | undefined, context: Context): MaybePromise<Included> {
  const name = unwrapSafe(input);
  if (context.isDisabled("include")) {
    throw new LiquidError("disabled-tag", "include usage is not allowed in this context", {
      hint: "Use render here.",
    });
  }
  if (typeof name !== "string") {
    throw new LiquidError("invalid-template-name", "Argument error in tag 'include' - Illegal template name", {
      hint: "It must be a string.",
    });
  }
  const template = context.partial(name);
  return template instanceof Promise ? includedLater(name, template, alias) : included(name, template, alias);
}

function included(name: string, template: Template, alias: string | undefined): Included {
  return { name, template, names: [alias ?? subjectName(name)] };
}

async function includedLater(name: string, loading: Promise<Template>, alias: string | undefined): Promise<Included> {
  return included(name, await loading, alias);
}

/** Without a subject, the variable that has the partial's name is the subject. */
function namesake({ name }: Included, context: Context): unknown {
  return context.get(name);
}

function includeEach(partial: Included, subject: unknown, context: Context): MaybePromise<void> {
  const { template, names } = partial;
  const items = subject instanceof Drop ? undefined : asCollection(subject, context)?.fetch(context);
  if (items === undefined && !Array.isArray(subject)) return context.include(template, names, [subject]);
  return includeItems(partial, items ?? (subject as unknown[]), context);
}

function includeItems(
  { template, names }: Included,
  items: MaybePromise<readonly unknown[]>,
  context: Context,
): MaybePromise<void> {
  const includeItem = (item: unknown): MaybePromise<void> => context.include(template, names, [item]);
  return after(items, (all) => forEach(all, (item) => after(adopt(item, context), includeItem)));
}
