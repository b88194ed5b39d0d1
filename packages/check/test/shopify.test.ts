import { describe, expect, test } from "vitest";
import { lint as lintAny, offensesOf } from "./lint.js";

const lint = (check: string, files: Record<string, string>) => lintAny(check, files, { flavor: "shopify" });
const schema = (json: object) => `{% schema %}${JSON.stringify(json)}{% endschema %}`;
const messages = async (check: string, files: Record<string, string>) =>
  (await offensesOf(check, files, { flavor: "shopify" })).map(({ message }) => message);
const text = (id: string) => ({ type: "text", id, label: id });

test("MissingPartial knows snippets, sections, groups and blocks", async () => {
  const files = {
    "layout/theme.liquid": "{% render 'a' %}{% section 'b' %}{% sections 'c' %}",
    "sections/d.liquid": "{% content_for 'block', type: 'e', id: 'e' %}",
    "templates/index.json": '{ "sections": { "1": { "type": "f" }, "2": { "type": "apps" } } }',
  };
  expect((await lint("MissingPartial", files)).map((offense) => offense.split(" ")[0])).toEqual([
    ...["layout/theme.liquid:1:11", "layout/theme.liquid:1:28", "layout/theme.liquid:1:46"],
    ...["sections/d.liquid:1:31", "templates/index.json:1:32"],
  ]);
  const paths = ["snippets/a.liquid", "sections/b.liquid", "sections/c.json", "blocks/e.liquid", "sections/f.liquid"];
  expect(await lint("MissingPartial", { ...files, ...Object.fromEntries(paths.map((path) => [path, ""])) })).toEqual(
    [],
  );
});

test("MissingLayout reads tags and JSON templates", async () => {
  const files = {
    "layout/theme.liquid": "",
    "templates/a.liquid": "{% layout 'wide' %}{% layout none %}{% layout 'theme' %}",
    "templates/b.json": '{ "layout": "them" }',
    "templates/c.json": '{ "layout": false }',
  };
  expect(await lint("MissingLayout", files)).toEqual([
    "templates/a.liquid:1:11 The layout 'wide' does not exist.",
    "templates/b.json:1:13 The layout 'them' does not exist. Did you mean 'theme'?",
  ]);
});

test("MissingAsset offers the nearest name, and knows assets that Shopify renders", async () => {
  const template = "{{ 'bsae.css' | asset_url }}{{ 'a.js' | asset_url }}{{ 'b' | append: c | asset_url }}";
  const files = { "assets/base.css": "", "assets/a.js.liquid": "", "snippets/a.liquid": template };
  expect(await offensesOf("MissingAsset", files, { flavor: "shopify" })).toMatchObject([
    { column: 4, suggestions: [{ edits: [{ start: 4, end: 12, text: "base.css" }] }] },
  ]);
});

test("the tags and filters that Shopify has deprecated say so", async () => {
  const files = { "snippets/a.liquid": "{% include 'a' %}{{ a | img_url }}{{ a | image_url }}" };
  expect(await messages("DeprecatedTag", files)).toEqual([expect.stringContaining("Use 'render'")]);
  expect(await messages("DeprecatedFilter", files)).toEqual([expect.stringContaining("Use 'image_url'")]);
});

test("a money filter may be given a currency, as in older themes", async () => {
  const files = { "snippets/a.liquid": "{{ 1 | money_without_trailing_zeros: 'USD' }}{{ 1 | money: 'USD', 2 }}" };
  expect(await lint("FilterArity", files)).toEqual([expect.stringContaining("1:53 ")]);
});

