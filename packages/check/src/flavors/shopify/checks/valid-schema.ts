import type { Fault } from "../../../check.js";
import { defineCheck } from "../../../check.js";
import { ANY, type Form, faultAt, formFaults, HASH, LIST, NUMBER, required, TEXT } from "../../../data/fields.js";
import { type Data, entryOf, itemsOf, scalarAt, valueAt } from "../../../data/tree.js";
import type { SourceFile } from "../../../project/source-file.js";
import { blockEntries, isLocalBlock } from "../schema.js";
import { repeats, settingFaults } from "../setting-faults.js";
import { dataOf, isBlock, isSection, schemaTags } from "../theme.js";

const SHARED = { name: ANY, class: TEXT, settings: LIST, blocks: LIST, presets: LIST };
const SECTION: Form = {
  subject: "a section's schema",
  rejects: "all",
  fields: {
    ...SHARED,
    tag: { choices: ["article", "aside", "div", "footer", "header", "section"] },
    limit: { ...NUMBER, choices: ["1", "2"] },
    max_blocks: NUMBER,
    default: HASH,
    locales: HASH,
    enabled_on: HASH,
    disabled_on: HASH,
    templates: LIST,
  },
};
const BLOCK: Form = {
  subject: "a block's schema",
  rejects: "all",
  fields: { ...SHARED, tag: { types: ["text", "null"] } },
};
const BLOCK_ENTRY: Form = {
  subject: "an entry of 'blocks'",
  rejects: "near",
  fields: { type: required(TEXT), name: ANY, limit: NUMBER, settings: LIST },
};
const PRESET: Form = {
  subject: "a preset",
  rejects: "near",
  fields: {
    name: required(ANY),
    category: ANY,
    settings: HASH,
    blocks: { types: ["list", "hash"] },
    block_order: LIST,
  },
};

const MOST_BLOCKS = 50;

export const validSchema = defineCheck({
  name: "ValidSchema",
  description: "A `schema` tag in the wrong place, or with a key, a setting or a default that Shopify does not accept.",
  severity: "error",
  types: ["liquid"],
  options: {},
  run({ file, report }) {
    const isAllowed = isSection(file.path) || isBlock(file.path);
    for (const [index, tag] of schemaTags(file).entries()) {
      const span = { start: tag.start, end: tag.markupSpan.end };
      if (!isAllowed) report(span, "Only a section or a block can have a schema.");
      else if (index > 0) report(span, "A file can have only one schema.");
      else if (file.liquid.parentOf(tag)?.kind !== "document")
        report(span, "A schema cannot stand inside another tag.");
    }
    const schema = isAllowed ? dataOf(file)?.root : undefined;
    for (const fault of schema ? schemaFaults(file, schema) : []) report(fault, fault.message, fault.remedies);
  },
});

function schemaFaults(file: SourceFile, schema: Data): Fault[] {
  const entries = blockEntries(schema);
  const faults = [
    ...formFaults(file, schema, isBlock(file.path) ? BLOCK : SECTION),
    ...entries.flatMap((entry) => formFaults(file, entry, BLOCK_ENTRY)),
    ...repeats(entries.filter(isLocalBlock), "type", "block"),
    ...[schema, ...entries].flatMap((owner) => settingFaults(file, itemsOf(valueAt(owner, "settings")))),
    ...itemsOf(valueAt(schema, "presets")).flatMap((preset) => formFaults(file, preset, PRESET)),
  ];
  if (Number(scalarAt(schema, "max_blocks")) > MOST_BLOCKS)
    faults.push(faultAt(valueAt(schema, "max_blocks") as Data, `A section can have at most ${MOST_BLOCKS} blocks.`));
  const disabled = entryOf(schema, "disabled_on");
  if (disabled && entryOf(schema, "enabled_on"))
    faults.push({ ...disabled.keySpan, message: "A schema can have 'enabled_on' or 'disabled_on', but not both." });
  return faults;
}
