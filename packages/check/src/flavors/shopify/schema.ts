// What the schema of a section or block declares.
import { type Data, entriesOf, entryOf, itemsOf, scalarAt, textAt, valueAt } from "../../data/tree.js";

/** The settings that hold a value, by their ids. */
export function settingsIn(...owners: (Data | undefined)[]): Map<string, Data> {
  const settings = owners.flatMap((owner) => itemsOf(valueAt(owner, "settings")));
  return new Map(
    settings.flatMap((setting) => {
      const id = textAt(setting, "id");
      return id === undefined ? [] : [[id, setting] as const];
    }),
  );
}

/** A block that the section defines itself. Any other entry names a file in `blocks/`, or a class of them. */
export function isLocalBlock(entry: Data): boolean {
  const isNamed = entryOf(entry, "name") !== undefined || entryOf(entry, "settings") !== undefined;
  return isNamed && !textAt(entry, "type")?.startsWith("@");
}

export function blockEntries(schema: Data | undefined): readonly Data[] {
  return itemsOf(valueAt(schema, "blocks"));
}

export function localBlock(schema: Data | undefined, type: string): Data | undefined {
  return blockEntries(schema).find((entry) => isLocalBlock(entry) && textAt(entry, "type") === type);
}

/** The blocks in a preset or a placed section, which come as a list or by their ids. */
export function placedBlocks(owner: Data | undefined): Data[] {
  const blocks = valueAt(owner, "blocks");
  return [...itemsOf(blocks), ...entriesOf(blocks).map(({ value }) => value)];
}

export function isStatic(block: Data): boolean {
  return scalarAt(block, "static") === true;
}

export function isAppBlock(type: string): boolean {
  return type.startsWith("shopify://");
}
