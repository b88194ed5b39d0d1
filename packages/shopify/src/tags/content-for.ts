import {
  type Context,
  defineTag,
  type Expression,
  isExpression,
  LiquidError,
  type MaybePromise,
  type Node,
} from "@decant/core";
import { pageState } from "../render/page-state.js";
import { NOTHING_PASSED, type Passed, renderBlock, renderBlocks, THEME_BLOCK } from "../sections/blocks.js";
import { blockPath } from "../sections/files.js";
import type { Frame } from "../sections/frame.js";
import { blankInstance, type Instance } from "../sections/instance.js";
import {
  type ContentForCall,
  fileNamed,
  grammar,
  optionValue,
  quotedText,
  standardInclude,
  standardRender,
} from "./markup.js";

export const contentFor = defineTag<ContentForCall>({
  name: "content_for",
  description:
    "Renders the theme blocks of a section or block, or with `'block'`, one static block. `closest.product:` and its kin pass a resource down, and other arguments become variables of the static block.",
  usage: "content_for 'block', type: 'name', id: 'id'",
  example: [
    "{% section 'frame' %}",
    '<div id="shopify-section-frame" class="shopify-section">Hello\n</div>',
    {
      "sections/frame.liquid": "{% content_for 'block', type: 'word', id: 'a', text: 'Hello' %}",
      "blocks/word.liquid": '{{ text }}{% schema %}{ "tag": null }{% endschema %}',
    },
  ],
  grammar,
  markup: "ContentForCall",
  check({ markup: { target, options } }) {
    const kind = quotedText(target, "The first argument");
    if (kind === "block") quotedText(optionValue(options, "type"), "The block's type");
    if (kind === "block" && !optionValue(options, "id")) throw new LiquidError("syntax", "A static block needs an id");
    if (kind !== "block" && kind !== "blocks")
      throw new LiquidError("syntax", "The first argument must be 'blocks' or 'block'", { offset: target.start });
  },
  scope({ markup: { options } }) {
    const type = optionValue(options, "type");
    const variables = ["section", "block", ...options.map(({ name }) => name.value).filter(isVariable)];
    return type ? { partial: { name: fileNamed(type, blockPath), isIsolated: true, variables } } : {};
  },
  lower({ markup: { target, options } }, ir) {
    const names = ir.constant(options.map(({ name }) => name.value));
    const passed = ir.call(passedOn, [names, ir.list(options.map(({ value }) => ir.expression(value)))]);
    if (quotedText(target, "The first argument") === "blocks") return ir.run(ir.call(renderAll, [passed]));
    const [type, id] = ["type", "id"].map((name) => ir.expression(optionValue(options, name) as Expression));
    return ir.run(ir.call(renderStatic, [type, id, passed] as (typeof passed)[]));
  },
});

function isVariable(name: string): boolean {
  return name !== "type" && name !== "id" && !name.includes(".");
}

function passedOn(names: readonly string[], values: readonly unknown[]): Passed {
  const passed = { resources: new Map<string, unknown>(), names: [] as string[], values: [] as unknown[] };
  for (const [index, name] of names.entries()) {
    if (name.startsWith("closest.")) passed.resources.set(name.slice("closest.".length), values[index] ?? null);
    if (!isVariable(name)) continue;
    passed.names.push(name);
    passed.values.push(values[index]);
  }
  return passed;
}

function frameOf(context: Context): Frame {
  const { frame } = pageState(context);
  if (!frame) throw new LiquidError("invalid-argument", "content_for works only in a section or a block");
  return frame;
}

function renderAll(passed: Passed, context: Context): MaybePromise<void> {
  return renderBlocks(frameOf(context), passed, context);
}

function renderStatic(type: string, id: unknown, passed: Passed, context: Context): MaybePromise<void> {
  const frame = frameOf(context);
  const { staticBlocks } = frame.instance;
  const key = String(id);
  const stored = staticBlocks.get(key);
  if (!stored && staticBlocks.has(key)) return;
  return renderBlock(stored?.type === type ? stored : blankInstance(key, type), frame, passed, context);
}

const isBlockCall = (markup: unknown): markup is Expression => "kind" in Object(markup) && isExpression(markup as Node);

export const render = defineTag<unknown, unknown>({
  ...standardRender,
  description: `${standardRender.description} Given one of \`section.blocks\`, it renders that block. An app's block prints nothing.`,
  overrides: true,
  markup: "ThemeRender",
  scope: (tag) => (isBlockCall(tag.markup) ? {} : standardRender.scope(tag)),
  lower: (tag, ir) =>
    isBlockCall(tag.markup)
      ? ir.run(ir.call(renderObject, [ir.expression(tag.markup)]))
      : standardRender.lower(tag, ir),
});

export const include = defineTag<unknown, unknown>({
  ...standardInclude,
  overrides: true,
  deprecated: { replacement: "render", advice: "Pass it the variables that the snippet needs." },
});

function renderObject(block: unknown, context: Context): MaybePromise<void> {
  if (typeof block === "string") throw new LiquidError("syntax", "The name of the snippet must be a quoted string");
  const instance = (block as { [THEME_BLOCK]?: Instance } | null | undefined)?.[THEME_BLOCK];
  return instance && renderBlock(instance, frameOf(context), NOTHING_PASSED, context);
}
