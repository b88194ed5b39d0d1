import { LiquidError } from "@decant/core";
import { Source } from "@decant/core/tooling";
import { type Data, descendantsOf, entriesOf, repeatedKeys } from "../data/tree.js";
import { readYaml } from "../data/yaml.js";
import { camelCase, type Layer, readLayer } from "./layer.js";

/** The text of a configuration file. Its errors have the file's name, and a position. */
export function parseConfig(text: string, name: string): Layer {
  const errorAt = (offset: number, reason: string, hint?: string): LiquidError =>
    new LiquidError("configuration", reason, { source: { text, name }, offset, hint });

  const { root, fault } = readYaml(text);
  if (fault && text[fault.start] === "*")
    throw errorAt(fault.start, "YAML takes this for an alias", "Put a pattern that starts with * in quotes.");
  if (fault) throw errorAt(fault.start, fault.message);

  const [repeat] = descendantsOf(root).flatMap(repeatedKeys);
  if (repeat) {
    const { line } = new Source(text).position(repeat.earlier.start);
    const reason = `'${repeat.key}' is set twice, here and on line ${line}`;
    throw errorAt(repeat.keySpan.start, reason, "Put its settings in one place.");
  }
  return readLayer(root && plainValue(root, text), (keys, reason, hint) => errorAt(offsetOf(root, keys), reason, hint));
}

function plainValue(data: Data, text: string): unknown {
  if (data.kind === "list") return data.items.map((item) => plainValue(item, text));
  if (data.kind === "hash")
    return Object.fromEntries(data.entries.map(({ key, value }) => [key, plainValue(value, text)]));
  // The tree keeps a number such as 1.50 as it is spelt.
  return /^[-+]?\d+\.\d+$/.test(text.slice(data.start, data.end)) ? Number(data.value) : data.value;
}

/** Of the last of the keys that the file has, in either spelling. */
function offsetOf(data: Data | undefined, [key, ...inner]: readonly string[], outer = 0): number {
  const entry = entriesOf(data).findLast((each) => key !== undefined && camelCase(each.key) === camelCase(key));
  return entry ? offsetOf(entry.value, inner, entry.keySpan.start) : outer;
}
