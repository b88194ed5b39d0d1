import type { Span } from "@decant/core";
import { docOf } from "../liquid/doc.js";
import type { SourceFile } from "../project/source-file.js";
import type { CustomNode, NodeMaker } from "./nodes.js";

/** The description and the parameters in the body of a `doc` tag. */
export function docNodes(file: SourceFile, body: Span, make: NodeMaker): CustomNode[] {
  const doc = docOf(file);
  const textIn = (value: string, { start, end }: Span): CustomNode | null => {
    const at = file.text.indexOf(value.split("\n", 1)[0] as string, start);
    const span = at < 0 || at > end ? { start, end } : { start: at, end: Math.min(end, at + value.length) };
    return value ? make.node("TextNode", span, { value }) : null;
  };
  const parameters = (doc?.parameters ?? [])
    .filter(({ start }) => start >= body.start && start < body.end)
    .map((parameter) =>
      make.node("LiquidDocParamNode", parameter, {
        name: "param",
        paramName: make.text(parameter.name),
        paramType: parameter.type ? make.text(parameter.type) : null,
        paramDescription: textIn(parameter.description, { start: parameter.name.end, end: parameter.end }),
        required: parameter.isRequired,
      }),
    );
  const content = textIn(doc?.description ?? "", body);
  if (!content) return parameters;
  const fields = { name: "description", content, isImplicit: !make.slice(body).includes("@description") };
  return [make.node("LiquidDocDescriptionNode", content.position as Span, fields), ...parameters];
}
