import {
  type Builder,
  type Context,
  defineTag,
  type Expression,
  type MaybePromise,
  type NamedArgument,
  type Operand,
  type TagDefinition,
  type Template,
} from "@decant/core";
import { adopt, after, forEach } from "@decant/core/values";
import { standardTags } from "@decant/standard-tags";
import { hostOf } from "../host/host-of.js";
import { catching } from "../values/catching.js";
import { type Arguments, lowerArguments } from "./markup.js";
import { isMissingPartial, loadPartial, partialName, traced } from "./partial-calls.js";

/** The markup of the standard `include`, whose grammar these tags use. */
interface PartialCall {
  readonly partial: Expression;
  readonly subject: { readonly preposition: "with" | "for"; readonly value: Expression } | undefined;
  readonly alias: string | undefined;
  readonly arguments: readonly NamedArgument[];
}

const standard = standardTags().tags?.find(({ name }) => name === "include") as TagDefinition<PartialCall>;

export const include = defineTag<PartialCall>({
  ...standard,
  description:
    "Renders a partial that sees the caller's variables. What it assigns stays its own, and `return` ends only the partial, but `break` ends the caller too.",
  overrides: true,
  lower: ({ markup }, ir) => ir.run(ir.call(includePartial, lowerCall(markup, ir))),
});

export const themeRender = defineTag<PartialCall>({
  ...standard,
  name: "theme_render_rc",
  description:
    "Renders a partial as `render` does, from the first of the theme's search paths that has it, or else by its name alone.",
  usage: "theme_render_rc 'name' with value as alias, key: value",
  example: ["{% theme_render_rc 'cup', drink: 'tea' %}", "tea", { cup: "{{ drink }}" }],
  scope(tag) {
    const { partial } = standard.scope?.(tag) ?? {};
    return { partial: partial && { ...partial, isIsolated: true } };
  },
  lower: ({ markup }, ir) => ir.run(ir.call(renderThemed, lowerCall(markup, ir))),
});

interface Subject {
  readonly value: unknown;
  readonly alias: string | undefined;
  readonly isEach: boolean;
}

function lowerCall({ partial, subject, alias, arguments: list }: PartialCall, ir: Builder): Operand[] {
  const describe = (value: unknown): Subject => ({ value, alias, isEach: subject?.preposition === "for" });
  return [
    ir.expression(partial),
    subject ? ir.call(describe, [ir.expression(subject.value)]) : ir.constant(undefined),
    lowerArguments(list, ir),
  ];
}

type Run = (names: readonly string[], values: readonly unknown[]) => MaybePromise<void>;

/** Runs the partial once, or with `for` once for each item of an array. */
function runEach(name: string, subject: Subject | undefined, given: Arguments, run: Run, context: Context): unknown {
  const once = (more: readonly [string, unknown][]): MaybePromise<void> => {
    const variables = new Map([...more, ...given]);
    return traced(context, () => run([...variables.keys()], [...variables.values()]));
  };
  if (!subject) return once([]);
  const { value, alias = name.slice(name.lastIndexOf("/") + 1), isEach } = subject;
  if (!isEach || !Array.isArray(value)) return once([[alias, value]]);
  return forEach([...value], (item) => after(adopt(item, context), (adopted) => once([[alias, adopted]])));
}

function includePartial(name: unknown, subject: Subject | undefined, given: Arguments, context: Context): unknown {
  return after(loadPartial(name, context), (template) =>
    runEach(partialName(name), subject, given, (...variables) => context.enclose(template, ...variables), context),
  );
}

function renderThemed(input: unknown, subject: Subject | undefined, given: Arguments, context: Context): unknown {
  const name = partialName(input);
  const find = ([folder, ...rest]: readonly string[]): MaybePromise<Template> =>
    folder === undefined
      ? context.partial(name)
      : catching(
          () => context.partial(folder === "" ? name : `${folder.replace(/\/$/, "")}/${name}`),
          (error) => {
            if (isMissingPartial(error)) return find(rest);
            throw error;
          },
        );
  return after(after(hostOf(context).themeSearchPaths(), find), (template) =>
    runEach(name, subject, given, (...variables) => context.render(template, ...variables), context),
  );
}
