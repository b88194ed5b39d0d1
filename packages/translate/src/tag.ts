import {
  type Context,
  defineTag,
  type Expression,
  type FilterCall,
  type Grammar,
  LiquidError,
  type Name,
  type NamedArgument,
  type Statement,
  type Tag,
  type TagDefinition,
} from "@decant/core";
import { after, hashFrom, toText } from "@decant/core/values";
import type { Variables } from "./interpolate.js";
import { rules } from "./tag.ohm.js";
import type { Message, Translator } from "./translator.js";

export interface TagOptions {
  /** `translate` by default. */
  readonly name?: string;
  /** `end` and the name by default. */
  readonly end?: string;
  /** `plural` by default. */
  readonly pluralName?: string;
  /** Whether arguments may go through filters that take no arguments themselves. They may by default. */
  readonly simpleFilters?: boolean;
  /** Whether line breaks and the whitespace round them become one space, and the ends are trimmed. They do by default. */
  readonly trimMessages?: boolean;
  /** By default, the argument `count`. */
  resolveCount?(variables: Variables, context: Context): unknown;
  /** By default, the argument `context`. */
  resolveContext?(variables: Variables, context: Context): unknown;
}

type TranslateTag = Tag<readonly NamedArgument[]>;

const grammar: Grammar = {
  rules,
  actions: {
    TranslateArgument({ start, end }, name: Name, _colon, input: Expression, filters: FilterCall[]): NamedArgument {
      const value: Expression =
        filters.length === 0
          ? input
          : { kind: "pipeline", input, filters, start: input.start, end: filters.at(-1)?.end ?? end };
      return { kind: "argument", name, value, start, end: value.end };
    },
    SimpleFilter: ({ start, end }, _bar, name: Name): FilterCall => ({
      kind: "filter",
      name,
      arguments: [],
      start,
      end,
    }),
  },
};

/** How each translation tag spells its messages, for extraction. */
export const messageReaders: WeakMap<TagDefinition, (tag: TranslateTag) => Message> = new WeakMap();

export function translationTag(translate: Translator, options: TagOptions): TagDefinition {
  const {
    name = "translate",
    end = `end${name}`,
    pluralName = "plural",
    simpleFilters = true,
    trimMessages = true,
  } = options;
  const { resolveCount = ({ count }) => count, resolveContext = ({ context }) => context } = options;

  function textOf(body: readonly Statement[]): string {
    const text = body.map(placeholderText).join("");
    return trimMessages
      ? text
          .split("\n")
          .map((line) => line.trim())
          .filter(Boolean)
          .join(" ")
      : text;
  }

  function messageOf({ body, branches: [plural] }: TranslateTag): Message {
    return { id: textOf(body), plural: plural && textOf(plural.body) };
  }

  function render(message: Message, names: readonly string[], values: readonly unknown[], context: Context): unknown {
    const variables = hashFrom(names.map((each, index) => [each, values[index]]));
    const count = resolveCount(variables, context) ?? (message.plural === undefined ? undefined : 1);
    const given = resolveContext(variables, context);
    return after(given === undefined || given === null ? undefined : toText(given, context), (messageContext) =>
      translate({ ...message, context: messageContext, count, variables, isMarkup: true }, context),
    );
  }

  const definition = defineTag<readonly NamedArgument[]>({
    name,
    description:
      "Translates its body, which holds text and plain variables. With `count`, the `plural` branch is the plural form.",
    usage: `${name} context: text, count: number, key: value | filter`,
    example: [
      `{% ${name} count: 2, who: 'Ada' %}A cup{% ${pluralName} %}{{ count }} cups for {{ who }}{% ${end} %}`,
      "2 cups for Ada",
    ],
    grammar,
    markup: "TranslateArguments",
    body: "block",
    closer: end,
    branches: { [pluralName]: { markup: "Nothing", isLast: true } },
    check(tag) {
      const filtered = simpleFilters ? undefined : tag.markup.find(({ value }) => value.kind === "pipeline");
      if (filtered)
        throw new LiquidError("syntax", `The arguments of '${name}' cannot have filters`, {
          offset: filtered.value.start,
        });
      messageOf(tag);
    },
    scope: ({ markup }) => ({ binds: markup.map((argument) => argument.name.value), bindsInBranches: true }),
    lower(tag, ir) {
      const names = tag.markup.map((argument) => argument.name.value);
      return ir.write(
        ir.call(render, [
          ir.constant(messageOf(tag)),
          ir.constant(names),
          ir.list(tag.markup.map(({ value }) => ir.expression(value))),
        ]),
      );
    },
  });
  messageReaders.set(definition, messageOf);
  return definition;
}

function placeholderText(node: Statement): string {
  if (node.kind === "text") return node.value.replaceAll("%", "%%");
  const [root, ...rest] = node.kind === "output" && node.value.kind === "variable" ? node.value.path : [];
  if (root?.kind === "name" && rest.length === 0) return `%(${root.value})s`;
  throw new LiquidError("syntax", "A message can hold only text and plain variables", {
    hint: "Pass anything else as an argument of the tag.",
    offset: node.start,
  });
}
