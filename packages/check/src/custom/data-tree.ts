import type { Span } from "@decant/core";
import type { Data } from "../data/tree.js";
import type { SourceFile } from "../project/source-file.js";
import type { CustomNode, Fields } from "./nodes.js";

/** The tree of a JSON or YAML file, or why it has none. */
export async function dataTree({ type, text }: SourceFile): Promise<CustomNode | Error> {
  const { root, fault } =
    type === "json"
      ? (await import("../data/json.js")).readJson(text, "lenient")
      : (await import("../data/yaml.js")).readYaml(text);

  const node = (type: string, { start, end }: Span, fields: Fields): CustomNode => ({
    type,
    ...fields,
    loc: { start: { offset: start }, end: { offset: end } },
  });
  const leaf = (type: string, span: Span, value: unknown): CustomNode =>
    node(type, span, { value, raw: text.slice(span.start, span.end) });

  function convert(data: Data): CustomNode {
    if (data.kind === "scalar") return leaf("Literal", data, data.value);
    if (data.kind === "list") return node("Array", data, { children: data.items.map(convert) });
    const children = data.entries.map(({ key, keySpan, value }) =>
      node(
        "Property",
        { start: keySpan.start, end: Math.max(keySpan.end, value.end) },
        { key: leaf("Identifier", keySpan, key), value: convert(value) },
      ),
    );
    return node("Object", data, { children });
  }

  return root ? convert(root) : new Error(fault?.message ?? "The file is empty");
}
