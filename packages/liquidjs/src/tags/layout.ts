import { type Context, Drop, defineTag, type MaybePromise, type TagDefinition, type Template } from "@decant/core";
import type { Liquid } from "../liquid.js";
import type { Reference } from "../load/files.js";
import { renderOf } from "../render/render.js";
import { bareName, type PartialCall } from "../syntax/nodes.js";
import { lowerReference, partialRule } from "./partials.js";

/** Writes a block. It is given the way to write the block that it replaces. */
type Writer = (replaced: Replaced | undefined, context: Context) => MaybePromise<void>;
type Replaced = (context: Context) => MaybePromise<void>;

/** The blocks of a page and its layouts. While a template with a layout runs, its blocks are stored and not written. */
export interface Blocks {
  readonly writers: Map<string, Writer>;
  isStoring: boolean;
}

/** `block` in a block's body. */
class BlockDrop extends Drop {
  readonly #replaced: Replaced | undefined;

  constructor(replaced: Replaced | undefined) {
    super();
    this.#replaced = replaced;
  }

  super(context: Context): MaybePromise<string> {
    return context.capture(() => this.#replaced?.(context));
  }
}

export function layoutTag(liquid: Liquid): TagDefinition {
  return defineTag<PartialCall>({
    name: "layout",
    description: "Renders another template, with the blocks of this one in place of its own.",
    usage: "layout 'name', key: value",
    markup: partialRule(liquid),
    body: "rest",
    lower({ markup: { partial, entries }, body }, ir) {
      const written = liquid.options.dynamicPartials ? bareName(partial) : partial.kind === "literal" && partial.value;
      if (written === "none") return ir.sequence([ir.run(ir.call(setStoring, [ir.constant(false)])), ir.block(body)]);
      return ir.let(undefined, ir.call(load, [lowerReference(partial, "layouts", liquid, ir)]), (layout) => {
        const content = ir.capture(ir.sequence([ir.run(ir.call(setStoring, [ir.constant(true)])), ir.block(body)]));
        const names = ir.constant(entries.map(({ name }) => name.value));
        return ir.run(
          ir.call(wrap, [layout, content, names, ir.list(entries.map(({ value }) => ir.expression(value)))]),
        );
      });
    },
  });
}

export const block = defineTag<string>({
  name: "block",
  description: "A part of a layout that a page can replace. In the page, `block.super` is the layout's.",
  usage: "block name",
  markup: "JsBlockName",
  body: "block",
  scope: () => ({ binds: ["block"] }),
  lower: ({ markup, body }, ir) => ir.run(ir.call(place, [ir.constant(markup), ir.template(body)])),
});

function load(file: Reference, context: Context): MaybePromise<Template> {
  return renderOf(context).file(file, context);
}

function setStoring(isStoring: boolean, context: Context): Blocks {
  const render = renderOf(context);
  render.blocks ??= { writers: new Map(), isStoring };
  render.blocks.isStoring = isStoring;
  return render.blocks;
}

/** What stands outside all blocks is the block without a name. */
function wrap(layout: Template, content: string, names: string[], values: unknown[], context: Context): unknown {
  const { writers } = setStoring(false, context);
  if (!writers.has("")) writers.set("", (_replaced, writing) => writing.write(content));
  return context.include(layout, names, values);
}

function place(name: string, body: Template, context: Context): MaybePromise<void> {
  const { blocks } = renderOf(context);
  const own: Writer = (replaced, writing) => writing.include(body, ["block"], [new BlockDrop(replaced)]);
  const child = blocks?.writers.get(name);
  const writer: Writer = child ? (replaced, writing) => child((inner) => own(replaced, inner), writing) : own;
  if (!blocks?.isStoring) return writer(undefined, context);
  context.retain(256);
  blocks.writers.set(name, writer);
}
