import { type Context, defineTag, type Statement } from "@decant/core";
import { after } from "@decant/core/values";
import { liveContext } from "../extend/context.js";
import type { Template } from "../extend/tag.js";
import type { Token } from "../parse/tokens.js";
import { settleIn } from "../render/render.js";
import { OutputEmitter } from "../render/renderer.js";

/** The program's object is behind a function, where visitors of the tree do not go. */
type Markup = () => Template;

const NAME = "(custom)";

export const custom = defineTag<Markup>({
  name: NAME,
  description: "Stands in the tree for a tag that the program registered.",
  lower: ({ markup }, ir) => ir.run(ir.call(run, [ir.constant(markup())])),
});

export function customNode(template: Template, { begin: start, end }: Token): Statement {
  const markup: Markup = () => template;
  return { kind: "tag", name: NAME, markup, markupSpan: { start, end }, body: [], branches: [], start, end };
}

export function customTemplate(node: Statement): Template | undefined {
  return node.kind === "tag" && node.name === NAME ? (node.markup as Markup)() : undefined;
}

function run(template: Template, core: Context): unknown {
  const context = liveContext(core);
  const emitter = new OutputEmitter(core);
  return after(settleIn(core, template.render(context, emitter)), (html) => {
    if (html) emitter.write(html);
    context.keepPushed();
  });
}
