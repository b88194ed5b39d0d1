// A preset and a section in a JSON template both place blocks, and give values to settings.

import type { Fault } from "../../check.js";
import { faultAt } from "../../data/fields.js";
import { type Data, entriesOf, itemsOf, textAt, valueAt } from "../../data/tree.js";
import { misspelling } from "../../misspelling.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { namesIn } from "../../resources/references.js";
import { blockEntries, isAppBlock, isLocalBlock, isStatic, localBlock, placedBlocks } from "./schema.js";
import { dataAt } from "./theme.js";

interface Placement {
  readonly placed: Data;
  /** The schema of what is placed, if it can be read. */
  readonly schema: Data | undefined;
}

/** The placement and those of all the blocks inside it. */
export function placementsIn(outer: Placement, project: Project): Placement[] {
  const inner = placedBlocks(outer.placed).flatMap((placed) => {
    const type = textAt(placed, "type") ?? "";
    const schema = outer.schema && (localBlock(outer.schema, type) ?? dataAt(`blocks/${type}.liquid`, project));
    return placementsIn({ placed, schema }, project);
  });
  return [outer, ...inner];
}

/** The presets and the default of a schema, with their blocks. */
export function presetPlacements(schema: Data | undefined, project: Project): Placement[] {
  const presets = [...itemsOf(valueAt(schema, "presets")), ...[valueAt(schema, "default") ?? []].flat()];
  return presets.flatMap((placed) => placementsIn({ placed, schema }, project));
}

export function missingBlockFaults(file: SourceFile, type: Data, others: readonly string[], project: Project): Fault[] {
  const name = textAt(type) as string;
  if (project.paths.has(`blocks/${name}.liquid`)) return [];
  const known = [...others, ...namesIn(project.paths, "blocks", ".liquid")];
  return [misspelling(file, type, `The block '${name}' does not exist.`, name, known)];
}

/** Of the blocks directly inside the placement. */
export function blockFaults(file: SourceFile, { placed, schema }: Placement, project: Project): Fault[] {
  const entries = blockEntries(schema);
  const accepted = entries.flatMap((entry) => textAt(entry, "type") ?? []);
  const faults = placedBlocks(placed).flatMap((block) => {
    const [type, name] = [valueAt(block, "type"), textAt(block, "type")];
    if (!type || name === undefined) return faultAt(block, "A block needs a 'type'.");
    if (!schema || isAppBlock(name) || name.startsWith("@") || localBlock(schema, name)) return [];
    const local = entries.filter(isLocalBlock).flatMap((entry) => textAt(entry, "type") ?? []);
    const missing = missingBlockFaults(file, type, local, project);
    if (missing.length > 0) return missing;
    // A name that starts with an underscore keeps a block out of `@theme`.
    if (isStatic(block) || accepted.includes(name) || (accepted.includes("@theme") && !name.startsWith("_"))) return [];
    return faultAt(type, `The schema of the parent does not list the block '${name}'.`);
  });
  return [...faults, ...orderFaults(file, placed, "blocks", "block_order")];
}

/** An order has to name each item once, other than the static ones. */
export function orderFaults(file: SourceFile, owner: Data, itemsKey: string, orderKey: string): Fault[] {
  const items = entriesOf(valueAt(owner, itemsKey));
  const ids = items.map(({ key }) => key);
  const order = valueAt(owner, orderKey);
  if (order?.kind !== "list" || valueAt(owner, itemsKey)?.kind === "list") return [];
  const ordered = new Set<string>();
  const faults = order.items.flatMap((item) => {
    const id = String(item.kind === "scalar" ? item.value : "");
    if (ordered.has(id)) return faultAt(item, `'${id}' is in '${orderKey}' twice.`);
    ordered.add(id);
    return ids.includes(id) ? [] : misspelling(file, item, `'${id}' is not in '${itemsKey}'.`, id, ids);
  });
  const left = faults.length > 0 ? [] : items.filter(({ key, value }) => !ordered.has(key) && !isStatic(value));
  return [...faults, ...left.map(({ key, keySpan }) => ({ ...keySpan, message: `'${key}' is not in '${orderKey}'.` }))];
}
