import { type Context, defineTag, type Expression, LiquidError, type MaybePromise } from "@decant/core";
import { after, escapeHtml, toText } from "@decant/core/values";
import { pageState } from "../render/page-state.js";
import { sectionPath } from "../sections/files.js";
import { placementsIn, renderSection, renderSections, sectionListFile, staticPlacement } from "../sections/sections.js";
import { fileNamed, grammar } from "./markup.js";

const markup = { rule: "Expression", lax: "laxThemeName" };

export const section = defineTag<Expression>({
  name: "section",
  description:
    "Renders a file of `sections/`, with the settings that `config/settings_data.json` stores under its name, or else with its schema's defaults.",
  usage: "section 'name'",
  example: [
    "{% section 'note' %}",
    '<div id="shopify-section-note" class="shopify-section">note</div>',
    { "sections/note.liquid": "{{ section.id }}" },
  ],
  grammar,
  markup,
  scope: (tag) => ({ partial: { name: fileNamed(tag.markup, sectionPath), isIsolated: true, variables: ["section"] } }),
  lower: (tag, ir) => ir.run(ir.call(renderStatic, [ir.call(toText, [ir.expression(tag.markup)])])),
});

function renderStatic(name: string, context: Context): MaybePromise<void> {
  return after(staticPlacement(name, context), (placement) => renderSection(placement, context));
}

export const sections = defineTag<Expression>({
  name: "sections",
  description: "Renders a section group: the sections that a JSON file of `sections/` lists.",
  usage: "sections 'name'",
  example: [
    "{% sections 'top' %}",
    "<!-- BEGIN sections: top -->\n\n<!-- END sections: top -->",
    { "sections/top.json": '{ "type": "header", "sections": {}, "order": [] }' },
  ],
  grammar,
  markup,
  lower: (tag, ir) => ir.run(ir.call(renderGroup, [ir.call(toText, [ir.expression(tag.markup)])])),
});

function renderGroup(name: string, context: Context): MaybePromise<void> {
  const path = `sections/${name}.json`;
  return after(sectionListFile(path, context), (group) => {
    if (!group) throw new LiquidError("template-not-found", `Could not find asset ${path.slice(0, 200)}`);
    const label = escapeHtml(name, context);
    context.write(`<!-- BEGIN sections: ${label} -->\n`);
    return after(renderSections(placementsIn(path, group), context), () =>
      context.write(`\n<!-- END sections: ${label} -->`),
    );
  });
}

export const layout = defineTag<Expression>({
  name: "layout",
  description: "Chooses the file of `layout/` that wraps the template, or with `none`, no file.",
  usage: "layout 'name'",
  example: ["{% layout 'wide' %}", ""],
  grammar,
  markup: { rule: "LayoutName", lax: "laxLayoutName" },
  blank: "always",
  lower: (tag, ir) => ir.run(ir.call(chooseLayout, [ir.call(toText, [ir.expression(tag.markup)])])),
});

function chooseLayout(name: string, context: Context): void {
  pageState(context).layout = name !== "" && name !== "false" && name;
}
