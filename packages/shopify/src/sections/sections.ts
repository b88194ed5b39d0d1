import { type Context, LiquidError, type MaybePromise } from "@decant/core";
import { after, forEach } from "@decant/core/values";
import { jsonFiles } from "../json/files.js";
import { pageState } from "../render/page-state.js";
import { openTag } from "../values/html.js";
import { stableNumber } from "../values/urls.js";
import { applySettings, blockObjects, classes, NOTHING_PASSED, renderFrame } from "./blocks.js";
import { Closest } from "./closest.js";
import { loadFileOf, sectionPath } from "./files.js";
import type { Frame } from "./frame.js";
import { blankInstance, type Instance, readInstance, readSectionList, type SectionList } from "./instance.js";
import { type Schema, schemaOf } from "./schema.js";
import { settingsData } from "./theme-settings.js";

/** Where a section stands on a page. */
export interface Placement {
  readonly instance: Instance;
  readonly id: string;
  readonly location: string;
  /** From 1, within its location. A section that is rendered alone has none. */
  readonly index?: number | undefined;
  /** The name of its section group. */
  readonly group?: string | undefined;
}

export const sectionListFile: (path: string, context: Context) => MaybePromise<SectionList | undefined> =
  jsonFiles(readSectionList);

/** What the ids of the sections in a JSON template or a section group start with. */
export function idPrefix(path: string): string {
  return `${path.startsWith("sections/") ? "sections" : "template"}--${stableNumber(path)}__`;
}

export function placementsIn(path: string, { sections, type }: SectionList): Placement[] {
  const group = /^sections\/(.+)\.json$/.exec(path)?.[1];
  const [prefix, location] = [idPrefix(path), group ? (type ?? "custom") : "template"];
  return sections.map((instance, index) => ({
    instance,
    id: prefix + instance.key,
    location,
    index: index + 1,
    group,
  }));
}

export function renderSections(placements: readonly Placement[], context: Context): MaybePromise<void> {
  return forEach(placements, (placement) => renderSection(placement, context));
}

export function renderSection(
  { instance, id, location, index, group }: Placement,
  context: Context,
): MaybePromise<void> {
  if (pageState(context).frame) throw new LiquidError("invalid-argument", "Cannot render sections inside sections");
  return after(loadFileOf(instance, sectionPath(instance.type), context), (file) => {
    const schema = schemaOf(file);
    const section = { id, location, index, index0: index && index - 1, settings: {}, blocks: {} };
    const run = { id, type: instance.type, index, locales: schema.locales, renders: new Map() };
    const frame: Frame = { run, section, block: undefined, closest: new Closest(), instance, id };
    section.settings = applySettings(frame, schema, frame.closest);
    section.blocks = blockObjects(frame, schema.localBlocks);

    const [tag, elementId] = [schema.tag ?? "div", `shopify-section-${id}`];
    const className = classes("shopify-section", group ? `shopify-section-group-${group}` : "", schema.class);
    context.write(openTag(tag, { id: elementId, class: className }, context));
    return after(renderFrame(file, frame, NOTHING_PASSED, context), () =>
      context.write(`${customStyle(elementId, instance.customCss)}</${tag}>`),
    );
  });
}

/** The merchant's rules reach only into their section. */
function customStyle(elementId: string, rules: readonly string[]): string {
  const css = `#${elementId.replace(/[^\w-]/g, "\\$&")} { ${rules.join(" ")} }`;
  return rules.length === 0 ? "" : `<style>${css.replaceAll("</", "<\\/")}</style>`;
}

const fallbacks = new WeakMap<Schema, Instance>();

/** A section by its file's name: with the settings that the theme stores for it, or else its schema's default. */
export function staticPlacement(type: string, context: Context, usesPreset = false): MaybePromise<Placement> {
  const blank = blankInstance(type, type);
  const fromSchema = (schema: Schema): Instance => {
    if (usesPreset && !schema.default.isPresent && schema.presets[0])
      return readInstance(type, schema.presets[0], type);
    const instance = fallbacks.get(schema) ?? readInstance(type, schema.default, type);
    fallbacks.set(schema, instance);
    return instance;
  };
  const instance = after(
    settingsData(context),
    ({ sections }) =>
      sections.get(type) ?? after(loadFileOf(blank, sectionPath(type), context), (file) => fromSchema(schemaOf(file))),
  );
  return after(instance, (settled) => ({ instance: settled, id: type, location: "static" }));
}

/** `content_for_index`, which holds the home page of themes that have no JSON templates. */
export function indexContent(context: Context): MaybePromise<string> {
  return after(settingsData(context), ({ sections, indexOrder }) => {
    const placements = indexOrder
      .flatMap((key) => sections.get(key) ?? [])
      .map((instance, index) => ({ instance, id: instance.key, location: "content_for_index", index: index + 1 }));
    return context.capture(() => renderSections(placements, context));
  });
}
