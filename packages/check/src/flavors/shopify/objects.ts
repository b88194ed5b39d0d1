import { type Data, itemsOf, textAt } from "../../data/tree.js";
import { callersOf } from "../../liquid/calls.js";
import { docOf } from "../../liquid/doc.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { type ObjectShape, platformShapes, type Shape, type Shapes } from "../../shapes/shape.js";
import { OBJECT_PROPERTIES } from "./objects.data.js";
import { blockEntries, isLocalBlock, settingsIn } from "./schema.js";
import { dataAt, dataOf, isBlock, isSection, isSnippet, SETTINGS_SCHEMA } from "./theme.js";

const OBJECTS: Readonly<Record<string, ObjectShape>> = platformShapes(OBJECT_PROPERTIES);

const words = (text: string): string[] => text.split(/\s+/);

/** Each of these is the object of its name. */
const OF_EVERY_PAGE = words("cart closest customer localization request routes shop template theme");
const OF_SOME_PAGES = words(
  "article blog collection gift_card order page predictive_search product recommendations robots search",
);
const OTHERS = words(`additional_checkout_buttons all_country_option_tags all_products articles blogs canonical_url
  checkout collections comment content_for_additional_checkout_buttons content_for_header content_for_index content_for_layout
  country_option_tags current_page current_tags handle images linklists metaobject metaobjects page_description
  page_image page_title pages policy powered_by_link recipient remote_product scripts self settings`);

const IN_PAGES = new Set([...OF_EVERY_PAGE, ...OF_SOME_PAGES, ...OTHERS]);
const IN_SECTIONS = new Set([...IN_PAGES, "section"]);
const IN_BLOCKS = new Set([...IN_SECTIONS, "block", "app"]);

export const DOC_TYPES: ReadonlySet<string> = new Set([
  ...Object.keys(OBJECTS),
  ...words(`app block checkout color_scheme color_scheme_group forloop form form_errors metaobject
    metaobject_definition metaobject_system money remote_product script section settings tablerowloop`),
]);

/** A snippet sees the section and the block that it is rendered in. */
export function globalNames({ path }: SourceFile): ReadonlySet<string> {
  return isBlock(path) || isSnippet(path) ? IN_BLOCKS : isSection(path) ? IN_SECTIONS : IN_PAGES;
}

export function globalShapes(file: SourceFile, project: Project): Shapes {
  const { path } = file;
  const shapes = new Map<string, Shape | undefined>([...globalNames(file)].map((name) => [name, undefined]));
  for (const name of [...OF_EVERY_PAGE, ...OF_SOME_PAGES]) shapes.set(name, OBJECTS[name]);
  shapes.set("settings", project.derive(themeSettings));
  const schema = dataOf(file)?.root;
  if (schema && isSection(path)) shapes.set("section", sectionShape(schema));
  if (schema && isBlock(path)) shapes.set("block", blockShape(settingsShape([schema], "this file's schema")));
  // Whoever renders a snippet or a static block can pass anything under any name.
  for (const { call } of isSnippet(path) || isBlock(path) ? callersOf(file, project) : []) {
    const own = call.tag.name === "content_for" ? "block" : undefined;
    for (const name of call.isIsolated ? call.variables : IN_BLOCKS) if (name !== own) shapes.set(name, undefined);
  }
  if (!isSnippet(path)) return shapes;
  for (const name of OF_SOME_PAGES) shapes.set(name, undefined);
  for (const { name, type } of docOf(file)?.parameters ?? []) shapes.set(name.value, shapeOfType(type?.value ?? ""));
  return shapes;
}

function shapeOfType(type: string): Shape | undefined {
  if (type.endsWith("[]")) return { kind: "list", item: shapeOfType(type.slice(0, -2)) };
  return Object.hasOwn(OBJECTS, type) ? OBJECTS[type] : undefined;
}

function themeSettings(project: Project): Shape | undefined {
  const groups = dataAt(SETTINGS_SCHEMA, project);
  return groups && settingsShape(itemsOf(groups), SETTINGS_SCHEMA);
}

function sectionShape(schema: Data): Shape {
  const entries = blockEntries(schema).filter((entry) => textAt(entry, "type") !== "@app");
  const areAllLocal = entries.length > 0 && entries.every(isLocalBlock);
  const block = blockShape(areAllLocal ? settingsShape(entries, "any block of this file's schema") : undefined);
  return fixed("id index index0 location", {
    settings: settingsShape([schema], "this file's schema"),
    blocks: { kind: "list", item: block },
  });
}

function blockShape(settings: Shape | undefined): Shape {
  return fixed("blocks id shopify_attributes type", { settings });
}

function fixed(names: string, known: Readonly<Record<string, Shape | undefined>>): Shape {
  const properties = new Map([...words(names).map((name) => [name, undefined] as const), ...Object.entries(known)]);
  return { kind: "object", properties, knows: "most", isFixed: true };
}

const SETTING_SHAPES = new Map<string | undefined, Shape | undefined>([
  ...words("article blog collection page product video").map((name) => [name, OBJECTS[name]] as const),
  ["font_picker", OBJECTS.font],
  ["image_picker", OBJECTS.image],
  ["link_list", OBJECTS.linklist],
  ["color", OBJECTS.color],
]);

function settingsShape(owners: readonly Data[], origin: string): Shape {
  const properties = new Map<string, Shape | undefined>();
  for (const [id, setting] of owners.flatMap((owner) => [...settingsIn(owner)])) {
    const shape = SETTING_SHAPES.get(textAt(setting, "type"));
    // Two blocks may use one id for settings of different types.
    properties.set(id, properties.has(id) && properties.get(id) !== shape ? undefined : shape);
  }
  return { kind: "object", properties, knows: "all", isFixed: true, origin };
}
