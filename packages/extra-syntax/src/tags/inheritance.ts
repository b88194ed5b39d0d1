import {
  type Context,
  Drop,
  definePlugin,
  defineTag,
  type Expression,
  type Grammar,
  LiquidError,
  type MaybePromise,
  type NamedArgument,
  type Plugin,
  SafeString,
  type Statement,
  type Tag,
  type TagDefinition,
  type Template,
  visit,
} from "@decant/core";
import { after, finishing, unwrapSafe } from "@decant/core/values";
import { rules } from "./inheritance.ohm.js";

interface LayoutCall {
  readonly layout: Expression;
  readonly arguments: readonly NamedArgument[];
}

interface BlockHead {
  /** Empty for the block that takes whatever a template has outside its blocks. */
  readonly name: string;
  readonly isRequired: boolean;
}

interface Block extends BlockHead {
  /** Where it stands in its template. */
  readonly start: number;
}

/** One template's text for a block. */
interface Version extends Block {
  readonly body: Template;
}

/** The templates that are extending a layout now. */
class Chain {
  /** Each block's versions, from the page's up. */
  readonly versions = new Map<string, Version[]>();
  /** What the latest template has outside its blocks. */
  content: string | undefined;
  /** The name of the latest layout. */
  layout: string | undefined;
  /** While a template runs only to produce its content, its named blocks print nothing. */
  isCollecting = false;
}

const state = (): { chain: Chain } => ({ chain: new Chain() });

const grammar: Grammar = {
  rules,
  actions: {
    LayoutCall: (_match, layout: Expression, _comma, list: NamedArgument[]): LayoutCall => ({
      layout,
      arguments: list,
    }),
    LayoutArgument: (_match, argument: NamedArgument) => argument,
    BlockHead: (_match, name: { value: string } | undefined, required): BlockHead => ({
      name: name?.value ?? "",
      isRequired: required !== undefined,
    }),
  },
};

function layoutTag(name: string): TagDefinition {
  return defineTag<LayoutCall>({
    name,
    description:
      "Renders a layout in place of the rest of the template, whose blocks replace the layout's. What is outside them goes to its unnamed block.",
    usage: `${name} 'name', key: value`,
    example: [
      `{% ${name} 'base' %}{% block title %}Tea{% endblock %}Steep it.`,
      "<h1>Tea</h1>Steep it.",
      { base: "<h1>{% block title %}{% endblock %}</h1>{% block %}{% endblock %}" },
    ],
    grammar,
    markup: "LayoutCall",
    body: "rest",
    check({ body }) {
      const names = new Set<string>();
      for (const { markup, start } of blocksIn(body)) {
        if (names.size === names.add(markup.name).size)
          throw new LiquidError("syntax", `There is already a block called '${markup.name}'`, { offset: start });
      }
    },
    scope: ({ markup }) => ({
      partial: {
        name: markup.layout,
        isIsolated: false,
        variables: markup.arguments.map((argument) => argument.name.value),
      },
    }),
    lower({ markup, body }, ir) {
      // `layout none` is LiquidJS's and Shopify's way to say that there is none.
      const [root, lookup] = markup.layout.kind === "variable" ? markup.layout.path : [];
      if (root?.kind === "name" && root.value === "none" && !lookup) return ir.block(body);
      const blocks = blocksIn(body).filter((each) => each.markup.name !== "");
      const extension: Extension = {
        blocks: blocks.map(({ markup, start }) => ({ ...markup, start })),
        argumentNames: markup.arguments.map((argument) => argument.name.value),
      };
      return ir.run(
        ir.call(extend, [
          ir.constant(extension),
          ir.expression(markup.layout),
          ir.list(markup.arguments.map(({ value }) => ir.expression(value))),
          ir.list(blocks.map((block) => ir.template(block.body))),
          ir.template(body),
        ]),
      );
    },
  });
}