describe("ValidSchema", () => {
  const range = { type: "range", id: "r", label: "R", min: 0, max: 1, step: 0.1, default: 0.3 };
  const select = { type: "select", id: "s", label: "S", options: [{ value: "a", label: "A" }], default: "a" };
  const local = { type: "a", name: "A" };

  test.each([
    [{ setings: [] }, "Unknown key 'setings' in a section's schema. Did you mean 'settings'?"],
    [{ tag: "span" }, "'tag' cannot be 'span'. It takes article, aside, div, footer, header, section."],
    [{ settings: {} }, "'settings' takes a list."],
    [{ settings: [{ ...text("a"), type: "txet" }] }, "'type' cannot be 'txet'. Did you mean 'text'?"],
    [{ settings: [{ type: "text", id: "a" }] }, "The key 'label' is required in a setting of type 'text'."],
    [{ settings: [text("a"), text("a")] }, "Another setting has the id 'a'."],
    [{ settings: [{ ...text("a"), type: "checkbox", default: "true" }] }, "'default' takes true or false."],
    [{ settings: [{ ...range, default: 2 }] }, "The default must lie between 0 and 1."],
    [{ settings: [{ ...range, default: 0.35 }] }, "The default must be 0 plus steps of 0.1."],
    [{ settings: [{ ...range, max: 50 }] }, "A range can have at most 101 steps."],
    [{ settings: [{ ...select, default: "tea" }] }, "'default' cannot be 'tea'. It takes a."],
    [{ blocks: [local, local] }, "Another block has the type 'a'."],
    [{ blocks: [{ name: "A" }] }, "The key 'type' is required in an entry of 'blocks'."],
    [{ presets: [{}] }, "The key 'name' is required in a preset."],
    [{ max_blocks: 51 }, "A section can have at most 50 blocks."],
    [{ enabled_on: {}, disabled_on: {} }, "A schema can have 'enabled_on' or 'disabled_on', but not both."],
  ])("reports %j", async (json, message) => {
    expect(await messages("ValidSchema", { "sections/a.liquid": schema(json) })).toEqual([message]);
  });

  test("reports a schema in the wrong place", async () => {
    const files = {
      "sections/a.liquid": `{% if a %}${schema({})}{% endif %}\n${schema({})}`,
      "snippets/a.liquid": schema({}),
    };
    expect(await lint("ValidSchema", files)).toEqual([
      "sections/a.liquid:1:11 A schema cannot stand inside another tag.",
      "sections/a.liquid:2:1 A file can have only one schema.",
      "snippets/a.liquid:1:1 Only a section or a block can have a schema.",
    ]);
  });

  test("accepts sound schemas, and attributes that it does not know", async () => {
    const settings = [range, select, { type: "header", content: "H" }, { ...text("a"), brand_new: 1 }];
    const files = {
      "sections/a.liquid": schema({ name: "A", settings, blocks: [{ ...local, settings }, { type: "@app" }] }),
      "blocks/a.liquid": schema({ tag: null }),
      "blocks/b.liquid": "{% schema %} {% endschema %}",
    };
    expect(await lint("ValidSchema", files)).toEqual([]);
  });
});

const blocks = {
  "blocks/title.liquid": schema({ settings: [text("words")] }),
  "blocks/_private.liquid": schema({}),
  "blocks/group.liquid": schema({ blocks: [{ type: "@theme" }] }),
};

test("ValidSettingsKey follows a preset into its blocks", async () => {
  const section = (own: string, inner: string) => {
    const group = { type: "group", blocks: { a: { type: "title", settings: { [inner]: "" } } } };
    const json = { settings: [text("size")], presets: [{ settings: { [own]: "" }, blocks: [group] }] };
    return { ...blocks, "sections/a.liquid": schema(json) };
  };
  expect(await messages("ValidSettingsKey", section("szie", "color"))).toEqual([
    "There is no setting 'szie'. Did you mean 'size'?",
    "There is no setting 'color'.",
  ]);
  expect(await messages("ValidSettingsKey", section("size", "words"))).toEqual([]);
});

