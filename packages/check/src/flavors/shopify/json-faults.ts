import type { Fault } from "../../check.js";
import { ANY, BOOLEAN, type Form, faultAt, formFaults, HASH, LIST, required, TEXT } from "../../data/fields.js";
import { type Data, entriesOf, entryOf, itemsOf, textAt, valueAt } from "../../data/tree.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { blockFaults, orderFaults, placementsIn } from "./placement-faults.js";
import { settingFaults } from "./setting-faults.js";
import { dataAt, dataOf, isSectionList, SETTINGS_SCHEMA } from "./theme.js";

const SECTIONS = { sections: required(HASH), order: required(LIST) };
const TEMPLATE: Form = {
  subject: "a JSON template",
  rejects: "near",
  fields: { ...SECTIONS, name: ANY, layout: { types: ["text", "boolean"] }, wrapper: TEXT },
};
const GROUP: Form = {
  subject: "a section group",
  rejects: "near",
  fields: { ...SECTIONS, type: required(TEXT), name: required(ANY) },
};
const SECTION: Form = {
  subject: "a section",
  rejects: "near",
  fields: { type: required(TEXT), name: ANY, disabled: BOOLEAN, settings: HASH, blocks: HASH, block_order: LIST },
};
const SETTING_GROUP: Form = {
  subject: "a group of settings",
  rejects: "near",
  fields: { name: required(ANY), settings: LIST },
};

export function jsonFaults(file: SourceFile, project: Project): Fault[] {
  const root = file.type === "json" ? dataOf(file)?.root : undefined;
  if (!root || file.path.startsWith("assets/")) return [];
  if (file.path === SETTINGS_SCHEMA) return settingsSchemaFaults(file, root);
  if (root.kind !== "hash") return [faultAt(root, "Expected keys with values.")];
  // A file with a parent holds only what differs for one market.
  return isSectionList(file.path) && !entryOf(root, "parent") ? sectionListFaults(file, root, project) : [];
}

function settingsSchemaFaults(file: SourceFile, root: Data): Fault[] {
  if (root.kind !== "list") return [faultAt(root, "Expected a list of groups of settings.")];
  const settings = root.items.flatMap((group) => itemsOf(valueAt(group, "settings")));
  return [...root.items.flatMap((group) => formFaults(file, group, SETTING_GROUP)), ...settingFaults(file, settings)];
}

function sectionListFaults(file: SourceFile, root: Data, project: Project): Fault[] {
  const ofSections = entriesOf(valueAt(root, "sections")).flatMap(({ value: placed }) => {
    const schema = dataAt(`sections/${textAt(placed, "type")}.liquid`, project);
    const placements = placementsIn({ placed, schema }, project);
    return [...formFaults(file, placed, SECTION), ...placements.flatMap((each) => blockFaults(file, each, project))];
  });
  const form = file.path.startsWith("sections/") ? GROUP : TEMPLATE;
  return [...formFaults(file, root, form), ...orderFaults(file, root, "sections", "order"), ...ofSections];
}