const block = defineTag<BlockHead>({
  name: "block",
  description: "A part of a layout that templates can replace. `block.super` is the version that was replaced.",
  usage: "block name required",
  example: [
    "{% extends 'base' %}{% block a %}{{ block.super }}!{% endblock %}",
    "Tea!",
    { base: "{% block a %}Tea{% endblock %}" },
  ],
  grammar,
  markup: "BlockHead",
  body: "block",
  scope: () => ({ binds: ["block"] }),
  lower: ({ markup, body, start }, ir) =>
    ir.run(ir.call(renderBlock, [ir.constant({ ...markup, start }), ir.template(body)])),
});

const plugin = definePlugin({ name: "inheritance", tags: [layoutTag("layout"), layoutTag("extends"), block] });

/** Template inheritance: `layout`, its synonym `extends`, and `block`. */
export function inheritance(): Plugin {
  return plugin;
}

function blocksIn(body: readonly Statement[]): Tag<BlockHead>[] {
  const blocks: Tag<BlockHead>[] = [];
  visit(body, {
    enter(node) {
      if (node.kind === "tag" && node.name === "block" && !node.isInvalid) blocks.push(node as Tag<BlockHead>);
    },
  });
  return blocks;
}

interface Extension {
  readonly blocks: readonly Block[];
  readonly argumentNames: readonly string[];
}

function extend(
  extension: Extension,
  layout: unknown,
  values: unknown[],
  bodies: Template[],
  rest: Template,
  context: Context,
): MaybePromise<void> {
  const name = unwrapSafe(layout);
  if (typeof name !== "string") throw new LiquidError("invalid-template-name", "The name of a layout must be a string");
  const scope = context.state(state);
  const outer = scope.chain;
  // A layout that has a layout goes on with the chain. A partial that has one starts its own.
  const chain = context.templateName !== undefined && outer.layout === context.templateName ? outer : new Chain();
  context.work(100 * bodies.length);
  for (const [index, head] of extension.blocks.entries())
    chain.versions.set(head.name, [
      ...(chain.versions.get(head.name) ?? []),
      { ...head, body: bodies[index] as Template },
    ]);

  const renderLayout = (content: string): MaybePromise<void> => {
    chain.isCollecting = false;
    if (content.trim() !== "") chain.content = content;
    return after(context.partial(name), (template) => {
      chain.layout = template.name;
      return context.include(template, extension.argumentNames, values);
    });
  };
  scope.chain = chain;
  chain.isCollecting = true;
  return finishing(
    () =>
      after(
        context.capture(() => context.include(rest)),
        renderLayout,
      ),
    () => {
      scope.chain = outer;
    },
  );
}

function renderBlock(head: Block, body: Template, context: Context): MaybePromise<void> {
  const { chain } = context.state(state);
  const { name, start } = head;
  if (name === "" && chain.content !== undefined) return context.write(chain.content);
  if (chain.isCollecting) return name === "" ? context.include(body) : undefined;
  const known = chain.versions.get(name) ?? [];
  // A block inside a template that extends is known twice: to its template's `layout` tag, and to itself.
  const isKnown = known.some((version) => version.start === start && version.body.name === body.name);
  const versions = isKnown ? known : [...known, { ...head, body }];
  if (versions[0]?.isRequired) throw new LiquidError("required-block", `The block '${name}' must be replaced`);
  return renderVersion(versions, 0, context);
}

function renderVersion(versions: readonly Version[], index: number, context: Context): MaybePromise<void> {
  const version = versions[index];
  return version && context.include(version.body, ["block"], [new BlockDrop(versions, index)]);
}

class BlockDrop extends Drop {
  readonly #versions: readonly Version[];
  readonly #index: number;

  constructor(versions: readonly Version[], index: number) {
    super();
    this.#versions = versions;
    this.#index = index;
  }

  super(context: Context): MaybePromise<SafeString> {
    return after(
      context.capture(() => renderVersion(this.#versions, this.#index + 1, context)),
      (text) => new SafeString(text),
    );
  }
}