test("ValidBlockTarget wants blocks to exist, and to be accepted", async () => {
  const section = (accepted: string[], placed: object[]) => {
    const json = { blocks: accepted.map((type) => ({ type })), presets: [{ blocks: placed }] };
    return { ...blocks, "sections/a.liquid": schema(json) };
  };
  expect(await messages("ValidBlockTarget", section(["titel", "@theme"], [{ type: "_private" }]))).toEqual([
    "The block 'titel' does not exist. Did you mean 'title'?",
    "The schema of the parent does not list the block '_private'.",
  ]);
  const placed = [{ type: "title" }, { type: "_private", static: true }, { type: "shopify://apps/a" }];
  expect(await messages("ValidBlockTarget", section(["@theme", "@app"], placed))).toEqual([]);
});

describe("ValidJSON", () => {
  const theme = (json: object, path = "templates/index.json") => ({
    "sections/a.liquid": schema({ blocks: [{ type: "row", name: "Row" }] }),
    [path]: JSON.stringify(json),
  });
  const section = { type: "a", blocks: { r: { type: "row" } }, block_order: ["r"] };
  const sound = { sections: { main: section }, order: ["main"] };

  test.each([
    [{ sections: {} }, "The key 'order' is required in a JSON template."],
    [{ ...sound, order: ["mian"] }, "'mian' is not in 'sections'. Did you mean 'main'?"],
    [{ ...sound, order: [] }, "'main' is not in 'order'."],
    [{ ...sound, order: ["main", "main"] }, "'main' is in 'order' twice."],
    [
      { ...sound, sections: { main: { ...section, blocks: { r: { type: "cell" } } } } },
      "The block 'cell' does not exist.",
    ],
  ])("reports the template %j", async (json, message) => {
    expect(await messages("ValidJSON", theme(json))).toEqual([message]);
  });

  test("accepts a sound template, and one for a market", async () => {
    expect(await messages("ValidJSON", theme(sound))).toEqual([]);
    expect(await messages("ValidJSON", theme({ parent: "index.json" }, "templates/index.context.ca.json"))).toEqual([]);
  });

  test("wants the theme's settings to have ids of their own", async () => {
    const groups = ["A", "B"].map((name) => ({ name, settings: [text("logo")] }));
    expect(await messages("ValidJSON", theme(groups, "config/settings_schema.json"))).toEqual([
      "Another setting has the id 'logo'.",
    ]);
  });
});

describe("UnknownProperty", () => {
  test("reports a near miss on Shopify's objects, through loops and variables", async () => {
    const body = `{% for item in cart.items %}{% assign v = item.variant %}{{ v.pirce }}{% endfor %}
{{ shop.undocumented }}{{ product.metafields.a.b }}{{ product.gift_card }}`;
    expect(await lint("UnknownProperty", { "templates/cart.liquid": body })).toEqual([
      "templates/cart.liquid:1:63 'v' has no property 'pirce'. Did you mean 'price'?",
    ]);
  });

  test("warns of a setting that no schema declares", async () => {
    const files = {
      "config/settings_schema.json": JSON.stringify([{ settings: [text("logo")] }]),
      "sections/a.liquid": `{{ settings.logo }}{{ settings.icon }}{{ section.settings.own }}{{ section.settings.inner }}
{% for block in section.blocks %}{{ block.settings.inner }}{{ block.settings.own }}{% endfor %}
${schema({ settings: [text("own")], blocks: [{ type: "a", settings: [text("inner")] }] })}`,
    };
    expect(await offensesOf("UnknownProperty", files, { flavor: "shopify" })).toMatchObject([
      { severity: "warning", message: "'settings' has no property 'icon' in config/settings_schema.json." },
      { message: "'section.settings' has no property 'inner' in this file's schema." },
      { message: "'block.settings' has no property 'own' in any block of this file's schema." },
    ]);
  });

  test("in a snippet, goes by what is declared and passed", async () => {
    const files = {
      "config/settings_schema.json": "[]",
      "layout/theme.liquid": "{% render 'a', settings: other %}",
      "snippets/a.liquid": "{{ settings.any }}{{ product.titel }}",
      "snippets/b.liquid": "{% doc %}@param {product} item{% enddoc %}{{ item.titel }}",
    };
    expect(await messages("UnknownProperty", files)).toEqual(["'item' has no property 'titel'. Did you mean 'title'?"]);
  });
});
