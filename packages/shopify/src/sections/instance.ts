import type { Field } from "../json/field.js";

/** One use of a section or block, as a JSON template, a group, a preset or the theme's settings store it. */
export interface Instance {
  readonly key: string;
  readonly type: string;
  readonly settings: Readonly<Record<string, unknown>>;
  /** In order, without the disabled ones. */
  readonly blocks: readonly Instance[];
  /** The blocks that the parent's Liquid places itself, by id. A disabled one is `undefined`. */
  readonly staticBlocks: ReadonlyMap<string, Instance | undefined>;
  readonly customCss: readonly string[];
  /** Where it is stored, for errors. */
  readonly field?: Field;
}

export function readInstance(key: string, field: Field, type: string = field.get("type").text()): Instance {
  const blocks = field.get("blocks");
  const entries = Array.isArray(blocks.value)
    ? blocks
        .items()
        .map((block, index): [string, Field] => [
          block.get("id").text(`${block.get("type").text()}_${index + 1}`),
          block,
        ])
    : blocks.entries();
  const isStatic = ([, block]: [string, Field]): boolean => block.get("static").boolean(false);
  const dynamic = entries.filter((entry) => !isStatic(entry));
  const fixed = entries.filter(isStatic);
  return {
    key,
    type,
    settings: field.get("settings").object(),
    blocks: ordered(dynamic, field.get("block_order"), fixed),
    staticBlocks: new Map(fixed.map(([id, block]) => [id, isDisabled(block) ? undefined : readInstance(id, block)])),
    customCss: field
      .get("custom_css")
      .items()
      .map((rule) => rule.text()),
    field,
  };
}

/** A section or block of which nothing is stored. */
export function blankInstance(key: string, type: string): Instance {
  return { key, type, settings: NO_SETTINGS, blocks: [], staticBlocks: new Map(), customCss: [] };
}

const NO_SETTINGS = {};

/** A JSON template or a section group. */
export interface SectionList {
  readonly sections: readonly Instance[];
  readonly type: string | undefined;
  readonly layout: string | false | undefined;
  readonly root: Field;
}

export function readSectionList(root: Field): SectionList {
  const layout = root.get("layout");
  return {
    sections: ordered(root.get("sections").entries(), root.get("order")),
    type: root.get("type").text(undefined),
    layout: layout.value === false ? false : layout.text(undefined),
    root,
  };
}

function ordered(entries: [string, Field][], order: Field, ignored: [string, Field][] = []): Instance[] {
  const [byKey, skipped] = [new Map(entries), new Map(ignored)];
  const listed = (item: Field): [string, Field] => [
    item.text(),
    byKey.get(item.text()) ?? item.fail(`'${order.key}' lists '${item.text()}', which is not defined`),
  ];
  const chosen = order.isPresent
    ? order
        .items()
        .filter((item) => !skipped.has(item.text()))
        .map(listed)
    : entries;
  return chosen.filter(([, field]) => !isDisabled(field)).map(([key, field]) => readInstance(key, field));
}

function isDisabled(field: Field): boolean {
  return field.get("disabled").boolean(false);
}
