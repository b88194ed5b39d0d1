import type { Tag, Template } from "@decant/core";
import type { Field } from "../json/field.js";
import { givenData, parseThemeJson } from "../json/parse.js";
import { type Messages, messagesOf } from "../render/locales.js";

export interface SettingDefinition {
  readonly id: string;
  readonly type: string;
  readonly default: unknown;
  /** For a group of colour schemes: the settings of each. */
  readonly parts: readonly SettingDefinition[];
  readonly metaobjectType: string | undefined;
}

/** What the `schema` tag of a section or block says. */
export interface Schema {
  /** The element that wraps the output, or `null` for none. */
  readonly tag: string | null;
  readonly class: string;
  readonly settings: readonly SettingDefinition[];
  /** The settings of the blocks that the section defines itself. Any other type is a file in `blocks/`. */
  readonly localBlocks: ReadonlyMap<string, readonly SettingDefinition[]>;
  readonly presets: readonly Field[];
  /** The settings and blocks of a static section of which nothing is stored. */
  readonly default: Field;
  readonly locales: ReadonlyMap<string, Messages>;
}

const schemas = new WeakMap<Template, Schema>();

export function schemaOf(template: Template): Schema {
  let schema = schemas.get(template);
  if (!schema) {
    const tag = template.tree.body.find((node): node is Tag => node.kind === "tag" && node.name === "schema");
    const [json] = tag?.body ?? [];
    const source = { text: template.source, name: template.name };
    schema = readSchema(
      json?.kind === "text" && json.value.trim() ? parseThemeJson(source, json.start, json.end) : givenData({}),
    );
    schemas.set(template, schema);
  }
  return schema;
}

function readSchema(root: Field): Schema {
  const tag = root.get("tag");
  if (!/^[a-z][\w-]*$/i.test(tag.text("div"))) tag.expected("the name of an element");
  const local = root
    .get("blocks")
    .items()
    .filter((block) => block.get("name", "settings").isPresent);
  return {
    tag: root.object().tag === null ? null : tag.text("div"),
    class: root.get("class").text(""),
    settings: readSettingDefinitions(root.get("settings")),
    localBlocks: new Map(
      local.map((block) => [block.get("type").text(), readSettingDefinitions(block.get("settings"))]),
    ),
    presets: root.get("presets").items(),
    default: root.get("default"),
    locales: new Map(
      root
        .get("locales")
        .entries()
        .map(([locale, messages]) => [locale, messagesOf(messages)]),
    ),
  };
}

/** Headers and paragraphs only explain, and hold no value. */
export function readSettingDefinitions(list: Field): SettingDefinition[] {
  return list
    .items()
    .filter((setting) => !["header", "paragraph"].includes(setting.get("type").text()))
    .map((setting) => ({
      id: setting.get("id").text(),
      type: setting.get("type").text(),
      default: setting.get("default").value ?? firstOption(setting),
      parts: readSettingDefinitions(setting.get("definition")),
      metaobjectType: setting.get("metaobject_type").text(undefined),
    }));
}

function firstOption(setting: Field): unknown {
  return setting.get("options").items()[0]?.get("value").value;
}
